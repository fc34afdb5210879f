package dev.halfstep.kernel;

import static dev.halfstep.numeric.Fused.fma;

import dev.halfstep.numeric.OmegaIntegrals;

/**
 * The Korg35 under every implicit method, with anti-aliasing. The step is that of {@link
 * ImplicitKorg35}, where f(q) = sign(q)·(ω(rest + |q|) − ω(rest)) for q = κp/a.
 *
 * <p>The cutoff is pre-warped for the phase of the loop's mean and filter.
 */
final class AntialiasedKorg35 extends AntialiasedKernel {
  /** Half the loop's phase at the highest cutoff. Pre-warping grows without bound at π/2. */
  private static final double WIDEST_ANGLE = 1.3;

  private final Korg35Feedback feedback;
  private final Integrator first = new Integrator();
  private final Integrator second = new Integrator();
  private double g;
  private double inverseA;
  private double kappa;
  private double diodeGain;

  /** ω's argument at rest, with the table's offset, and ω and its antiderivatives there. */
  private double rest;

  private double omegaAtRest;
  private double firstAtRest;
  private double secondAtRest;

  /** The loop's input in the last two steps, in the circuit's unit. */
  private double u1;

  private double u2;
  private double source1;
  private double source2;

  /** One state, with the recent past of its r. A higher number is earlier. */
  private final class Integrator {
    double r;
    double x1;
    private double x2;
    private double r1;
    private double r2;
    private double raw1;
    private double raw2;

    void load(double x) {
      r = x;
      r1 = x;
      r2 = x;
      x1 = x;
      x2 = x;
      raw1 = x;
      raw2 = x;
    }

    double meanR() {
      return THIRD * (r + r1 + r2);
    }

    /** Takes the solution, and returns the state. */
    double advance(double x) {
      double raw = fma(scheme.a, x, scheme.carried(meanR(), x2));
      r2 = r1;
      r1 = r;
      r = fma(2 * THIRD, raw, THIRD * (2 * raw1 - raw2));
      raw2 = raw1;
      raw1 = raw;
      x2 = x1;
      x1 = x;
      return scheme.midpoint ? raw : x;
    }
  }

  AntialiasedKorg35(Korg35Feedback feedback) {
    super(2);
    this.feedback = feedback;
  }

  @Override
  protected void tune(double step) {
    // The caller has pre-warped for a step of T.
    double t = step * feedback.omega / 2;
    double sine = 2 * t / (1 + t * t);
    double boost = 2 * THIRD * t * sine;
    double angle = 2 * Math.atan(t) + Math.atan2(boost * sine, 1 + boost * (1 - t * sine)) / 2;
    g = 2 * scheme.share * Math.tan(Math.min(angle, WIDEST_ANGLE));
    inverseA = 1 / (1 + g * g + g * (2 - feedback.resonance));
    kappa = feedback.kappa();
    double m = 1 + kappa * g * inverseA;
    diodeGain = g * inverseA / m;
    rest = feedback.beta * m + Math.log(feedback.beta * m) + OmegaIntegrals.OFFSET;
    omegaAtRest = OmegaIntegrals.omega(rest);
    firstAtRest = OmegaIntegrals.first(rest);
    secondAtRest = OmegaIntegrals.second(rest);
    followLaw();
  }

  @Override
  double law(double q) {
    return Math.copySign(OmegaIntegrals.omega(rest + Math.abs(q)) - omegaAtRest, q);
  }

  @Override
  double firstIntegral(double q) {
    double size = Math.abs(q);
    return OmegaIntegrals.first(rest + size) - fma(omegaAtRest, size, firstAtRest);
  }

  @Override
  double secondIntegral(double q) {
    double size = Math.abs(q);
    double parabola = fma(fma(omegaAtRest / 2, size, firstAtRest), size, secondAtRest);
    return Math.copySign(OmegaIntegrals.second(rest + size) - parabola, q);
  }

  @Override
  protected void save() {
    state[0] = first.x1;
    state[1] = second.x1;
  }

  @Override
  protected void load() {
    first.load(state[0]);
    second.load(state[1]);
    u1 = input / feedback.unit;
    u2 = u1;
    source1 = u1;
    source2 = u1;
    double q = kappa * linear(first.r, second.r, u1);
    settle(q, feedback.unit * state[1]);
  }

  /** Returns p/a. */
  private double linear(double r1, double r2, double u) {
    return fma(g, fma(g, u, r1), r2) * inverseA;
  }

  @Override
  public int run(double[] signal, double[] carriers, int from, int to) {
    double perVolt = 1 / feedback.unit;
    int i = from;
    for (; i < to && Math.abs(second.x1) <= highest * perVolt; i++) {
      double u = perVolt * filterAhead(signal[i]);
      double source = scheme.source(u2, u);
      double q = kappa * linear(first.r, second.r, source);
      double meanSource = THIRD * (source + source1 + source2);
      double x = addLaw(q, -diodeGain, linear(first.meanR(), second.meanR(), meanSource));
      first.advance(fma(g, meanSource - x, first.meanR()));
      signal[i] = filterBehind(feedback.unit * second.advance(x));
      u2 = u1;
      u1 = u;
      source2 = source1;
      source1 = source;
    }
    return i;
  }
}
