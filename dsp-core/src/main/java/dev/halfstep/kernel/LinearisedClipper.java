package dev.halfstep.kernel;

import static dev.halfstep.numeric.Fused.fma;

import dev.halfstep.circuit.DiodeClipper;
import dev.halfstep.method.Method;
import dev.halfstep.numeric.Exponential;

/** The diode clipper under every linearly implicit method, in units of Vt: DB (36). */
final class LinearisedClipper extends Kernel {
  private final DiodeClipper circuit;
  private final double vt;

  /** T·f(x) = g·x + k·(e^x − e^−x) for the pair, and g·x + k·(e^x − 1) for one diode. */
  private double g;

  private double k;
  private double x;

  LinearisedClipper(DiodeClipper circuit) {
    super(1);
    this.circuit = circuit;
    vt = circuit.diode().thermalVoltage();
  }

  @Override
  protected void tune(double step) {
    g = step / (circuit.resistance() * circuit.capacitance());
    k = step * circuit.diode().saturationCurrent() / (circuit.capacitance() * vt);
  }

  @Override
  protected void save() {
    state[0] = x * vt;
  }

  @Override
  protected void load() {
    x = state[0] / vt;
  }

  @Override
  public int run(double[] signal, double[] carriers, int from, int to) {
    boolean paired = circuit.paired();
    boolean higherOrder = !scheme.method.supports(2);
    double fourth = scheme.method == Method.NON_ITERATIVE_4 ? 1.0 / 24 : 0;
    double fromInput = g / vt;
    double v = x;
    int i = from;
    for (; i < to; i++) {
      double forward = k * Exponential.at(v);
      double reverse = paired ? k * Exponential.at(-v) : 0;
      double q = forward - (paired ? reverse : k);
      double q1 = forward + reverse;
      double f = fma(g, v, q);
      double f1 = g + (scheme.chord && Math.abs(v) > 1e-6 ? q / v : q1);
      double matrix = fma(scheme.share, f1, 1);
      if (higherOrder) {
        matrix += (f1 * f1 - 2 * f * (forward - reverse)) * (1.0 / 12) + fourth * f * f * q1;
      }
      double next = v + fma(fromInput, scheme.source(input, signal[i]), -f) / matrix;
      double volts = next * vt;
      if (!(volts >= lowest && volts <= highest)) {
        break;
      }
      v = next;
      input = signal[i];
      signal[i] = volts;
    }
    x = v;
    return i;
  }
}
