package dev.halfstep.plugin;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.halfstep.asset.Asset;
import dev.halfstep.asset.FileKey;
import dev.halfstep.parameter.Parameter;
import dev.halfstep.preset.FactoryPresets;
import dev.halfstep.preset.Settings;
import dev.halfstep.testing.Signals;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;

/** A mono processor at 48 kHz, for whole signals. */
final class Rig {
  static final int RATE = 48_000;

  final Controls controls;
  final Processor processor;

  Rig(Settings settings) {
    this(new Controls(settings));
  }

  Rig(Controls controls) {
    this.controls = controls;
    processor = new SimulatedMachine().processor(RATE, 1, controls);
  }

  Rig(String... assignments) {
    this(Settings.DEFAULT.with(assignments));
  }

  static double[] note(double peak, double hertz, double seconds) {
    return Signals.sine(peak, hertz, RATE, (int) (seconds * RATE));
  }

  /** Returns a sound with a factory circuit or a netlist's text in a slot, switched on. */
  static Settings with(Settings settings, int slot, String circuit) {
    return with(
        settings,
        slot,
        circuit.contains("\n")
            ? Asset.of("mine.cir", "", circuit.getBytes(UTF_8))
            : FileKey.CIRCUIT.parse(circuit));
  }

  static Settings with(Settings settings, int slot, Asset file) {
    FileKey key = FileKey.CIRCUITS.get(slot);
    return settings.choosing(key, file, Set.of()).with(key.footswitch(), 1);
  }

  /** Returns a factory preset's sound. */
  static Settings preset(String name) {
    return FactoryPresets.BANK_1.stream()
        .filter(preset -> preset.name().equals(name))
        .findAny()
        .orElseThrow()
        .settings();
  }

  /** Plays with nothing held back for want of time. */
  static double[] export(Settings settings, double[] input) {
    double[][] signal = {input.clone()};
    Processor.offline(RATE, 1, new Controls(settings))
        .process(signal, Processor.NO_SIDECHAIN, signal, 0, input.length);
    return signal[0];
  }

  static Settings random(Random random) {
    Settings settings = Settings.DEFAULT;
    for (Parameter parameter : Parameter.ALL) {
      settings = settings.with(parameter, randomValue(parameter, random));
    }
    return settings;
  }

  /** The ends of a range come up often. It is always the sound that is heard. */
  static double randomValue(Parameter parameter, Random random) {
    return parameter == Parameter.LISTEN
        ? 0
        : parameter.range().valueAt(Math.max(0, Math.min(1, random.nextDouble(-0.1, 1.1))));
  }

  double[] play(double[] input) {
    return play(input, Map.of());
  }

  /** Applies each change, as a preset, at its frame. */
  double[] play(double[] input, Map<Integer, UnaryOperator<Settings>> changes) {
    double[][] signal = {input.clone()};
    int done = 0;
    for (Map.Entry<Integer, UnaryOperator<Settings>> change : new TreeMap<>(changes).entrySet()) {
      processor.process(signal, Processor.NO_SIDECHAIN, signal, done, change.getKey() - done);
      done = change.getKey();
      controls.load(change.getValue());
    }
    processor.process(signal, Processor.NO_SIDECHAIN, signal, done, input.length - done);
    return signal[0];
  }
}
