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

  /** From this length on, the vectorised loop wins back the copies that it needs. */
  private static final int LONG_BLOCK = 128;

  /** The outer half of the taps that are not zero, outermost first. Both halves sum to one. */
  private final double[] taps;

  private final int span;

  /** What {@link #line} and {@link #centre} begin with in the next block. */
  private final double[] linePast;

  private final double[] centrePast;

  /** The past, then the block, of the samples that the taps see. */
  private final double[] line;

  /** Going down, the same for the samples that only the centre tap sees. */
  private final double[] centre;

  private final double[] sums;
  private final double[] early;
  private final double[] late;

  /** The scratch may be shared by filters that run one after another. */
  FirHalfBand(int stage, double[][] scratch) {
    taps = DESIGNS[stage];
    span = delay(stage);
    linePast = new double[span];
    centrePast = new double[taps.length];
    line = scratch[0];
    centre = scratch[1];
    sums = scratch[2];
    early = scratch[3];
    late = scratch[4];
  }

  /** Returns scratch for blocks of at most so many samples of the lower rate. */
  static double[][] scratch(int maxCount) {
    return new double[5][delay(0) + maxCount + 3];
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
  }

  @Override
  public void down(double[] samples, int count) {
    System.arraycopy(centrePast, 0, centre, 0, taps.length);
    for (int i = 0; i < count; i++) {
      line[span + i] = samples[2 * i];
      centre[taps.length + i] = samples[2 * i + 1];
    }
    convolve(count);
    for (int i = 0; i < count; i++) {
      samples[i] = 0.5 * (sums[i] + centre[i]);
    }
    System.arraycopy(centre, count, centrePast, 0, taps.length);
  }

  /** Both ways add the same terms in the same order, so the block's length leaves no trace. */
  private void convolve(int count) {
    System.arraycopy(linePast, 0, line, 0, span);
    System.arraycopy(line, count, linePast, 0, span);
    if (count < LONG_BLOCK) {
      for (int i = 0; i < count; i += 4) {
        convolveFour(i);
      }
      return;
    }
    Arrays.fill(sums, 0, count, 0);
    for (int k = 0; k < taps.length; k++) {
      // The JIT vectorises a loop only if all of its arrays have the same index.
      System.arraycopy(line, k, early, 0, count);
      System.arraycopy(line, span - k, late, 0, count);
      double tap = taps[k];
      for (int i = 0; i < count; i++) {
        sums[i] = fma(tap, early[i] + late[i], sums[i]);
      }
    }
  }

  /** Up to three of these sums may lie past the block, and are not used. */
  private void convolveFour(int i) {
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    int last = i + span;
    for (int k = 0; k < taps.length; k++) {
      s0 = fma(taps[k], line[i + k] + line[last - k], s0);
      s1 = fma(taps[k], line[i + k + 1] + line[last - k + 1], s1);
      s2 = fma(taps[k], line[i + k + 2] + line[last - k + 2], s2);
      s3 = fma(taps[k], line[i + k + 3] + line[last - k + 3], s3);
    }
    sums[i] = s0;
    sums[i + 1] = s1;
    sums[i + 2] = s2;
    sums[i + 3] = s3;
  }

  @Override
  public void reset() {
    Arrays.fill(linePast, 0);
    Arrays.fill(centrePast, 0);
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
