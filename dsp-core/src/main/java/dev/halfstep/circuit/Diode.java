package dev.halfstep.circuit;

import dev.halfstep.numeric.Require;

/**
 * A Shockley diode.
 *
 * @param saturationCurrent Is, in amperes
 * @param thermalVoltage Vt, in volts, with the emission coefficient in it
 */
public record Diode(double saturationCurrent, double thermalVoltage) {
  /** Refuses values that are not positive. */
  public Diode {
    Require.positive("the saturation current", saturationCurrent);
    Require.positive("the thermal voltage", thermalVoltage);
  }
}
