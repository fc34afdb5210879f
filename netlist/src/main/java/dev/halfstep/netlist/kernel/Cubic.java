package dev.halfstep.netlist.kernel;

import static dev.halfstep.numeric.Fused.fma;

/**
 * The cubic through the last four points of a signal, which need not be evenly spaced. Time counts
 * from the last point, so it is negative in the past.
 */
final class Cubic {
  /** The coefficients, of the constant first. */
  double c0;

  double c1;
  double c2;
  double c3;

  /** The latest divided differences, and the times back to the two points before the last. */
  private double first;

  private double second;
  private double back1;
  private double back2;

  /** Forgets the past. The signal is taken to have stood at the next point's value. */
  void reset() {
    c0 = 0;
    first = 0;
    second = 0;
    back1 = 0;
  }

  /** Takes a point that is so much later than the last. */
  void add(double value, double after) {
    if (back1 == 0) {
      c0 = value;
      back1 = 1;
      back2 = 2;
    }
    // Dividing only the times keeps the divisions out of the value's way.
    double slope = (value - c0) * (1 / after);
    double bend = (slope - first) * (1 / (after + back1));
    c3 = (bend - second) * (1 / (after + back2));
    first = slope;
    second = bend;
    back2 = after + back1;
    back1 = after;
    c0 = value;
    c1 = fma(back1, fma(c3, back2, bend), slope);
    c2 = fma(c3, back1 + back2, bend);
  }

  /** Returns where the parabola through the last three points is, so much later. */
  double predict(double after) {
    return fma(after, fma(after + back1, second, first), c0);
  }

  double at(double time) {
    return fma(time, fma(time, fma(time, c3, c2), c1), c0);
  }

  void copy(Cubic other) {
    c0 = other.c0;
    c1 = other.c1;
    c2 = other.c2;
    c3 = other.c3;
    first = other.first;
    second = other.second;
    back1 = other.back1;
    back2 = other.back2;
  }
}
