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

  /** Ascending. Even entries make up one chain, odd entries the other. */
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

  /** Runs each chain over every other sample, a section of each at a time, in registers. */
  private void filter(double[] samples, int count, int swap) {
    for (int section = 0; section < coefficients.length; section += 2) {
      int even = section + swap;
      int odd = section + 1 - swap;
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
    double[] squares = new double[SECTIONS[stage]];
    for (int i = 0; i < squares.length; i++) {
      double sn = jacobiSine((2.0 * i + 2) / (2 * squares.length + 1), k);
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
