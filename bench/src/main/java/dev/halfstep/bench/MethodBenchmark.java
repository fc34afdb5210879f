package dev.halfstep.bench;

import dev.halfstep.kernel.Kernel;
import dev.halfstep.method.Method;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One step of each method, with a step so short that all of them are stable. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init")
public class MethodBenchmark {
  @Param public Workload workload;
  @Param public Method method;

  private final double[] signal = new double[Workload.SAMPLES];
  private Kernel kernel;

  /** Makes the kernel. */
  @Setup
  public void prepare() {
    boolean needsShortSteps =
        method.family() == Method.Family.EXPLICIT
            || method == Method.NON_ITERATIVE_1
            || method == Method.NON_ITERATIVE_3;
    kernel =
        workload.kernel(
            method,
            Workload.RATE
                * (needsShortSteps ? 4096 : method.family() == Method.Family.IMPLICIT ? 1 : 8));
  }

  /** One channel. */
  @Benchmark
  @OperationsPerInvocation(Workload.SAMPLES)
  public double step() {
    System.arraycopy(workload.input, 0, signal, 0, signal.length);
    if (kernel.run(signal, workload.carrier, 0, signal.length) < signal.length) {
      throw new IllegalStateException(method + " diverged on " + workload);
    }
    return signal[1];
  }
}
