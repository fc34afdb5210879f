package dev.halfstep.numeric;

import static dev.halfstep.numeric.Fused.fma;

import java.util.stream.IntStream;

/** The discrete Fourier transform of one length, a power of two. Only the constructor allocates. */
public final class Fourier {
  private final int length;
  private final int[] places;

  /** Entry s + k is exp(−iπk/s), for each power of two s and k below it. */
  private final double[] cosines;

  private final double[] sines;

  /** Prepares for a length of at least 4. */
  public Fourier(int length) {
    if (length < 4 || Integer.bitCount(length) != 1) {
      throw new IllegalArgumentException(length + " is not a power of two from 4 up");
    }
    this.length = length;
    int shift = Integer.numberOfLeadingZeros(length - 1);
    places = IntStream.range(0, length).map(bin -> Integer.reverse(bin) >>> shift).toArray();
    cosines = new double[length];
    sines = new double[length];
    for (int span = 1; span < length; span *= 2) {
      for (int k = 0; k < span; k++) {
        cosines[span + k] = Math.cos(Math.PI * k / span);
        sines[span + k] = -Math.sin(Math.PI * k / span);
      }
    }
  }

  /**
   * Transforms in place, by decimation in frequency. Bin k ends up at {@link #placeOf} k. With the
   * two arrays swapped it is the inverse transform, times the length.
   */
  public void forward(double[] real, double[] imaginary) {
    for (int pass = 0; pass < passes(); pass++) {
      runPass(pass, real, imaginary);
    }
  }

  /** Returns how many passes over the arrays a transform takes. They cost about the same. */
  public int passes() {
    return (Integer.numberOfTrailingZeros(length) + 1) / 2;
  }

  /** Does one pass of {@link #forward}, for a caller that cannot wait for all at once. */
  public void runPass(int pass, double[] real, double[] imaginary) {
    int quarter = 1 << (2 * (passes() - 1 - pass));
    if (quarter == 1) {
      runFours(real, imaginary);
    } else if (4 * quarter > length) {
      runHalves(real, imaginary, quarter);
    } else {
      for (int start = 0; start < length; start += 4 * quarter) {
        runQuarters(real, imaginary, start, quarter);
      }
    }
  }

  /** Returns the index of a bin, which is its number with the bits reversed. */
  public int placeOf(int bin) {
    return places[bin];
  }

  private void runHalves(double[] re, double[] im, int half) {
    for (int k = 0; k < half; k++) {
      double x = re[k] - re[half + k];
      double y = im[k] - im[half + k];
      re[k] += re[half + k];
      im[k] += im[half + k];
      turn(re, im, half + k, x, y, cosines[half + k], sines[half + k]);
    }
  }

  /** Two passes of radix 2 in one, on the four quarters a, b, c and d of a block. */
  private void runQuarters(double[] re, double[] im, int start, int quarter) {
    for (int k = 0; k < quarter; k++) {
      int a = start + k;
      int b = a + quarter;
      int c = b + quarter;
      int d = c + quarter;
      double evenSumRe = re[a] + re[c];
      double evenSumIm = im[a] + im[c];
      double evenGapRe = re[a] - re[c];
      double evenGapIm = im[a] - im[c];
      double oddSumRe = re[b] + re[d];
      double oddSumIm = im[b] + im[d];
      double oddGapRe = re[b] - re[d];
      double oddGapIm = im[b] - im[d];
      double cos1 = cosines[2 * quarter + k];
      double sin1 = sines[2 * quarter + k];
      double cos2 = cosines[quarter + k];
      double sin2 = sines[quarter + k];
      double cos3 = fma(cos1, cos2, -sin1 * sin2);
      double sin3 = fma(cos1, sin2, sin1 * cos2);
      re[a] = evenSumRe + oddSumRe;
      im[a] = evenSumIm + oddSumIm;
      turn(re, im, b, evenSumRe - oddSumRe, evenSumIm - oddSumIm, cos2, sin2);
      turn(re, im, c, evenGapRe + oddGapIm, evenGapIm - oddGapRe, cos1, sin1);
      turn(re, im, d, evenGapRe - oddGapIm, evenGapIm + oddGapRe, cos3, sin3);
    }
  }

  private static void turn(
      double[] re, double[] im, int at, double x, double y, double cos, double sin) {
    re[at] = fma(x, cos, -y * sin);
    im[at] = fma(x, sin, y * cos);
  }

  /** The last two passes, in which nothing turns. */
  private void runFours(double[] re, double[] im) {
    for (int a = 0; a < length - 3; a += 4) {
      double sumRe = re[a] + re[a + 2];
      double sumIm = im[a] + im[a + 2];
      double gapRe = re[a] - re[a + 2];
      double gapIm = im[a] - im[a + 2];
      double nextSumRe = re[a + 1] + re[a + 3];
      double nextSumIm = im[a + 1] + im[a + 3];
      double nextGapRe = re[a + 1] - re[a + 3];
      double nextGapIm = im[a + 1] - im[a + 3];
      re[a] = sumRe + nextSumRe;
      im[a] = sumIm + nextSumIm;
      re[a + 1] = sumRe - nextSumRe;
      im[a + 1] = sumIm - nextSumIm;
      re[a + 2] = gapRe + nextGapIm;
      im[a + 2] = gapIm - nextGapRe;
      re[a + 3] = gapRe - nextGapIm;
      im[a + 3] = gapIm + nextGapRe;
    }
  }
}
