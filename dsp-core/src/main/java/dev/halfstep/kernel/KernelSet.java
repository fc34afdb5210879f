package dev.halfstep.kernel;

import dev.halfstep.circuit.DiodeClipper;
import dev.halfstep.circuit.Korg35;
import dev.halfstep.circuit.RingModulator;
import dev.halfstep.circuit.StateSpace;
import dev.halfstep.method.Method;
import dev.halfstep.solver.Equations;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The kernels that run one channel of a built-in circuit, one for each family of methods. */
public final class KernelSet {
  private final StateSpace circuit;
  private final Kernel implicit;
  private final Kernel spare;
  private final Kernel antialiased;
  private final Kernel antialiasedSpare;
  private final Kernel linearised;
  private final Kernel explicit;
  private final Equations equations;
  private final double[] slope;
  private final double voltsPerUnit;
  private final @Nullable Korg35Feedback feedback;

  private KernelSet(
      StateSpace circuit,
      Supplier<Kernel> implicit,
      Supplier<Kernel> antialiased,
      Kernel linearised,
      @Nullable Korg35Feedback feedback) {
    this.circuit = circuit;
    this.implicit = implicit.get();
    this.spare = implicit.get();
    this.antialiased = antialiased.get();
    antialiasedSpare = antialiased.get();
    this.linearised = linearised;
    this.feedback = feedback;
    voltsPerUnit = feedback == null ? 1 : feedback.unit;
    explicit = feedback == null ? new GeneralKernel(circuit) : new ExplicitKorg35(feedback);
    equations = new Equations(circuit);
    slope = new double[circuit.states()];
  }

  /** Creates the kernels of a diode clipper whose Is·R is far below its Vt. */
  public static KernelSet of(DiodeClipper circuit) {
    return new KernelSet(
        circuit.stateSpace(),
        () -> new ImplicitClipper(circuit),
        () -> new AntialiasedClipper(circuit),
        new LinearisedClipper(circuit),
        null);
  }

  /** Creates the kernels of a ring modulator, which has no anti-aliasing. */
  public static KernelSet of(RingModulator circuit) {
    Supplier<Kernel> implicit = () -> new ImplicitRing(circuit);
    return new KernelSet(
        circuit.stateSpace(), implicit, implicit, new LinearisedRing(circuit), null);
  }

  /** Creates the kernels of a Korg35 whose β is at least 0.05. */
  public static KernelSet of(Korg35 circuit) {
    Korg35Feedback feedback = new Korg35Feedback(circuit);
    return new KernelSet(
        feedback.stateSpace(),
        () -> new ImplicitKorg35(feedback),
        () -> new AntialiasedKorg35(feedback),
        new LinearisedKorg35(feedback),
        feedback);
  }

  /** Returns the equations, which follow {@link #setResonance}. */
  public StateSpace circuit() {
    return circuit;
  }

  /** Returns the kernel for a method. */
  public Kernel kernel(Method method) {
    Method.Family family = method.family();
    return family == Method.Family.IMPLICIT
        ? implicit
        : family == Method.Family.EXPLICIT ? explicit : linearised;
  }

  /** Returns the kernel for the implicit methods with anti-aliasing. */
  public Kernel antialiased() {
    return antialiased;
  }

  /** Returns a second implicit kernel, to run beside any other. */
  public Kernel spare(boolean antialias) {
    return antialias ? antialiasedSpare : spare;
  }

  /** Sets a Korg35's resonance. Configure its kernels afterwards. Other circuits have none. */
  public void setResonance(double resonance) {
    if (feedback != null) {
      feedback.resonance = resonance;
    }
  }

  /** Returns how fast the equations would move a kernel's state from where it is, in V/s. */
  public double pull(Kernel kernel) {
    kernel.save();
    equations.slope(kernel.state, kernel.input, kernel.carrier, slope);
    double sum = 0;
    for (double value : slope) {
      sum += Math.abs(value);
    }
    return sum * voltsPerUnit;
  }
}
