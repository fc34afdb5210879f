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

  /** The last input and the last output of each section. */
  private final double[] memory;

  AllpassHalfBand(int stage) {
    coefficients = DESIGNS[stage];
    memory = new double[2 * coefficients.length];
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

  /** Runs each chain over every other sample. A section is y = a·(x − y₋₁) + x₋₁. */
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
    double x0 = memory[2 * even];
    double x1 = memory[2 * even + 1];
    double x2 = memory[2 * even + 5];
    double y0 = memory[2 * odd];
    double y1 = memory[2 * odd + 1];
    double y2 = memory[2 * odd + 5];
    for (int i = 0; i < 2 * count; i += 2) {
      double x = fma(-a1, x1, fma(a1, samples[i], x0));
      double y = fma(-b1, y1, fma(b1, samples[i + 1], y0));
      x0 = samples[i];
      y0 = samples[i + 1];
      x2 = fma(-a2, x2, fma(a2, x, x1));
      y2 = fma(-b2, y2, fma(b2, y, y1));
      x1 = x;
      y1 = y;
      samples[i] = x2;
      samples[i + 1] = y2;
    }
    memory[2 * even] = x0;
    memory[2 * even + 1] = x1;
    memory[2 * even + 5] = x2;
    memory[2 * odd] = y0;
    memory[2 * odd + 1] = y1;
    memory[2 * odd + 5] = y2;
  }

  private void filterOne(double[] samples, int count, int even, int odd) {
    double a = coefficients[even];
    double b = coefficients[odd];
    double x0 = memory[2 * even];
    double x1 = memory[2 * even + 1];
    double y0 = memory[2 * odd];
    double y1 = memory[2 * odd + 1];
    for (int i = 0; i < 2 * count; i += 2) {
      x1 = fma(-a, x1, fma(a, samples[i], x0));
      y1 = fma(-b, y1, fma(b, samples[i + 1], y0));
      x0 = samples[i];
      y0 = samples[i + 1];
      samples[i] = x1;
      samples[i + 1] = y1;
    }
    memory[2 * even] = x0;
    memory[2 * even + 1] = x1;
    memory[2 * odd] = y0;
    memory[2 * odd + 1] = y1;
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
