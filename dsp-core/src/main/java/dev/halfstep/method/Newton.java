package dev.halfstep.method;

import dev.halfstep.numeric.Require;

/**
 * How the implicit methods iterate.
 *
 * @param tolerance the step, relative to the solution, at which to stop
 * @param maxIterations the cap on iterations in one sample
 * @param damped whether to limit steps, which hard input needs; the papers' counts are undamped
 */
public record Newton(double tolerance, int maxIterations, boolean damped) {
  /** What a new stepper uses. */
  public static final Newton DEFAULT = new Newton(1e-10, 100, true);

  /** Refuses a tolerance or cap that is not positive. */
  public Newton {
    Require.positive("the tolerance", tolerance);
    Require.positive("the iteration cap", maxIterations);
  }
}
