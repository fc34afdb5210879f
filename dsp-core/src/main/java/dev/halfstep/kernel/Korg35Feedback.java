package dev.halfstep.kernel;

import dev.halfstep.circuit.Korg35;
import dev.halfstep.circuit.Law;
import dev.halfstep.circuit.StateSpace;
import dev.halfstep.numeric.LambertLaw;

/**
 * The Korg35's resonance and diodes as one law, q(x) − resonance·x. With the resonance out of B, it
 * can change under a running stepper.
 */
public final class Korg35Feedback implements Law {
  final double beta;

  /** Volts in a unit of the state, 3·Vt. */
  final double unit;

  /** The cutoff in rad/s. */
  final double omega;

  double resonance;
  private final LambertLaw diodes;

  /** Takes a filter whose β is at least 0.05. */
  public Korg35Feedback(Korg35 circuit) {
    beta = circuit.beta();
    unit = 3 * circuit.thermalVoltage();
    omega = 2 * Math.PI * circuit.cutoffHertz();
    resonance = circuit.resonance();
    diodes = new LambertLaw(beta);
  }

  /** Changes the resonance. Configure its kernels afterwards. */
  public void setResonance(double newResonance) {
    resonance = newResonance;
  }

  /** Returns κ, the gain ahead of the diodes in DB (46). */
  double kappa() {
    return 0.75 * resonance;
  }

  /** Returns the equations, which follow the resonance. */
  public StateSpace stateSpace() {
    return new StateSpace(
        new double[][] {{0, omega}, {-omega, 2 * omega}},
        new double[] {omega / unit, 0},
        new double[] {0, unit},
        new StateSpace.Port(this, new double[] {0, omega}, new double[] {0, 1}, 0));
  }

  @Override
  public void evaluate(double x, double[] derivatives) {
    diodes.evaluate(kappa(), x, derivatives);
    derivatives[0] -= resonance * x;
    derivatives[1] -= resonance;
  }
}
