package dev.halfstep.circuit;

import dev.halfstep.numeric.LambertLaw;
import dev.halfstep.numeric.Require;

/**
 * The Korg35 low-pass filter: DB (44) to (46). The states x1 and x2 are in units of 3·Vt; the
 * output is 3·Vt·x2.
 *
 * @param cutoffHertz the cutoff frequency
 * @param resonance DB's α, from 0 to below 4; with the standard β the filter sings above 2.19
 * @param beta DB's β
 * @param thermalVoltage Vt, in volts
 */
public record Korg35(double cutoffHertz, double resonance, double beta, double thermalVoltage)
    implements Circuit {
  /** Refuses values outside their ranges. From a resonance of 4 an implicit step is not unique. */
  public Korg35 {
    Require.positive("the cutoff", cutoffHertz);
    Require.positive("beta", beta);
    Require.positive("the thermal voltage", thermalVoltage);
    if (!(resonance >= 0 && resonance < 4)) {
      throw new IllegalArgumentException(
          "the resonance must be from 0 to below 4, not " + resonance);
    }
  }

  /** Creates the filter with DB's diodes. */
  public Korg35(double cutoffHertz, double resonance) {
    this(cutoffHertz, resonance, 0.1289, 25.85e-3);
  }

  /** Returns the resonance above which the filter oscillates on its own: DB (48). */
  public double singingResonance() {
    return (8 + 8 * beta) / (4 + beta);
  }

  @Override
  public StateSpace stateSpace() {
    double omega = 2 * Math.PI * cutoffHertz;
    double unit = 3 * thermalVoltage;
    LambertLaw diodes = new LambertLaw(beta);
    return new StateSpace(
        new double[][] {{0, omega}, {-omega, omega * (2 - resonance)}},
        new double[] {omega / unit, 0},
        new double[] {0, unit},
        new StateSpace.Port(
            (x, d) -> diodes.evaluate(0.75 * resonance, x, d),
            new double[] {0, omega},
            new double[] {0, 1},
            0));
  }
}
