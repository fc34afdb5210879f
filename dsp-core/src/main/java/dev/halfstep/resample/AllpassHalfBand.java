package dev.halfstep.resample;

import static dev.halfstep.numeric.Fused.fma;

import java.util.Arrays;
import java.util.stream.IntStream;

/** An elliptic half-band filter as two parallel chains of first-order allpass sections. */
final class AllpassHalfBand implements HalfBand {
  /** Sections for each doubling: the fewest even number that puts images 110 dB down. */
  private static final int[] SECTIONS = {10, 4, 4, 2, 2};

  private static final double[][] DESIGNS =
      IntStream.range(0, SECTIONS.length)
          .mapToObj(AllpassHalfBand::design)
          .toArray(double[][]::new);

  /** Even entries make up one chain, odd entries the other. */
  private final double[] coefficients;

  private final double[] memory;

  AllpassHalfBand(int stage) {
    coefficients = DESIGNS[stage];
    memory = new double[coefficients.length];
  }

  @Override
  public void up(double[] samples, int count) {
    for (int i = count - 1; i >= 0; i--) {
      double x = samples[i];
      samples[2 * i] = x;
      samples[2 * i + 1] = x;
    }
    filter(samples, count, 0);
  }

  @Override
  public void down(double[] samples, int count) {
    filter(samples, count, 1);
    for (int i = 0; i < count; i++) {
      samples[i] = 0.5 * (samples[2 * i] + samples[2 * i + 1]);
    }
  }

  /**
   * Runs each chain over every other sample. Keep the order of its operations: a method that is
   * about to diverge magnifies any other rounding to −56 dB, and stored sounds would change.
   */
  private void filter(double[] samples, int count, int swap) {
    int section = 0;
    for (; section + 4 <= coefficients.length; section += 4) {
      filterTwo(samples, count, section + swap, section + 1 - swap);
    }
    if (section < coefficients.length) {
      filterOne(samples, count, section + swap, section + 1 - swap);
    }
  }

  /** Two sections of each chain, in registers, so that four recursions overlap. */
  private void filterTwo(double[] samples, int count, int even, int odd) {
    double a1 = coefficients[even];
    double a2 = coefficients[even + 2];
    double b1 = coefficients[odd];
    double b2 = coefficients[odd + 2];
    double passA1 = 1 - a1 * a1;
    double passA2 = 1 - a2 * a2;
    double passB1 = 1 - b1 * b1;
    double passB2 = 1 - b2 * b2;
    double m1 = memory[even];
    double m2 = memory[even + 2];
    double n1 = memory[odd];
    double n2 = memory[odd + 2];
    for (int i = 0; i < 2 * count; i += 2) {
      double x = fma(a1, samples[i], m1);
      double y = fma(b1, samples[i + 1], n1);
      m1 = fma(-a1, m1, passA1 * samples[i]);
      n1 = fma(-b1, n1, passB1 * samples[i + 1]);
      samples[i] = fma(a2, x, m2);
      samples[i + 1] = fma(b2, y, n2);
      m2 = fma(-a2, m2, passA2 * x);
      n2 = fma(-b2, n2, passB2 * y);
    }
    memory[even] = m1;
    memory[even + 2] = m2;
    memory[odd] = n1;
    memory[odd + 2] = n2;
  }

  private void filterOne(double[] samples, int count, int even, int odd) {
    double a = coefficients[even];
    double b = coefficients[odd];
    double passA = 1 - a * a;
    double passB = 1 - b * b;
    double m = memory[even];
    double n = memory[odd];
    for (int i = 0; i < 2 * count; i += 2) {
      double x = samples[i];
      double y = samples[i + 1];
      samples[i] = fma(a, x, m);
      samples[i + 1] = fma(b, y, n);
      m = fma(-a, m, passA * x);
      n = fma(-b, n, passB * y);
    }
    memory[even] = m;
    memory[odd] = n;
  }

  @Override
  public void reset() {
    Arrays.fill(memory, 0);
  }

  @Override
  public void flush() {
    for (int i = 0; i < memory.length; i++) {
      if (Math.abs(memory[i]) < 1e-24) {
        memory[i] = 0;
      }
    }
  }

  /** A half-band elliptic filter has its poles on the imaginary axis; these are their squares. */
  private static double[] design(int stage) {
    double edge = Math.tan(Math.PI * PASSBAND / (2 << stage));
    double k = edge * edge;
    int sections = SECTIONS[stage];
    double[] squares = new double[sections];
    for (int i = 0; i < sections; i++) {
      double sn = jacobiSine((2.0 * i + 2) / (2 * sections + 1), k);
      double damping = Math.sqrt((1 - k * k * sn * sn) * (1 - sn * sn)) / (1 + k * sn * sn);
      squares[i] = (1 - damping) / (1 + damping);
    }
    return squares;
  }

  /** Returns sn(quarters·K, k), by Landen's descending transformation. */
  private static double jacobiSine(double quarters, double k) {
    if (k < 1e-9) {
      return Math.sin(quarters * Math.PI / 2);
    }
    double root = k / (1 + Math.sqrt(1 - k * k));
    double next = root * root;
    double sn = jacobiSine(quarters, next);
    return (1 + next) * sn / (1 + next * sn * sn);
  }
}
