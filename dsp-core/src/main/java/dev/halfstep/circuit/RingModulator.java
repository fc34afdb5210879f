package dev.halfstep.circuit;

import dev.halfstep.numeric.Require;

/**
 * Four diodes between two transformers: DB (41) to (43). The states are v1, v2, v3 in volts and i1,
 * i2 in amperes; the output is v2.
 *
 * @param capacitance C, in farads
 * @param carrierCapacitance Cp, in farads
 * @param inductance L, in henries
 * @param inputResistance Rm, in ohms
 * @param loadResistance Ra, in ohms
 * @param carrierResistance Ri, in ohms
 * @param diode each of the four diodes
 */
public record RingModulator(
    double capacitance,
    double carrierCapacitance,
    double inductance,
    double inputResistance,
    double loadResistance,
    double carrierResistance,
    Diode diode)
    implements Circuit {
  /** The values of DB §V-A. */
  public static final RingModulator STANDARD =
      new RingModulator(10e-9, 10e-9, 0.8, 80, 600, 50, new Diode(40.63e-9, 56.3e-3));

  /** Refuses values that are not positive. */
  public RingModulator {
    Require.positive("the capacitance", capacitance);
    Require.positive("the carrier capacitance", carrierCapacitance);
    Require.positive("the inductance", inductance);
    Require.positive("the input resistance", inputResistance);
    Require.positive("the load resistance", loadResistance);
    Require.positive("the carrier resistance", carrierResistance);
  }

  @Override
  public StateSpace stateSpace() {
    double c = 1 / capacitance;
    double[][] linear = {
      {c / inputResistance, 0, 0, -c, 0},
      {0, c / loadResistance, 0, 0, -c},
      {0, 0, 1 / (carrierCapacitance * carrierResistance), 0, 0},
      {1 / inductance, 0, 0, 0, 0},
      {0, 1 / inductance, 0, 0, 0}
    };
    return new StateSpace(
        linear,
        new double[] {c / inputResistance, 0, 0, 0, 0},
        new double[] {0, 1, 0, 0, 0},
        port(0.5, -0.5, -1),
        port(-0.5, 0.5, -1),
        port(0.5, 0.5, 1),
        port(-0.5, -0.5, 1));
  }

  private StateSpace.Port port(double v1, double v2, double v3) {
    return new StateSpace.Port(
        Law.exponential(diode.saturationCurrent(), diode.thermalVoltage()),
        new double[] {v1 / capacitance, v2 / capacitance, v3 / carrierCapacitance, 0, 0},
        new double[] {v1, v2, v3, 0, 0},
        v3);
  }
}
