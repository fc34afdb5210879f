package dev.halfstep.spice.syntax;

/** A circuit is beyond one of the limits that the manual states. */
public final class LimitException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  public LimitException(int limit, String things) {
    super("the circuit is over the limit of " + limit + " " + things);
  }
}
