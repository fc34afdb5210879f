package dev.halfstep.numeric;

/** The Korg35's feedback diodes, DB (46) divided by ω: sign(x)·(W(β·e^(κ|x| + β)) − β). */
public final class LambertLaw {
  private final double beta;
  private final double rest;

  /** Creates the law for a positive β. */
  public LambertLaw(double beta) {
    this.beta = beta;
    this.rest = beta + Math.log(beta);
  }

  /** Writes the value and its first three derivatives at x. */
  public void evaluate(double kappa, double x, double[] derivatives) {
    double t = kappa * Math.abs(x);
    double excess;
    if (t < 1e-5) {
      // W − β would cancel here, so it comes from its series.
      excess = t * beta / (1 + beta) * (1 + t / (2 * (1 + beta) * (1 + beta)));
    } else {
      excess = omega(t + rest) - beta;
    }
    double w = beta + excess;
    double sign = Math.copySign(1, x);
    double d = 1 / (1 + w);
    derivatives[0] = sign * excess;
    derivatives[1] = kappa * w * d;
    derivatives[2] = sign * kappa * derivatives[1] * d * d;
    derivatives[3] = sign * kappa * derivatives[2] * (1 - 2 * w) * d * d;
  }

  private static double omega(double x) {
    if (x < -3) {
      return WrightOmega.exact(x);
    }
    double w = WrightOmega.FINE.at(x + WrightOmega.FINE.offset());
    return w + w * (x - w - Math.log(w)) / (1 + w);
  }
}
