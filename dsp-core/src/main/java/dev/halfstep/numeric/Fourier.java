package dev.halfstep.numeric;

/** The discrete Fourier transform of one length, a power of two. Only the constructor allocates. */
public final class Fourier {
  /** The turns for a span of s begin at index s. */
  private final double[] cosines;

  private final double[] sines;

  /** Prepares for a length. */
  public Fourier(int length) {
    if (Integer.bitCount(length) != 1) {
      throw new IllegalArgumentException(length + " is not a power of two");
    }
    cosines = new double[length];
    sines = new double[length];
    for (int span = 1; span < length; span *= 2) {
      for (int k = 0; k < span; k++) {
        cosines[span + k] = Math.cos(Math.PI * k / span);
        sines[span + k] = -Math.sin(Math.PI * k / span);
      }
    }
  }

  /** Transforms in place, by decimation in frequency. Bin k ends up at {@link #placeOf} k. */
  public void forward(double[] real, double[] imaginary) {
    for (int span = cosines.length / 2; span > 0; span /= 2) {
      for (int start = 0; start < cosines.length; start += 2 * span) {
        for (int k = 0; k < span; k++) {
          int low = start + k;
          int high = low + span;
          double re = real[low] - real[high];
          double im = imaginary[low] - imaginary[high];
          real[low] += real[high];
          imaginary[low] += imaginary[high];
          real[high] = re * cosines[span + k] - im * sines[span + k];
          imaginary[high] = re * sines[span + k] + im * cosines[span + k];
        }
      }
    }
  }

  /** Returns the index of a bin, which is its number with the bits reversed. */
  public int placeOf(int bin) {
    return Integer.reverse(bin) >>> Integer.numberOfLeadingZeros(cosines.length - 1);
  }
}
