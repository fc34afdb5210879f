package dev.halfstep.numeric;

import static dev.halfstep.numeric.Fused.fma;

/** An exponential that the JIT inlines, with a relative error under 1e-13. */
public final class Exponential {
  private static final int BITS = 8;
  private static final int PIECES = 1 << BITS;
  private static final double PIECE = Math.log(2) / PIECES;

  /** Adding this rounds to a whole number and leaves it in the low bits. */
  private static final double ROUNDER = 0x1.8p52;

  private static final long[] POWERS = new long[PIECES];

  static {
    for (int i = 0; i < PIECES; i++) {
      POWERS[i] = Double.doubleToRawLongBits(Math.exp(i * PIECE));
    }
  }

  private Exponential() {}

  /** Returns e^x, or 0 where that is too small to matter, so that no denormal follows. */
  public static double at(double x) {
    if (!(Math.abs(x) < 200)) {
      return x < 0 ? 0 : Math.exp(x);
    }
    double rounded = fma(x, 1 / PIECE, ROUNDER);
    int n = (int) Double.doubleToRawLongBits(rounded);
    double r = fma(ROUNDER - rounded, PIECE, x);
    double power = Double.longBitsToDouble(POWERS[n & (PIECES - 1)] + ((long) (n >> BITS) << 52));
    double square = r * r;
    return power * fma(square, fma(square, 1.0 / 24, fma(r, 1.0 / 6, 0.5)), 1 + r);
  }

  /** Returns e^x − 1 from x and e^x, without the cancellation near zero. */
  public static double lessOne(double x, double exponential) {
    return Math.abs(x) < 1e-3 ? x * (1 + x * (0.5 + x * (1.0 / 6 + x / 24))) : exponential - 1;
  }
}
