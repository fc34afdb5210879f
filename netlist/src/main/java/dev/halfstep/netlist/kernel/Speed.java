package dev.halfstep.netlist.kernel;

import dev.halfstep.method.Method;

/**
 * What a circuit was measured to take, in nanoseconds.
 *
 * @param iteration one of Newton's iterations
 * @param implicit a step of the trapezoid rule at 192 kHz, on a chord that peaks at 0.3 V
 * @param linearised a step of {@code non-iterative-2}, or 0 if it does not have that
 * @param explicit a step of {@code rk4}, or 0
 */
public record Speed(double iteration, double implicit, double linearised, double explicit) {
  /** The share of real time that a circuit may be expected to take while it is played. */
  public static final double MOST_SHARE = 0.5;

  /** That of a circuit that was not timed, because nothing waits for it. */
  public static final Speed UNTIMED = new Speed(0, 0, 0, 0);

  /** Returns about what a step of a method that it has takes. */
  public double step(Method method) {
    Method.Family family = method.family();
    return family == Method.Family.IMPLICIT
        ? implicit
        : family == Method.Family.EXPLICIT ? explicit : linearised;
  }
}
