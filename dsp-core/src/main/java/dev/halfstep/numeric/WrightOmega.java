package dev.halfstep.numeric;

import static dev.halfstep.numeric.Fused.fma;

/**
 * The Wright omega function, ω + ln ω = x, from a table of cubics.
 *
 * <p>The table is indexed by the leading bits of x + offset. Its pieces therefore widen as ω
 * straightens out, and one short look-up serves from microvolts to kilovolts. It is a record
 * because the JIT treats a record's fields as constants.
 *
 * @param offset what the caller adds to x, best folded into a constant of its own
 * @param shift the number of low bits of x + offset that do not select a piece
 * @param origin the leading bits of the first piece; below it ω counts as zero
 * @param beyond x + offset − ω above the last piece, where holding it holds a diode's voltage
 * @param cubics four coefficients a piece, in powers of x + offset
 */
@SuppressWarnings("ArrayRecordComponent")
public record WrightOmega(double offset, int shift, int origin, double beyond, double[] cubics) {
  private static final double TOP = 0x1p20;

  /** Zero below x = −32, and small enough to stay in the cache. */
  public static final WrightOmega WIDE = tabulate(64, 32, 8);

  /** Zero below x = −24, with the exact slopes that differences between diodes need. */
  public static final WrightOmega SMOOTH = tabulate(32, 8, 9);

  /** For x of −3 or more, finest where the Korg35 rests. */
  public static final WrightOmega FINE = tabulate(5, 2, 7);

  /** Returns ω(x), given x + offset. */
  public double at(double shifted) {
    // Branches, not a clamp: they are well predicted, and so add nothing to a step's latency.
    int i = 4 * ((int) (Double.doubleToRawLongBits(shifted) >> shift) - origin);
    if (i < 0) {
      return 0;
    }
    if (i >= cubics.length - 3) {
      return shifted - beyond;
    }
    double high = fma(cubics[i + 3], shifted, cubics[i + 2]);
    return fma(high, shifted * shifted, fma(cubics[i + 1], shifted, cubics[i]));
  }

  /** Returns ω(x) to full precision, by Newton's method on e^y + y = x. */
  public static double exact(double x) {
    double y = x > 1 ? Math.log(x) : x;
    for (int i = 0; i < 8; i++) {
      double w = Math.exp(y);
      y -= (w + y - x) / (w + 1);
    }
    return x > 1 ? x - y : Math.exp(y);
  }

  private static WrightOmega tabulate(double offset, double bottom, int bitsPerOctave) {
    int shift = 52 - bitsPerOctave;
    int origin = (int) (Double.doubleToRawLongBits(bottom) >> shift);
    int pieces = (int) (Double.doubleToRawLongBits(TOP) >> shift) - origin;
    double[] cubics = new double[4 * pieces];
    double left = bottom;
    double w0 = exact(left - offset);
    for (int piece = 0; piece < pieces; piece++) {
      double right = Double.longBitsToDouble((origin + piece + 1L) << shift);
      double w1 = exact(right - offset);
      double width = right - left;
      double chord = (w1 - w0) / width;
      double c1 = w0 / (1 + w0);
      double c3 = (c1 + w1 / (1 + w1) - 2 * chord) / (width * width);
      double c2 = (chord - c1) / width - c3 * width;
      cubics[4 * piece] = w0 - left * (c1 - left * (c2 - left * c3));
      cubics[4 * piece + 1] = c1 - left * (2 * c2 - 3 * left * c3);
      cubics[4 * piece + 2] = c2 - 3 * left * c3;
      cubics[4 * piece + 3] = c3;
      left = right;
      w0 = w1;
    }
    return new WrightOmega(offset, shift, origin, TOP - w0, cubics);
  }
}
