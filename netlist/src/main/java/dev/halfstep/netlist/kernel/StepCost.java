package dev.halfstep.netlist.kernel;

import dev.halfstep.method.Method;

/**
 * What a circuit was measured to take. Times are in nanoseconds, and change with the JIT and the
 * machine. Iterations are those of one step of the trapezoid rule, and depend on the circuit alone.
 *
 * @param iteration the time of one of Newton's iterations
 * @param linearised the time of a step of {@code non-iterative-2}, or 0 if it does not have that
 * @param explicit the time of a step of {@code rk4}, or 0
 * @param usual the iterations at 192 kHz, on a chord that peaks at 0.3 V
 * @param antialiased the iterations on that chord with anti-aliasing, its shorter steps included
 * @param loud the iterations at 192 kHz, in a {@link LoudRun}
 * @param loudAndLong those at 48 kHz, where a step is harder to solve
 */
public record StepCost(
    double iteration,
    double linearised,
    double explicit,
    double usual,
    double antialiased,
    double loud,
    double loudAndLong) {
  /** That of a circuit that was not timed, because nothing waits for it. */
  static final StepCost UNTIMED = new StepCost(0, 0, 0, 1, 1, 1, 1);

  static final double RATE = 192_000;
  static final double LOW_RATE = 48_000;

  /** Returns the time of an implicit method's iteration, or of any other method's step. */
  public double nanos(Method.Family family) {
    if (family == Method.Family.EXPLICIT) {
      return explicit;
    }
    return family == Method.Family.IMPLICIT ? iteration : linearised;
  }

  /** Returns the time of a step of the trapezoid rule, at a usual level. */
  public double step() {
    return iteration * usual;
  }

  /** Returns the iterations that an implicit method's step takes at a usual level. */
  public double usualIterations(double stepsASecond, boolean antialias) {
    // The edges take about as many iterations a second at any rate.
    return antialias ? Math.max(usual, 1 + (antialiased - 1) * RATE / stepsASecond) : usual;
  }

  /**
   * Returns the iterations that an implicit method's step needs on a loud signal. Anti-aliasing
   * takes more only if they are to spare.
   */
  public double loudIterations(double stepsASecond, boolean antialias) {
    double longer = Math.max(0, Math.log(RATE / stepsASecond) / Math.log(RATE / LOW_RATE));
    return Math.max(
        antialias ? usualIterations(stepsASecond, true) : 1, loud + longer * (loudAndLong - loud));
  }

  StepCost withIteration(double nanos) {
    return new StepCost(nanos, linearised, explicit, usual, antialiased, loud, loudAndLong);
  }
}
