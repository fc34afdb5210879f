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
 * @param loud the iterations at 192 kHz, in a {@link LoudRun}
 * @param loudAndLong those at 48 kHz, where a step is harder to solve
 */
public record StepCost(
    double iteration,
    double linearised,
    double explicit,
    double usual,
    double loud,
    double loudAndLong) {
  /** That of a circuit that was not timed, because nothing waits for it. */
  static final StepCost UNTIMED = new StepCost(0, 0, 0, 1, 1, 1);

  static final double RATE = 192_000;
  static final double LOW_RATE = 48_000;

  /** Returns the time of an implicit method's iteration, or of any other method's step. */
  public double nanos(Method.Family family) {
    if (family == Method.Family.EXPLICIT) {
      return explicit;
    }
    return family == Method.Family.IMPLICIT || linearised == 0 ? iteration : linearised;
  }

  /** Returns the time of a step of the trapezoid rule, at a usual level. */
  public double step() {
    return iteration * usual;
  }

  /** Returns the iterations that an implicit method's step takes on a loud signal. */
  public double loudIterations(double stepsASecond) {
    double longer = Math.max(0, Math.log(RATE / stepsASecond) / Math.log(RATE / LOW_RATE));
    return Math.max(1, loud + longer * (loudAndLong - loud));
  }

  StepCost withIteration(double nanos) {
    return new StepCost(nanos, linearised, explicit, usual, loud, loudAndLong);
  }
}
