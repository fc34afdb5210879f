package dev.halfstep.analysis;

import dev.halfstep.numeric.Require;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * The map s = (a + b·z⁻¹) / (c + d·z⁻¹) between the s-plane and the z-plane: MT (7).
 *
 * @param a in 1/s
 * @param b in 1/s
 * @param c a number
 * @param d a number
 */
public record Mobius(double a, double b, double c, double d) {
  /**
   * A circle; with an infinite radius, a straight line.
   *
   * @param centre its centre
   * @param radius its radius
   */
  public record Circle(Complex centre, double radius) {}

  /**
   * A digital filter. Each list runs from z⁰ down, and the denominator starts with 1.
   *
   * @param numerator b0, b1 and so on
   * @param denominator 1, a1 and so on
   */
  public record Filter(List<Double> numerator, List<Double> denominator) {}

  /** Refuses a singular map. */
  public Mobius {
    Require.finite("each coefficient", a + b + c + d);
    if (Math.abs(a * d - b * c) <= 1e-14 * Math.abs(a * d)) {
      throw new IllegalArgumentException(
          "the map is singular; choose a, b, c and d so that ad - bc is not 0");
    }
  }

  /** Returns the α-transform: backward Euler at 0, and the bilinear transform at 1. */
  public static Mobius alpha(double alpha, double sampleRate) {
    double gain =
        (1 + Require.notNegative("alpha", alpha)) * Require.positive("the sample rate", sampleRate);
    return new Mobius(gain, -gain, 1, alpha);
  }

  /** Maps a point of the s-plane to the z-plane. */
  public Complex toZ(Complex s) {
    return s.affine(d, -b).over(s.affine(-c, a));
  }

  /** Maps a point of the z-plane to the s-plane. */
  public Complex toS(Complex z) {
    return z.affine(a, b).over(z.affine(c, d));
  }

  /** Returns whether, at this pole, more damping still maps to more damping: MT (29). */
  public boolean isMonotonicAt(Complex s) {
    return new Complex(d, 0).over(s.affine(d, -b)).real()
        >= new Complex(c, 0).over(s.affine(c, -a)).real();
  }

  /** Returns the map (χa, χb, c, d) of MT §3.3. */
  public Mobius warped(double chi) {
    return new Mobius(Require.positive("the warp factor", chi) * a, chi * b, c, d);
  }

  /**
   * Returns the χ with which a pole keeps its frequency. For the bilinear transform and a pole on
   * the imaginary axis, that is ordinary frequency warping: MT (14).
   *
   * @throws IllegalArgumentException if there is none
   */
  public double warpFactor(Complex pole, double sampleRate) {
    double wanted = Math.abs(pole.imaginary()) / Require.positive("the sample rate", sampleRate);
    DoubleUnaryOperator excess =
        logChi -> Math.abs(toZ(pole.affine(Math.exp(-logChi), 0)).angle()) - wanted;
    double low = -30;
    double high = 30;
    if (!(wanted > 0 && excess.applyAsDouble(low) > 0 && excess.applyAsDouble(high) < 0)) {
      throw new IllegalArgumentException(
          "no warping of this map keeps that frequency; choose a lower one above 0");
    }
    for (int i = 0; i < 100; i++) {
      double middle = (low + high) / 2;
      if (excess.applyAsDouble(middle) > 0) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return Math.exp(low);
  }

  /** Returns the circle in the z-plane on which poles of one damping, in 1/s, land: MT (21). */
  public Circle dampingContour(double sigma) {
    return new Circle(
        new Complex(((d * sigma - b) / (a - c * sigma) - d / c) / 2, 0),
        Math.abs((a * d - b * c) / (2 * c * (c * sigma - a))));
  }

  /** Returns the circle in the z-plane on which poles of one frequency, in rad/s, land: MT (22). */
  public Circle frequencyContour(double omega) {
    double height = (a * d - b * c) / (2 * c * c * omega);
    return new Circle(new Complex(-d / c, height), Math.abs(height));
  }

  /**
   * Turns H(s) into a digital filter.
   *
   * @param numerator its coefficients, from the highest power of s down
   * @param denominator the same
   */
  public Filter discretise(double[] numerator, double[] denominator) {
    int order = Math.max(numerator.length, denominator.length) - 1;
    double[] top = substitute(numerator, order);
    double[] bottom = substitute(denominator, order);
    if (numerator.length == 0 || bottom[0] == 0) {
      throw new IllegalArgumentException(
          "that H(s) has no causal filter under this map; check its coefficients");
    }
    return new Filter(
        Arrays.stream(top).mapToObj(x -> x / bottom[0]).toList(),
        Arrays.stream(bottom).mapToObj(x -> x / bottom[0]).toList());
  }

  /** Returns a polynomial in s, times (c + d·z⁻¹) to the order, as one in z⁻¹. */
  private double[] substitute(double[] polynomial, int order) {
    double[] sum = new double[Math.max(0, order) + 1];
    for (int power = 0; power < polynomial.length; power++) {
      double[] term = new double[order + 1];
      term[0] = polynomial[polynomial.length - 1 - power];
      for (int factor = 0; factor < order; factor++) {
        for (int k = order; k >= 0; k--) {
          term[k] =
              (factor < power ? a : c) * term[k]
                  + (k == 0 ? 0 : (factor < power ? b : d) * term[k - 1]);
        }
      }
      Arrays.setAll(sum, k -> sum[k] + term[k]);
    }
    return sum;
  }
}
