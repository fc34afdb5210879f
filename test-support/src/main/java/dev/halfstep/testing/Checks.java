package dev.halfstep.testing;

/** Assertions that show the measured figure. NaN fails them. */
public final class Checks {
  private Checks() {}

  /** Fails unless the value is under the limit. */
  public static void assertBelow(double limit, double value, Object what) {
    if (!(value < limit)) {
      throw new AssertionError(what + ": " + value + " is not below " + limit);
    }
  }

  /** Fails unless the value is over the limit. */
  public static void assertAbove(double limit, double value, Object what) {
    if (!(value > limit)) {
      throw new AssertionError(what + ": " + value + " is not above " + limit);
    }
  }

  /** Fails unless the text has each of the parts. */
  public static void assertContains(String text, String... parts) {
    for (String part : parts) {
      if (!text.contains(part)) {
        throw new AssertionError("'" + part + "' is missing from: " + text);
      }
    }
  }
}
