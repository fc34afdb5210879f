package dev.halfstep.netlist.kernel;

import static dev.halfstep.numeric.Fused.fma;

/**
 * Makes evenly spaced samples of a signal that comes in pieces of any length, with little aliasing.
 *
 * <p>Each sample is the signal's integral against a cubic B-spline. That has a zero of fourth order
 * at every multiple of the rate, which is where the audible aliases come from. With s = 2 − 2·cos
 * ωT it passes about 1 − s/6 of the treble, and a filter with linear phase restores that.
 */
final class SplineSampler {
  /** By how many samples it is late: two for the spline, and one for the filter. */
  static final int DELAY = 3;

  /** Gauss's two points, back from a piece's end, as shares of its length. */
  private static final double NEAR = 0.5 - Math.sqrt(3) / 6;

  private static final double FAR = 1 - NEAR;
  private static final double SIXTH = 1.0 / 6;

  /** Twice the integrals of the signal times 1, t, t² and t³, since the last sample at t = 0. */
  private double moment0;

  private double moment1;
  private double moment2;
  private double moment3;

  /** The three integrals that have begun, the earliest first, and the last two that are whole. */
  private double open1;

  private double open2;
  private double open3;
  private double whole1;
  private double whole2;

  /** Forgets the past. */
  void reset() {
    clearMoments();
    open1 = 0;
    open2 = 0;
    open3 = 0;
    whole1 = 0;
    whole2 = 0;
  }

  private void clearMoments() {
    moment0 = 0;
    moment1 = 0;
    moment2 = 0;
    moment3 = 0;
  }

  /** Takes a piece of some length, which ends so long after the last sample. */
  void add(Cubic piece, double length, double end) {
    addPoint(length * piece.at(-FAR * length), end - FAR * length);
    addPoint(length * piece.at(-NEAR * length), end - NEAR * length);
  }

  private void addPoint(double area, double time) {
    double square = time * time;
    moment0 += area;
    moment1 = fma(area, time, moment1);
    moment2 = fma(area, square, moment2);
    moment3 = fma(area * time, square, moment3);
  }

  /** Returns the next sample, once the pieces have filled the time since the last. */
  double sample() {
    double whole = SIXTH / 2 * (open1 + moment0 - moment3 + 3 * (moment2 - moment1));
    open1 = open2 + 4 * moment0 - 6 * moment2 + 3 * moment3;
    open2 = open3 + moment0 + 3 * (moment1 + moment2 - moment3);
    open3 = moment3;
    clearMoments();
    double restored = fma(1 + 2 * SIXTH, whole1, -SIXTH * (whole + whole2));
    whole2 = whole1;
    whole1 = whole;
    return restored;
  }

  /** Carries on as another would, which has just given a sample. */
  void copy(SplineSampler other) {
    open1 = other.open1;
    open2 = other.open2;
    open3 = other.open3;
    whole1 = other.whole1;
    whole2 = other.whole2;
  }
}
