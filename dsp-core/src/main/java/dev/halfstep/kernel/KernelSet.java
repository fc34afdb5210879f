package dev.halfstep.kernel;

import dev.halfstep.circuit.StateSpace;
import dev.halfstep.method.Method;
import dev.halfstep.solver.Equations;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The kernels that run one channel of a circuit, one for each family of methods that it has. */
public final class KernelSet {
  private final Kernel implicit;
  private final Kernel spare;
  private Kernel antialiased;
  private Kernel antialiasedSpare;
  private Kernel semiImplicit;
  private Kernel linearised;
  private Kernel explicit;
  private @Nullable Equations equations;
  private double[] slope = {};
  private double voltsPerUnit;

  /** Creates a set whose one kind of kernel runs the implicit and the semi-implicit methods. */
  public KernelSet(Supplier<Kernel> implicitKernels) {
    implicit = implicitKernels.get();
    spare = implicitKernels.get();
    antialiased = implicit;
    antialiasedSpare = spare;
    semiImplicit = implicit;
    linearised = implicit;
    explicit = implicit;
  }

  /** Adds anti-aliasing, and returns this. */
  public KernelSet withAntialiasing(Supplier<Kernel> kernels) {
    antialiased = kernels.get();
    antialiasedSpare = kernels.get();
    return this;
  }

  /**
   * Adds the methods that need a state-space form, whose states are in a unit, and returns this.
   */
  public KernelSet withForm(
      StateSpace form, double unitVolts, Kernel linearisedKernel, Kernel explicitKernel) {
    equations = new Equations(form);
    slope = new double[form.states()];
    voltsPerUnit = unitVolts;
    semiImplicit = linearisedKernel;
    linearised = linearisedKernel;
    explicit = explicitKernel;
    return this;
  }

  /** Leaves the semi-implicit methods to the implicit kernel after all, and returns this. */
  public KernelSet withCompiledSemiImplicit() {
    semiImplicit = implicit;
    return this;
  }

  /** Returns what runs in place of a method on a form with so many states, or with 0 on no form. */
  public static Method substitute(Method method, int states) {
    if (states == 0) {
      return method.family() == Method.Family.IMPLICIT || Scheme.isSemiImplicit(method)
          ? method
          : Method.TRAPEZOID;
    }
    return method.supports(states) ? method : Method.NON_ITERATIVE_2;
  }

  /** Returns the method that runs in place of one: itself, if it can. */
  public Method substitute(Method method) {
    return substitute(method, slope.length);
  }

  /** Returns the kernel for a method that it can run. */
  public Kernel kernel(Method method) {
    Method.Family family = method.family();
    return family == Method.Family.IMPLICIT
        ? implicit
        : family == Method.Family.EXPLICIT
            ? explicit
            : Scheme.isSemiImplicit(method) ? semiImplicit : linearised;
  }

  /** Returns the kernel for the implicit methods with anti-aliasing, if it has that. */
  public Kernel antialiased() {
    return antialiased;
  }

  /** Returns a second implicit kernel, to run beside any other. */
  public Kernel spare(boolean antialias) {
    return antialias ? antialiasedSpare : spare;
  }

  /**
   * Returns how fast the form would move a kernel's state from where it is, in V/s. It is 0 for the
   * implicit kernel, which watches itself.
   */
  public double pull(Kernel kernel) {
    if (equations == null || kernel.equals(implicit)) {
      return 0;
    }
    kernel.slope(equations, slope);
    double sum = 0;
    for (double value : slope) {
      sum += Math.abs(value);
    }
    return sum * voltsPerUnit;
  }
}
