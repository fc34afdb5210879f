package dev.halfstep.method;

import java.util.Locale;

/**
 * The integration methods. T is the step, and R0 the slope at its start.
 *
 * <p>The order is fixed for good, because a DAW's automation stores positions in this list.
 */
public enum Method {
  /** The trapezoid rule: second order and A-stable. */
  TRAPEZOID(Family.IMPLICIT),
  /** The implicit midpoint rule: second order and A-stable. */
  MIDPOINT(Family.IMPLICIT),
  /** Backward Euler: first order and L-stable. */
  BACKWARD_EULER(Family.IMPLICIT),
  /** The α-transform of MT (25): backward Euler at α = 0, the trapezoid rule at 1. */
  ALPHA(Family.IMPLICIT),
  /** The α-transform with the α of {@link PoleRange#automaticAlpha}. */
  ALPHA_AUTO(Family.IMPLICIT),
  /** The two-step backward difference formula. Its first step is backward Euler. */
  BDF2(Family.IMPLICIT),
  /** DB's non-iterative scheme of order 1. */
  NON_ITERATIVE_1(Family.LINEARLY_IMPLICIT),
  /** DB's non-iterative scheme of order 2. */
  NON_ITERATIVE_2(Family.LINEARLY_IMPLICIT),
  /** DB's non-iterative scheme of order 3, for one state only. */
  NON_ITERATIVE_3(Family.LINEARLY_IMPLICIT),
  /** DB's non-iterative scheme of order 4, for one state only. */
  NON_ITERATIVE_4(Family.LINEARLY_IMPLICIT),
  /** Backward Euler, linearised at the start of the step. */
  SEMI_IMPLICIT_EULER(Family.LINEARLY_IMPLICIT),
  /** The trapezoid rule, linearised at the start of the step. */
  SEMI_IMPLICIT_TRAPEZOID(Family.LINEARLY_IMPLICIT),
  /** Forward Euler: z + T·R0. */
  FORWARD_EULER(Family.EXPLICIT),
  /** The classical Runge-Kutta method, with the sources' mean at the half steps. */
  RK4(Family.EXPLICIT);

  /** What a step has to solve. */
  public enum Family {
    /** A nonlinear system. */
    IMPLICIT,
    /** A linear system. */
    LINEARLY_IMPLICIT,
    /** Nothing. */
    EXPLICIT
  }

  private final Family family;
  private final String key = name().toLowerCase(Locale.ROOT).replace('_', '-');

  Method(Family family) {
    this.family = family;
  }

  /** Returns what a step has to solve. */
  public Family family() {
    return family;
  }

  /** Returns the name used in commands and presets, such as {@code backward-euler}. */
  public String key() {
    return key;
  }

  /** Returns whether the method exists for a circuit with so many states. */
  public boolean supports(int states) {
    return states == 1 || (this != NON_ITERATIVE_3 && this != NON_ITERATIVE_4);
  }
}
