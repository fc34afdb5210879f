package dev.halfstep.analysis;

/** What one step does to the distance from equilibrium: TM (23) and (24). */
public enum Behaviour {
  /** Nearer, on the same side. */
  CONVERGING,
  /** Nearer, on the other side. */
  OSCILLATING,
  /** Further away, on the same side. */
  DIVERGING,
  /** Further away, on the other side. */
  DIVERGING_OSCILLATING;

  /** Classifies a step from one voltage to another. */
  public static Behaviour of(double before, double after, double equilibrium) {
    boolean crosses = (after - equilibrium) * (before - equilibrium) < 0;
    if (Math.abs(after - equilibrium) <= Math.abs(before - equilibrium) + 1e-12) {
      return crosses ? OSCILLATING : CONVERGING;
    }
    return crosses ? DIVERGING_OSCILLATING : DIVERGING;
  }
}
