package dev.halfstep.numeric;

/** Multiply-add, fused where the processor can do that. */
public final class Fused {
  private static final boolean IN_HARDWARE = probe();

  private Fused() {}

  /** Returns whether the processor fuses. */
  public static boolean isInHardware() {
    return IN_HARDWARE;
  }

  /** Returns a·b + c. The JIT folds the choice away. */
  public static double fma(double a, double b, double c) {
    return IN_HARDWARE ? Math.fma(a, b, c) : a * b + c;
  }

  /**
   * Without the instruction, {@code Math.fma} works in BigDecimal and spends tens of microseconds
   * on these operands, against nanoseconds with it. The JVM's flag would say the same, but reading
   * it needs the management modules, which the plug-in's runtime lacks.
   */
  private static boolean probe() {
    for (int trial = 1; trial <= 16; trial++) {
      long start = System.nanoTime();
      double result = Math.fma(1e-300 * trial, 1e-300, 1e300);
      if (System.nanoTime() - start < 1500 && result > 0) {
        return true;
      }
    }
    return false;
  }
}
