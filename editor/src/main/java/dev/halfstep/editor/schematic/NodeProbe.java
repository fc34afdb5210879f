package dev.halfstep.editor.schematic;

import dev.halfstep.asset.Asset;
import dev.halfstep.asset.Circuits;
import dev.halfstep.asset.FileKey;
import dev.halfstep.editor.effect.Tap;
import dev.halfstep.parameter.Parameter;
import dev.halfstep.parameter.Pedal;
import dev.halfstep.parameter.Slot;
import dev.halfstep.plugin.Controls;
import dev.halfstep.plugin.Processor;
import dev.halfstep.preset.Settings;
import dev.halfstep.spice.document.CircuitDocument;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds a node's waveform by playing the input through a copy of the board, so that the sound's own
 * thread pays nothing.
 */
final class NodeProbe {
  /** The frames that are shown, and the most that are caught up with at once. */
  private static final int SHOWN = 1024;

  private static final int MOST_FRAMES = 4096;

  /** What it takes another copy to change. */
  record Setup(Slot slot, String node, double highestVolts, List<Asset> circuits, double rate) {}

  final Setup setup;

  /** The latest volts, about those at rest. */
  final double[] wave = new double[2 * SHOWN];

  private final Controls controls;
  private final Processor processor;
  private final double[][] block = new double[1][MOST_FRAMES];
  private int seen;

  /** Compiles the circuits, which takes a while. */
  NodeProbe(Setup setup, Settings settings) {
    this.setup = setup;
    FileKey key = FileKey.of(setup.slot());
    controls =
        new Controls(
            upToTheSlot(settings)
                .with(
                    key,
                    Circuits.withProbe(
                        settings.get(key), new CircuitDocument.Probe(setup.node(), gain()))));
    processor = Processor.offline(setup.rate(), 1, controls);
  }

  /** Any node then stays below the effect's limiter. */
  private double gain() {
    return 0.1 / Math.max(1, setup.highestVolts());
  }

  private Settings upToTheSlot(Settings settings) {
    Settings result =
        settings
            .with(
                "method=trapezoid",
                "oversampling=1",
                "oversampling.offline=same",
                "phase=low-latency",
                "antialias=off",
                "bypass=off",
                "cabinet=off",
                "mix=100",
                "output=0",
                "master=0",
                "listen=sound")
            .with(setup.slot().output(), 0);
    int place = Pedal.of(setup.slot()).placeIn(settings);
    for (Pedal pedal : Pedal.row(settings).subList(place, Pedal.ALL.size())) {
      result = result.with(pedal.footswitch(), pedal.equals(Pedal.of(setup.slot())) ? 1 : 0);
    }
    return result;
  }

  /** Plays what has come in since the last time. */
  void follow(Tap input, Settings settings) {
    Settings wanted = upToTheSlot(settings);
    Parameter.ALL.stream()
        .filter(each -> wanted.get(each) != controls.settings().get(each))
        .forEach(each -> controls.set(each, wanted.get(each)));
    int end = input.frames();
    int count = Math.min(MOST_FRAMES, Math.max(0, end - seen));
    seen = end;
    input.latest(block[0], count);
    processor.process(block, Processor.NO_SIDECHAIN, block, 0, count);
    int kept = Math.min(count, wave.length);
    System.arraycopy(wave, kept, wave, 0, wave.length - kept);
    for (int i = 0; i < kept; i++) {
      wave[wave.length - kept + i] = block[0][count - kept + i] / gain();
    }
  }

  /** Returns a stretch that begins where the wave rises through 0, so that a note stands still. */
  double[] triggered() {
    int start =
        IntStream.iterate(SHOWN, i -> i > 0, i -> i - 1)
            .filter(i -> wave[i - 1] < 0 && wave[i] >= 0)
            .findFirst()
            .orElse(SHOWN);
    return Arrays.copyOfRange(wave, start, start + SHOWN);
  }
}
