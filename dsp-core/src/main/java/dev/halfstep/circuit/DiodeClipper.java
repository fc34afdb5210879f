package dev.halfstep.circuit;

import dev.halfstep.numeric.Require;

/**
 * A resistor into a capacitor with diodes across it: DB (16). State and output are the capacitor's
 * voltage.
 *
 * @param resistance in ohms
 * @param capacitance in farads
 * @param diode the diode
 * @param paired whether a second diode opposes the first
 */
public record DiodeClipper(double resistance, double capacitance, Diode diode, boolean paired)
    implements Circuit {
  /** The symmetric clipper of DB §II-C. */
  public static final DiodeClipper PAIR =
      new DiodeClipper(2200, 10e-9, new Diode(2.52e-9, 45.3e-3), true);

  /** The one-diode clipper of MT §4 and TM §5. */
  public static final DiodeClipper SINGLE =
      new DiodeClipper(2200, 10e-9, new Diode(2.52e-9, 25.85e-3), false);

  /** Refuses values that are not positive. */
  public DiodeClipper {
    Require.positive("the resistance", resistance);
    Require.positive("the capacitance", capacitance);
  }

  @Override
  public StateSpace stateSpace() {
    double corner = 1 / (resistance * capacitance);
    Law law =
        paired
            ? Law.sinh(2 * diode.saturationCurrent(), diode.thermalVoltage())
            : Law.exponential(diode.saturationCurrent(), diode.thermalVoltage());
    double[] one = {1};
    return new StateSpace(
        new double[][] {{corner}},
        new double[] {corner},
        one,
        new StateSpace.Port(law, new double[] {1 / capacitance}, one, 0));
  }
}
