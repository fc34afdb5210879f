package dev.halfstep.kernel;

import static dev.halfstep.numeric.Fused.fma;

/** The Korg35 under the linearly implicit methods: DB (50c), solved by eliminating x1. */
final class LinearisedKorg35 extends SteppedKorg35 {
  LinearisedKorg35(Korg35Feedback feedback) {
    super(feedback);
  }

  @Override
  public int run(double[] signal, double[] carriers, int from, int to) {
    double g = scheme.share * turn;
    double kappa = feedback.kappa();
    double loss = 2 - feedback.resonance;
    double a = 1 + g * g + g * loss;
    double perVolt = 1 / feedback.unit;
    double x1 = state[0];
    double x2 = state[1];
    for (int i = from; i < to; i++) {
      double size = Math.abs(x2);
      double w = OMEGA.at(fma(kappa, size, rest));
      double q = w - omegaAtRest;
      // The diodes' slope is rise / run; folding it into the one division saves another.
      boolean chord = scheme.chord && size > 1e-7;
      double rise = chord ? q : kappa * w;
      double run = chord ? size : 1 + w;
      double f1 = turn * fma(perVolt, scheme.source(input, signal[i]), -x2);
      double f2 = turn * (fma(-loss, x2, x1) - Math.copySign(q, x2));
      double change = fma(g, f1, f2) * run / fma(a, run, g * rise);
      x1 += fma(-g, change, f1);
      x2 += change;
      if (!accept(x1, x2, signal, i)) {
        return i;
      }
    }
    return to;
  }
}
