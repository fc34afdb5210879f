package dev.halfstep.netlist.kernel;

/**
 * Adds up what some circuits take of one core, and shares real time among them. It allocates
 * nothing.
 */
public final class CpuBudget {
  /** The share of real time that they may be expected to take while they are played. */
  private static final double MOST_SHARE = 0.5;

  /** The share that they may take when they are played hard. */
  private static final double WORST_SHARE = 0.8;

  private static final int LEAST_ALLOWANCE = 2;

  /** At a usual level: all of it, and what does not depend on the level. */
  private double usual;

  private double fixed;

  /** What the implicit methods take on a loud signal. */
  private double loud;

  /** Forgets what was added. */
  public void clear() {
    usual = 0;
    fixed = 0;
    loud = 0;
  }

  /** Adds a share that is the same at any level. */
  public void add(double share) {
    usual += share;
    fixed += share;
  }

  /**
   * Adds a circuit under an implicit method.
   *
   * @param share what it would take with one iteration in each step
   */
  public void add(double share, double usualIterations, double loudIterations) {
    usual += share * usualIterations;
    loud += share * loudIterations;
  }

  /** Returns the share at a usual level. */
  public double usual() {
    return usual;
  }

  /** Returns whether it all keeps up with real time at a usual level. */
  public boolean fitsQuietly() {
    return usual <= MOST_SHARE;
  }

  /** Returns whether it does so on a loud signal too. */
  public boolean fits() {
    return fitsQuietly() && fixed + loud <= WORST_SHARE;
  }

  /**
   * Returns a circuit's {@link KernelControls#allowance}: the iterations that it was added with,
   * and its share of the time that is left.
   */
  public double allowance(double iterations) {
    return Math.max(
        LEAST_ALLOWANCE,
        Math.min(KernelControls.MOST_ITERATIONS, iterations * (WORST_SHARE - fixed) / loud));
  }
}
