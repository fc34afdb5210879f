package dev.halfstep.kernel;

import static dev.halfstep.numeric.Fused.fma;

import dev.halfstep.circuit.RingModulator;
import dev.halfstep.numeric.Exponential;

/** The ring modulator under the linearly implicit methods. It solves for the step's increments. */
final class LinearisedRing extends RingKernel {
  private double throughInput;
  private double throughLoad;
  private double throughCarrier;

  /** A diode's saturation current. */
  private double k;

  LinearisedRing(RingModulator circuit) {
    super(circuit);
  }

  @Override
  protected void tune(double step) {
    super.tune(step);
    throughInput = impedance / circuit.inputResistance();
    throughLoad = impedance / circuit.loadResistance();
    throughCarrier = impedance / circuit.carrierResistance();
    k = Math.exp(logK);
  }

  @Override
  public int run(double[] signal, double[] carriers, int from, int to) {
    double whole = 1 / scheme.share;
    for (int i = from; i < to; i++) {
      double c = (scheme.semiImplicit ? carrier : scheme.source(carrier, carriers[i])) * perVolt;
      double carrierStep = scheme.semiImplicit ? (carriers[i] - carrier) * perVolt : 0;
      double difference = (v1 - v2) / 2;
      double sum = (v1 + v2) / 2;
      double eta1 = difference - (v3 + c);
      double eta2 = -difference - (v3 + c);
      double eta3 = (v3 + c) + sum;
      double eta4 = (v3 + c) - sum;
      double q1 = k * Exponential.at(eta1);
      double q2 = k * Exponential.at(eta2);
      double q3 = k * Exponential.at(eta3);
      double q4 = k * Exponential.at(eta4);
      double b1 =
          fma(
              throughInput,
              scheme.source(input, signal[i]) * perVolt - v1,
              impedance * fma(-coil, v1, i1));
      double b2 = fma(-throughLoad, v2, impedance * fma(-coil, v2, i2));
      solve(
          slope(q1, eta1),
          slope(q2, eta2),
          slope(q3, eta3),
          slope(q4, eta4),
          whole * (b1 - b2 - (q1 - q2)),
          whole * (b1 + b2 - (q3 - q4)),
          fma(whole, fma(-throughCarrier, v3, (q1 + q2) - (q3 + q4)), gw * carrierStep));
      double next1 = v1 + (s + d);
      double next2 = v2 + (s - d);
      double next3 = v3 + (w - carrierStep);
      if (!((Math.abs(next1) + Math.abs(next2) + Math.abs(next3)) * vt <= highest)) {
        return i;
      }
      i1 -= coil * fma(whole, v1, s + d);
      i2 -= coil * fma(whole, v2, s - d);
      v1 = next1;
      v2 = next2;
      v3 = next3;
      input = signal[i];
      carrier = carriers[i];
      signal[i] = vt * v2;
    }
    return to;
  }

  private double slope(double q, double eta) {
    return scheme.chord && Math.abs(eta) > 1e-6 ? (q - k) / eta : q;
  }
}
