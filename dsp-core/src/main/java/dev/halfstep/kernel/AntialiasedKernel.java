package dev.halfstep.kernel;

import static dev.halfstep.numeric.Fused.fma;

/**
 * An implicit step x = p − f(p) with antiderivative anti-aliasing of second order, inside the loop
 * (Holters, DAFx-19).
 *
 * <p>f(p) gives way to twice the second divided difference of its second antiderivative over the
 * last three p. That is a step late, so the linear terms become their means over three steps, and
 * the coefficients are those for a step of 2T.
 *
 * <p>With s = 2 − 2·cos ωT, the mean passes 1 − s/3 of the input, but about 1 − s/12 of the
 * harmonics that f makes. So a filter behind the loop restores the harmonics, and one ahead of it
 * restores the rest of the input. Both have linear phase, and the whole is four steps late.
 *
 * <p>Within the loop the mean would damp resonance, and leave the method only first order. So each
 * memory passes 1 + s·z⁻¹/3, or (2 + 2z⁻¹ − z⁻²)/3, which adds no delay at low frequencies.
 */
abstract class AntialiasedKernel extends Kernel {
  static final double THIRD = 1.0 / 3;

  /** Ahead: 1 + s/4 + CURVE·s². The series has 0.09, and a little more flattens the top at 2×. */
  private static final double CURVE = 0.125;

  private static final double AHEAD_MIDDLE = 1 + 2.0 / 4 + 6 * CURVE;
  private static final double AHEAD_INNER = -1.0 / 4 - 4 * CURVE;
  private static final double BEHIND = 1.0 / 12;

  /**
   * Gaps in p, relative to 8 + |p|, below which a first and a second difference would lose more to
   * rounding than the limits that replace them lose to truncation.
   */
  private static final double TOUCHING = 1e-5;

  private static final double CLOSE = 4e-4;

  /** The inputs before {@link #input}, and the loop's outputs. A higher number is earlier. */
  private double input2;

  private double input3;
  private double input4;
  private double output1;
  private double output2;
  private double p1;
  private double p2;

  /** The second antiderivative at p1, and its divided difference over p1 and p2. */
  private double integral1;

  private double difference1;

  AntialiasedKernel(int states) {
    super(states);
  }

  /** Returns f(p). */
  abstract double law(double p);

  abstract double firstIntegral(double p);

  abstract double secondIntegral(double p);

  @Override
  public final int delay() {
    return 4;
  }

  /** Makes the past a constant. */
  final void settle(double p, double outputVolts) {
    input2 = input;
    input3 = input;
    input4 = input;
    output1 = outputVolts;
    output2 = outputVolts;
    p1 = p;
    p2 = p;
    followLaw();
  }

  /** Brings the past up to a change of f. */
  final void followLaw() {
    integral1 = secondIntegral(p1);
    difference1 = difference(p1, integral1, p2, secondIntegral(p2));
  }

  /** Takes the next input, and returns the loop's. */
  final double filterAhead(double volts) {
    double sides = fma(CURVE, volts + input4, AHEAD_INNER * (input + input3));
    double filtered = fma(AHEAD_MIDDLE, input2, sides);
    input4 = input3;
    input3 = input2;
    input2 = input;
    input = volts;
    return filtered;
  }

  /** Takes the loop's next output, and returns the kernel's. */
  final double filterBehind(double volts) {
    double filtered = fma(1 + 2 * BEHIND, output1, -BEHIND * (volts + output2));
    output2 = output1;
    output1 = volts;
    return filtered;
  }

  /**
   * Takes the next p, and returns base + gain·f as of a step ago. The next step waits for this, so
   * all that needs no table is worked out beside the look-up.
   */
  final double addLaw(double p, double gain, double base) {
    double integral = secondIntegral(p);
    double rise = integral - integral1;
    double size = 8 + Math.abs(p);
    double sum;
    double difference;
    if (Math.abs(p - p1) > TOUCHING * size && Math.abs(p - p2) > CLOSE * size) {
      double perStep = 1 / (p - p1);
      double weight = 2 * gain / (p - p2);
      difference = rise * perStep;
      sum = fma(rise, perStep * weight, fma(-weight, difference1, base));
    } else {
      difference = difference(p, integral, p1, integral1);
      sum = gain * meanOfClose(p, difference) + base;
    }
    p2 = p1;
    p1 = p;
    integral1 = integral;
    difference1 = difference;
    return sum;
  }

  private double difference(double p, double integral, double before, double integralBefore) {
    double gap = p - before;
    return Math.abs(gap) > TOUCHING * (8 + Math.abs(p))
        ? (integral - integralBefore) * (1 / gap)
        : firstIntegral((p + before) / 2);
  }

  /** The second difference, or its limit as the first and the last p meet, or as all three do. */
  private double meanOfClose(double p, double difference) {
    double close = CLOSE * (8 + Math.abs(p));
    if (Math.abs(p - p2) > close) {
      return 2 * (difference - difference1) / (p - p2);
    }
    double ends = (p + p2) / 2;
    double gap = ends - p1;
    return Math.abs(gap) > close
        ? 2 * (firstIntegral(ends) - (secondIntegral(ends) - integral1) / gap) / gap
        : law(ends - THIRD * gap);
  }
}
