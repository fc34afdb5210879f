package dev.halfstep.kernel;

import dev.halfstep.circuit.Circuit;
import dev.halfstep.circuit.DiodeClipper;
import dev.halfstep.circuit.Korg35;
import dev.halfstep.circuit.RingModulator;
import dev.halfstep.circuit.StateSpace;

/** The hand-tuned kernels of the built-in circuits. */
public final class Tuned {
  private Tuned() {}

  /** Returns those of a diode clipper whose Is·R is far below its Vt. */
  public static KernelSet kernels(DiodeClipper circuit) {
    StateSpace form = circuit.stateSpace();
    return new KernelSet(() -> new ImplicitClipper(circuit))
        .withAntialiasing(() -> new AntialiasedClipper(circuit))
        .withForm(form, 1, new LinearisedClipper(circuit), new GeneralKernel(form));
  }

  /** Returns those of a ring modulator. */
  public static KernelSet kernels(RingModulator circuit) {
    StateSpace form = circuit.stateSpace();
    return new KernelSet(() -> new ImplicitRing(circuit))
        .withForm(form, 1, new LinearisedRing(circuit), new GeneralKernel(form));
  }

  /** Returns those of a Korg35, which follow its resonance. */
  public static KernelSet kernels(Korg35Feedback feedback) {
    return new KernelSet(() -> new ImplicitKorg35(feedback))
        .withAntialiasing(() -> new AntialiasedKorg35(feedback))
        .withForm(
            feedback.stateSpace(),
            feedback.unit,
            new LinearisedKorg35(feedback),
            new ExplicitKorg35(feedback));
  }

  /**
   * Returns those of any circuit: the tuned ones where they are exact, else the general stepper.
   */
  public static KernelSet kernelsOfAny(Circuit circuit) {
    if (circuit instanceof DiodeClipper clipper
        && clipper.diode().saturationCurrent() * clipper.resistance()
            < 1e-3 * clipper.diode().thermalVoltage()
        && clipper.diode().saturationCurrent() * clipper.resistance()
            > 1e-8 * clipper.diode().thermalVoltage()) {
      return kernels(clipper);
    }
    if (circuit instanceof Korg35 filter && filter.beta() >= 0.05 && filter.resonance() <= 3.5) {
      return kernels(new Korg35Feedback(filter));
    }
    if (circuit.equals(RingModulator.STANDARD)) {
      return kernels(RingModulator.STANDARD);
    }
    StateSpace form = circuit.stateSpace();
    Kernel general = new GeneralKernel(form);
    return new KernelSet(() -> general).withForm(form, 1, general, general);
  }
}
