package dev.halfstep.kernel;

import static dev.halfstep.numeric.Fused.fma;

import dev.halfstep.circuit.RingModulator;

/**
 * The ring modulator's linear network, which both of its kernels solve.
 *
 * <p>With the inductors eliminated, the unknowns are d = (v1 − v2)/2, s = (v1 + v2)/2 and w = v3 +
 * carrier. The diodes see d − w, −d − w, s + w and −s + w, and the equations are symmetric:
 *
 * <pre>
 * gp·d + gm·s + (q1 − q2)        = bd
 * gm·d + gp·s + (q3 − q4)        = bs
 * gw·w − (q1 + q2) + (q3 + q4)   = bw
 * </pre>
 *
 * <p>Voltages are in units of Vt. The equations are multiplied by the impedance that one diode
 * sees, so that a diode's current is q = e^(η + logK).
 */
abstract class RingKernel extends Kernel {
  final RingModulator circuit;
  final double vt;
  final double perVolt;
  double impedance;
  double logK;
  double gp;
  double gm;
  double gw;

  /** h / L. */
  double coil;

  double v1;
  double v2;
  double v3;
  double i1;
  double i2;

  /** The last solution. */
  double d;

  double s;
  double w;

  RingKernel(RingModulator circuit) {
    super(5);
    this.circuit = circuit;
    vt = circuit.diode().thermalVoltage();
    perVolt = 1 / vt;
  }

  @Override
  protected void tune(double step) {
    double h = scheme.share * step;
    coil = h / circuit.inductance();
    double g1 = circuit.capacitance() / h + 1 / circuit.inputResistance() + coil;
    double g2 = circuit.capacitance() / h + 1 / circuit.loadResistance() + coil;
    double g3 = circuit.carrierCapacitance() / h + 1 / circuit.carrierResistance();
    impedance = (1 / g1 + 1 / g2) / 4 + 1 / g3;
    logK = Math.log(impedance * circuit.diode().saturationCurrent() * perVolt);
    gp = impedance * (g1 + g2);
    gm = impedance * (g1 - g2);
    gw = impedance * g3;
  }

  @Override
  protected final void save() {
    state[0] = v1 * vt;
    state[1] = v2 * vt;
    state[2] = v3 * vt;
    state[3] = i1 * vt;
    state[4] = i2 * vt;
  }

  @Override
  protected void load() {
    v1 = state[0] * perVolt;
    v2 = state[1] * perVolt;
    v3 = state[2] * perVolt;
    i1 = state[3] * perVolt;
    i2 = state[4] * perVolt;
  }

  /** The carrier keeps v3 alive through silence, so the other states are judged without it. */
  @Override
  public final void flush() {
    if (flushed(Math.abs(v1) + Math.abs(v2) + Math.abs(i1) + Math.abs(i2)) == 0) {
      silence();
    }
    super.flush();
  }

  /** Clears what the input left behind. */
  void silence() {
    v1 = 0;
    v2 = 0;
    i1 = 0;
    i2 = 0;
  }

  /** Solves for d, s and w, with each diode replaced by a conductance. */
  final void solve(double g1, double g2, double g3, double g4, double bd, double bs, double bw) {
    double dd = gp + (g1 + g2);
    double ss = gp + (g3 + g4);
    double ww = gw + (g1 + g2) + (g3 + g4);
    double dw = g2 - g1;
    double sw = g3 - g4;
    double cofactorDd = fma(ss, ww, -sw * sw);
    double cofactorDs = fma(dw, sw, -gm * ww);
    double cofactorDw = fma(gm, sw, -dw * ss);
    double cofactorSw = fma(gm, dw, -dd * sw);
    double inverse = 1 / fma(dd, cofactorDd, fma(gm, cofactorDs, dw * cofactorDw));
    d = inverse * fma(cofactorDd, bd, fma(cofactorDs, bs, cofactorDw * bw));
    s = inverse * fma(cofactorDs, bd, fma(fma(dd, ww, -dw * dw), bs, cofactorSw * bw));
    w = inverse * fma(cofactorDw, bd, fma(cofactorSw, bs, fma(dd, ss, -gm * gm) * bw));
  }
}
