package dev.halfstep.kernel;

import static dev.halfstep.numeric.Fused.fma;

import dev.halfstep.method.Method;

/** The Korg35 under the explicit methods. It is the one circuit on which they usually hold. */
final class ExplicitKorg35 extends SteppedKorg35 {
  ExplicitKorg35(Korg35Feedback feedback) {
    super(feedback);
  }

  @Override
  public int run(double[] signal, double[] carriers, int from, int to) {
    double perVolt = 1 / feedback.unit;
    double x1 = state[0];
    double x2 = state[1];
    for (int i = from; i < to; i++) {
      double start = perVolt * input;
      double a1 = turn * (start - x2);
      double a2 = secondChange(x1, x2);
      if (scheme.method == Method.RK4) {
        double end = perVolt * signal[i];
        double b1 = turn * ((start + end) / 2 - (x2 + a2 / 2));
        double b2 = secondChange(x1 + a1 / 2, x2 + a2 / 2);
        double c1 = turn * ((start + end) / 2 - (x2 + b2 / 2));
        double c2 = secondChange(x1 + b1 / 2, x2 + b2 / 2);
        a1 = (a1 + 2 * (b1 + c1) + turn * (end - (x2 + c2))) * (1.0 / 6);
        a2 = (a2 + 2 * (b2 + c2) + secondChange(x1 + c1, x2 + c2)) * (1.0 / 6);
      }
      x1 += a1;
      x2 += a2;
      if (!accept(x1, x2, signal, i)) {
        return i;
      }
    }
    return to;
  }

  /** Returns T·x2′. */
  private double secondChange(double x1, double x2) {
    double q = OMEGA.at(fma(feedback.kappa(), Math.abs(x2), rest)) - omegaAtRest;
    return fma(-Math.copySign(turn, x2), q, turn * fma(feedback.resonance - 2, x2, x1));
  }
}
