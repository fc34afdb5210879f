package dev.halfstep.plugin;

import dev.halfstep.parameter.Parameter;
import dev.halfstep.preset.Settings;
import dev.halfstep.testing.Signals;
import java.util.Map;
import java.util.Random;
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
