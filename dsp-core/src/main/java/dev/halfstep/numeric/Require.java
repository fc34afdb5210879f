package dev.halfstep.numeric;

/** Argument checks whose messages name the quantity. */
public final class Require {
  private Require() {}

  /** Returns the value if it is finite and above zero. */
  public static double positive(String name, double value) {
    if (!(value > 0 && value < Double.POSITIVE_INFINITY)) {
      throw new IllegalArgumentException(name + " must be a positive number, not " + value);
    }
    return value;
  }

  /** Returns the value if it is finite and not below zero. */
  public static double notNegative(String name, double value) {
    if (!(value >= 0 && value < Double.POSITIVE_INFINITY)) {
      throw new IllegalArgumentException(name + " must be zero or a positive number, not " + value);
    }
    return value;
  }

  /** Returns the value if it is neither infinite nor NaN. */
  public static double finite(String name, double value) {
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException(name + " must be a finite number, not " + value);
    }
    return value;
  }
}
