package dev.halfstep.bench;

import com.sun.jna.Memory;
import com.sun.jna.NativeLibrary;
import dev.halfstep.kernel.Kernel;
import dev.halfstep.method.Method;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * The trapezoid rule: the tuned kernels, in blocks as the effect runs them, and {@code textbook.c}.
 */
@State(Scope.Thread)
@OperationsPerInvocation(Workload.SAMPLES)
@SuppressWarnings("NullAway.Init")
public class KernelBenchmark {
  private static final int BLOCK = 256;

  @Param public Workload workload;

  private final double[] left = new double[BLOCK];
  private final double[] right = new double[BLOCK];
  private final double[] carrier = new double[BLOCK];
  private final Memory result = new Memory(8L * Workload.SAMPLES);
  private Kernel first;
  private Kernel second;
  private com.sun.jna.Function baseline;
  private Object[] arguments;

  /** Prepares both sides, and refuses to time them unless they agree to −100 dB. */
  @Setup
  public void prepare() {
    first = workload.kernel(Method.TRAPEZOID, Workload.RATE);
    second = workload.kernel(Method.TRAPEZOID, Workload.RATE);
    baseline =
        NativeLibrary.getInstance(System.getProperty("halfstep.textbook"))
            .getFunction(workload.name().toLowerCase(Locale.ROOT));
    Memory input = copy(workload.input);
    arguments =
        switch (workload) {
          case CLIPPER -> new Object[] {input, result, Workload.SAMPLES, Workload.RATE};
          case KORG35 ->
              new Object[] {
                input,
                result,
                Workload.SAMPLES,
                Workload.RATE,
                Workload.FILTER.cutoffHertz(),
                Workload.FILTER.resonance()
              };
          case RING ->
              new Object[] {input, copy(workload.carrier), result, Workload.SAMPLES, Workload.RATE};
        };
    textbook();
    double[] want = result.getDoubleArray(0, Workload.SAMPLES);
    double[] got = workload.input.clone();
    first.run(got, workload.carrier, 0, got.length);
    double error =
        IntStream.range(0, got.length).mapToDouble(i -> Math.pow(got[i] - want[i], 2)).sum()
            / Arrays.stream(want).map(x -> x * x).sum();
    if (!(error < 1e-10)) {
      throw new IllegalStateException(
          workload + " is only " + 10 * Math.log10(error) + " dB from the baseline");
    }
  }

  private static Memory copy(double[] samples) {
    Memory memory = new Memory(8L * samples.length);
    memory.write(0, samples, 0, samples.length);
    return memory;
  }

  /** The C baseline. */
  @Benchmark
  public double textbook() {
    return baseline.invokeDouble(arguments);
  }

  /** One channel. */
  @Benchmark
  public double mono() {
    for (int from = 0; from < Workload.SAMPLES; from += BLOCK) {
      System.arraycopy(workload.input, from, left, 0, BLOCK);
      System.arraycopy(workload.carrier, from, carrier, 0, BLOCK);
      first.run(left, carrier, 0, BLOCK);
    }
    return left[0];
  }

  /** Two channels, with inputs that differ. The time is for each. */
  @Benchmark
  @OperationsPerInvocation(2 * Workload.SAMPLES)
  public double stereo() {
    for (int from = 0; from < Workload.SAMPLES; from += BLOCK) {
      System.arraycopy(workload.input, from, left, 0, BLOCK);
      System.arraycopy(workload.input, (from + BLOCK) % Workload.SAMPLES, right, 0, BLOCK);
      System.arraycopy(workload.carrier, from, carrier, 0, BLOCK);
      int done = first.runWith(second, left, right, 0, BLOCK);
      first.run(left, carrier, done, BLOCK);
      second.run(right, carrier, done, BLOCK);
    }
    return left[0] + right[0];
  }
}
