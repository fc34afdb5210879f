package dev.halfstep.resample;

import static dev.halfstep.numeric.Fused.fma;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A linear-phase half-band filter: a Kaiser-windowed sinc, of which every other tap is zero. */
final class FirHalfBand implements HalfBand {
  /** Pairs of equal taps for each doubling: enough to put images 110 dB down. */
  private static final int[] PAIRS = {42, 9, 6, 6, 6};

  private static final double[] KAISER_BETA = {11.8, 12.2, 12.4, 12.6, 13.0};
  private static final double[][] DESIGNS =
      IntStream.range(0, PAIRS.length).mapToObj(FirHalfBand::design).toArray(double[][]::new);

  /** The outer half of the taps that are not zero, outermost first. Both halves sum to one. */
  private final double[] taps;

  private final int span;

  /** The past, then the block, of the samples that the taps see. */
  private final double[] line;

  /** Going down, the same for the samples that only the centre tap sees. */
  private final double[] centre;

  private final double[] sums;

  FirHalfBand(int stage, int maxCount) {
    taps = DESIGNS[stage];
    span = delay(stage);
    line = new double[span + maxCount + 3];
    centre = new double[taps.length + maxCount];
    sums = new double[maxCount + 3];
  }

  /** Returns the delay of one direction, in samples of the higher rate. */
  static int delay(int stage) {
    return 2 * PAIRS[stage] - 1;
  }

  @Override
  public void up(double[] samples, int count) {
    System.arraycopy(samples, 0, line, span, count);
    convolve(count);
    for (int i = 0; i < count; i++) {
      samples[2 * i] = sums[i];
      samples[2 * i + 1] = line[i + taps.length];
    }
    System.arraycopy(line, count, line, 0, span);
  }

  @Override
  public void down(double[] samples, int count) {
    for (int i = 0; i < count; i++) {
      line[span + i] = samples[2 * i];
      centre[taps.length + i] = samples[2 * i + 1];
    }
    convolve(count);
    for (int i = 0; i < count; i++) {
      samples[i] = 0.5 * (sums[i] + centre[i]);
    }
    System.arraycopy(line, count, line, 0, span);
    System.arraycopy(centre, count, centre, 0, taps.length);
  }

  private void convolve(int count) {
    Arrays.fill(sums, 0, count, 0);
    for (int k = 0; k < taps.length; k++) {
      double tap = taps[k];
      int mirror = span - k;
      for (int i = 0; i < count; i++) {
        sums[i] = fma(tap, line[i + k] + line[i + mirror], sums[i]);
      }
    }
  }

  @Override
  public void reset() {
    Arrays.fill(line, 0, span, 0);
    Arrays.fill(centre, 0, taps.length, 0);
  }

  private static double[] design(int stage) {
    double[] taps = new double[PAIRS[stage]];
    for (int k = 0; k < taps.length; k++) {
      int distance = delay(stage) - 2 * k;
      double position = distance / (delay(stage) + 1.0);
      taps[k] =
          Math.sin(Math.PI * distance / 2)
              / distance
              * bessel(KAISER_BETA[stage] * Math.sqrt(1 - position * position));
    }
    double sum = 2 * Arrays.stream(taps).sum();
    return Arrays.stream(taps).map(tap -> tap / sum).toArray();
  }

  /** Returns the modified Bessel function I0(x). */
  private static double bessel(double x) {
    double sum = 1;
    double term = 1;
    for (int n = 1; n < 50; n++) {
      term *= x * x / (4.0 * n * n);
      sum += term;
    }
    return sum;
  }
}
