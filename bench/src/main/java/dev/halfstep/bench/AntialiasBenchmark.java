package dev.halfstep.bench;

import dev.halfstep.plugin.Controls;
import dev.halfstep.plugin.Processor;
import dev.halfstep.plugin.WarmUp;
import dev.halfstep.preset.Settings;
import java.util.Arrays;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The whole effect in mono at 48 kHz, on a loud high note at full drive, for each frame. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init")
public class AntialiasBenchmark {
  private static final int RATE = 48_000;
  private static final int BLOCK = 64;

  @Param({"4", "8", "32"})
  public int factor;

  @Param({"off", "on"})
  public String antialias;

  private final double[][] input = new double[1][RATE];
  private final double[][] output = new double[1][RATE];
  private Processor processor;

  /** Makes the effect, after the warm-up that every front end gives it. */
  @Setup
  public void prepare() {
    WarmUp.once(() -> {});
    Arrays.setAll(input[0], i -> 0.89 * Math.sin(2 * Math.PI * 1319 * i / RATE));
    Settings settings =
        Settings.DEFAULT.with(
            "clipper.drive=40", "oversampling=" + factor, "antialias=" + antialias);
    processor = new Processor(RATE, 1, new Controls(settings));
  }

  /** One second. */
  @Benchmark
  @OperationsPerInvocation(RATE)
  public double play() {
    for (int from = 0; from < RATE; from += BLOCK) {
      processor.process(input, Processor.NO_SIDECHAIN, output, from, BLOCK);
    }
    return output[0][1];
  }
}
