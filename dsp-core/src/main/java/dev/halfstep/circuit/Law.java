package dev.halfstep.circuit;

import dev.halfstep.numeric.Exponential;
import dev.halfstep.numeric.Require;
import java.util.function.DoubleUnaryOperator;

/** A memoryless nonlinearity q(η) with q(0) = 0, such as a diode's current against its voltage. */
@FunctionalInterface
public interface Law {
  /**
   * Writes q, q′, q″ and q‴ at x to elements 0 to 3. Only the non-iterative methods of order 3 and
   * 4 read the last two. A law that runs on an audio thread must not allocate.
   */
  void evaluate(double x, double[] derivatives);

  /** Returns the law with the given value and first three derivatives. */
  static Law of(
      DoubleUnaryOperator value,
      DoubleUnaryOperator first,
      DoubleUnaryOperator second,
      DoubleUnaryOperator third) {
    return (x, d) -> {
      d[0] = value.applyAsDouble(x);
      d[1] = first.applyAsDouble(x);
      d[2] = second.applyAsDouble(x);
      d[3] = third.applyAsDouble(x);
    };
  }

  /** Returns amplitude·x³, of DB Table I. */
  static Law cubic(double amplitude) {
    return of(
        x -> amplitude * x * x * x,
        x -> 3 * amplitude * x * x,
        x -> 6 * amplitude * x,
        x -> 6 * amplitude);
  }

  /** Returns amplitude·tanh(x / width), of DB Table I. */
  static Law tanh(double amplitude, double width) {
    double k = 1 / Require.positive("the width", width);
    return (x, d) -> {
      double t = Math.tanh(k * x);
      d[0] = amplitude * t;
      d[1] = amplitude * k * (1 - t * t);
      d[2] = -2 * k * t * d[1];
      d[3] = 2 * k * k * (3 * t * t - 1) * d[1];
    };
  }

  /** Returns amplitude·sinh(x / width), of DB Table I: two opposed diodes. */
  static Law sinh(double amplitude, double width) {
    double k = 1 / Require.positive("the width", width);
    return (x, d) -> {
      double t = Math.abs(k * x);
      double e = Exponential.at(t);
      double inverse = 1 / e;
      d[0] = amplitude / 2 * Math.copySign(Exponential.lessOne(t, e) * (1 + inverse), x);
      d[1] = amplitude / 2 * k * (e + inverse);
      d[2] = k * k * d[0];
      d[3] = k * k * d[1];
    };
  }

  /** Returns amplitude·(exp(x / width) − 1), of DB Table I: one diode. */
  static Law exponential(double amplitude, double width) {
    double k = 1 / Require.positive("the width", width);
    return (x, d) -> {
      double e = Exponential.at(k * x);
      d[0] = amplitude * Exponential.lessOne(k * x, e);
      d[1] = amplitude * k * e;
      d[2] = k * d[1];
      d[3] = k * d[2];
    };
  }
}
