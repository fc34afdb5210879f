package dev.halfstep.bench;

import dev.halfstep.convolution.Convolver;
import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** A stereo response at 48 kHz, for each frame. One of 1 ms costs the least that any can. */
@State(Scope.Thread)
public class ConvolverBenchmark {
  private static final int BLOCK = 64;

  @Param({"1", "200", "2000"})
  public int milliseconds;

  private final double[][] signal = new double[2][BLOCK];
  private Convolver convolver = new Convolver(signal[0], signal[1]);

  /** Makes the response. */
  @Setup
  public void prepare() {
    Random random = new Random(1);
    int taps = 48 * milliseconds;
    convolver = new Convolver(random.doubles(taps).toArray(), random.doubles(taps).toArray());
  }

  /** Both channels. */
  @Benchmark
  @OperationsPerInvocation(BLOCK)
  public double convolve() {
    System.arraycopy(Workload.CLIPPER.input, 0, signal[0], 0, BLOCK);
    System.arraycopy(Workload.CLIPPER.input, BLOCK, signal[1], 0, BLOCK);
    convolver.process(signal[0], signal[1], 0, BLOCK);
    return signal[0][0];
  }
}
