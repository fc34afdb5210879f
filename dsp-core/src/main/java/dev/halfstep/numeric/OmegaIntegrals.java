package dev.halfstep.numeric;

import static dev.halfstep.numeric.Fused.fma;

/**
 * The Wright omega function and its first two antiderivatives, ω + ω²/2 and ω + 3ω²/4 + ω³/6.
 *
 * <p>One table of quintics holds the second antiderivative, and the other two are its derivatives.
 * The pieces join smoothly to the second derivative, so a divided difference of them is the true
 * mean of a slightly wrong ω, and does not magnify the table's error. They are laid out as in
 * {@link WrightOmega}, and all three count as zero below x = −32, and above a million, which no
 * stable method comes near.
 */
public final class OmegaIntegrals {
  /** What the caller adds to x. */
  public static final double OFFSET = 64;

  private static final double TOP = 0x1p20;
  private static final double BOTTOM = 32;
  private static final int SHIFT = 52 - 8;
  private static final int ORIGIN = (int) (Double.doubleToRawLongBits(BOTTOM) >> SHIFT);

  private static final int STRIDE = 8;

  /** For each piece, six coefficients in powers of the distance from its left end, and that end. */
  private static final double[] QUINTICS = tabulate();

  private OmegaIntegrals() {}

  /** Returns the second antiderivative at x, given x + offset. */
  public static double second(double shifted) {
    int i = index(shifted);
    if (i < 0 || i >= QUINTICS.length - 6) {
      return 0;
    }
    double t = shifted - QUINTICS[i + 6];
    double square = t * t;
    double low = fma(QUINTICS[i + 1], t, QUINTICS[i]);
    double middle = fma(QUINTICS[i + 3], t, QUINTICS[i + 2]);
    double high = fma(QUINTICS[i + 5], t, QUINTICS[i + 4]);
    return fma(high, square * square, fma(middle, square, low));
  }

  /** Returns the first antiderivative. */
  public static double first(double shifted) {
    int i = index(shifted);
    if (i < 0 || i >= QUINTICS.length - 6) {
      return 0;
    }
    double t = shifted - QUINTICS[i + 6];
    double high = fma(fma(5 * QUINTICS[i + 5], t, 4 * QUINTICS[i + 4]), t, 3 * QUINTICS[i + 3]);
    return fma(high, t * t, fma(2 * QUINTICS[i + 2], t, QUINTICS[i + 1]));
  }

  /** Returns ω itself. */
  public static double omega(double shifted) {
    int i = index(shifted);
    if (i < 0 || i >= QUINTICS.length - 6) {
      return 0;
    }
    double t = shifted - QUINTICS[i + 6];
    double high = fma(20 * QUINTICS[i + 5], t, 12 * QUINTICS[i + 4]);
    return fma(high, t * t, fma(6 * QUINTICS[i + 3], t, 2 * QUINTICS[i + 2]));
  }

  private static int index(double shifted) {
    return STRIDE * ((int) (Double.doubleToRawLongBits(shifted) >> SHIFT) - ORIGIN);
  }

  /** Integrates, twice, the cubics that meet ω and its slope at both ends of each piece. */
  private static double[] tabulate() {
    double[] quintics = new double[index(TOP)];
    double left = BOTTOM;
    double w0 = WrightOmega.exact(left - OFFSET);
    double first = w0;
    double second = w0;
    for (int i = 0; i < quintics.length; i += STRIDE) {
      double right = Double.longBitsToDouble((ORIGIN + i / STRIDE + 1L) << SHIFT);
      double w1 = WrightOmega.exact(right - OFFSET);
      double h = right - left;
      double chord = (w1 - w0) / h;
      double c1 = w0 / (1 + w0);
      double c3 = (c1 + w1 / (1 + w1) - 2 * chord) / (h * h);
      double c2 = (chord - c1) / h - c3 * h;
      double[] piece = {second, first, w0 / 2, c1 / 6, c2 / 12, c3 / 20, left};
      System.arraycopy(piece, 0, quintics, i, piece.length);
      second += h * (first + h * (w0 / 2 + h * (c1 / 6 + h * (c2 / 12 + h * c3 / 20))));
      first += h * (w0 + h * (c1 / 2 + h * (c2 / 3 + h * c3 / 4)));
      left = right;
      w0 = w1;
    }
    return quintics;
  }
}
