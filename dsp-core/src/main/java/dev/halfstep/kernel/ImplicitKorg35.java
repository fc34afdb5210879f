package dev.halfstep.kernel;

import static dev.halfstep.numeric.Fused.fma;

import dev.halfstep.numeric.WrightOmega;

/**
 * The Korg35 under every implicit method, without iteration.
 *
 * <p>With g = h·ω, eliminating x1 leaves a·x2 + g·sign(x2)·(W − β) = p, where a = 1 + g² + g·(2 −
 * resonance) and p = r2 + g·r1 + g²·input. For m = 1 + κg/a, m·W = ω(κ|p|/a + βm + ln βm).
 *
 * <p>The memory is kept less its share of the last x2, so that one multiply-add leads from one
 * solution to the next p.
 */
final class ImplicitKorg35 extends Kernel {
  private static final WrightOmega OMEGA = WrightOmega.FINE;

  private final Korg35Feedback feedback;
  private final double unit;
  private double g;
  private double fromInput;
  private double inverseA;
  private double kappa;

  /** r1 = part1 − ag·x2 and r2 = part2 + a·x2, with the scheme's a. */
  private double ag;

  private double fromSolved;
  private double diodeGain;

  /** ω's argument at rest, with the table's offset, and the table's value there. */
  private double rest;

  private double omegaAtRest;
  private double part1;
  private double part2;
  private double x1;
  private double x2;
  private double tunedA;

  ImplicitKorg35(Korg35Feedback feedback) {
    super(2);
    this.feedback = feedback;
    unit = feedback.unit;
  }

  @Override
  protected void tune(double step) {
    g = scheme.share * step * feedback.omega;
    part1 += (scheme.a * g - ag) * x2;
    part2 -= (scheme.a - tunedA) * x2;
    tunedA = scheme.a;
    ag = scheme.a * g;
    fromInput = g / unit;
    inverseA = 1 / (1 + g * g + g * (2 - feedback.resonance));
    fromSolved = scheme.a * (1 - g * g) * inverseA;
    kappa = feedback.kappa();
    double m = 1 + kappa * g * inverseA;
    diodeGain = g * inverseA / m;
    rest = feedback.beta * m + Math.log(feedback.beta * m) + OMEGA.offset();
    omegaAtRest = OMEGA.at(rest);
  }

  @Override
  protected void save() {
    state[0] = x1;
    state[1] = x2;
  }

  @Override
  protected void load() {
    x1 = state[0];
    x2 = state[1];
    part1 = x1 + ag * x2;
    part2 = x2 - tunedA * x2;
  }

  @Override
  public int run(double[] signal, double[] carriers, int from, int to) {
    double x = x2;
    int i = from;
    for (; i < to && holds(x); i++) {
      x = step(x, signal, i);
    }
    x2 = x;
    return i;
  }

  @Override
  public int runWith(Kernel other, double[] signal, double[] otherSignal, int from, int to) {
    if (!(other instanceof ImplicitKorg35 twin)) {
      return from;
    }
    double x = x2;
    double twinX = twin.x2;
    int i = from;
    for (; i < to && holds(x) && twin.holds(twinX); i++) {
      x = step(x, signal, i);
      twinX = twin.step(twinX, otherSignal, i);
    }
    x2 = x;
    twin.x2 = twinX;
    return i;
  }

  private boolean holds(double x) {
    return Math.abs(x) * unit <= highest;
  }

  /** Returns the next x2, given the last. */
  private double step(double last, double[] signal, int i) {
    double driven = fma(fromInput, scheme.source(input, signal[i]), part1);
    double linear = fma(fromSolved, last, fma(g, driven, part2) * inverseA);
    double diodes = OMEGA.at(fma(kappa, Math.abs(linear), rest)) - omegaAtRest;
    double x = fma(-Math.copySign(diodeGain, linear), diodes, linear);
    double ahead = fma(-ag, last, driven);
    part1 = fma(scheme.a, ahead, scheme.carried(fma(-ag, last, part1), x1));
    part2 = scheme.carried(fma(scheme.a, last, part2), last);
    x1 = fma(-g, x, ahead);
    input = signal[i];
    signal[i] = unit * (scheme.midpoint ? fma(scheme.a, x, part2) : x);
    return x;
  }
}
