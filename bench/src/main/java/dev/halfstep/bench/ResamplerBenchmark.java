package dev.halfstep.bench;

import dev.halfstep.resample.Oversampler;
import dev.halfstep.resample.Phase;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Up and down again, for each sample of the base rate. */
@State(Scope.Thread)
public class ResamplerBenchmark {
  private static final int BLOCK = 64;

  @Param public Phase phase = Phase.LINEAR;

  @Param({"2", "4", "8", "16", "32"})
  public int factor;

  private final Oversampler oversampler = new Oversampler(Phase.LINEAR, 1);
  private final double[] fast = new double[BLOCK * Oversampler.MAX_FACTOR];
  private final double[] output = new double[BLOCK];

  /** Picks the filters. */
  @Setup
  public void prepare() {
    oversampler.reset(phase, factor);
  }

  /** One channel. */
  @Benchmark
  @OperationsPerInvocation(BLOCK)
  public double roundTrip() {
    oversampler.up(Workload.CLIPPER.input, 0, BLOCK, fast);
    oversampler.down(fast, output, 0, BLOCK);
    return output[0];
  }
}
