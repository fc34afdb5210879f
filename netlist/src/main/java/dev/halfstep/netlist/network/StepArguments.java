package dev.halfstep.netlist.network;

import dev.halfstep.netlist.algebra.Expr;
import dev.halfstep.netlist.algebra.UpdateRate;

/** Where each value is in the array that an attempt at a step reads and writes. */
public final class StepArguments {
  /** Given: the input's voltage. */
  public static final int INPUT = 0;

  /** Given: the seconds since the start. */
  public static final int TIME = 1;

  /** Given: 1 if the next step's guesses are extrapolated from the solution, or else 0. */
  public static final int EXTRAPOLATION = 2;

  /** Returned if the step is taken: the output's voltage. */
  public static final int OUTPUT = 3;

  /** Returned: the square of how far the guesses were off, in units of what is allowed. */
  public static final int RESIDUAL = 4;

  /** Returned: 1 if the circuit is inverted at the guesses, or else 0. */
  public static final int INVERTED = 5;

  /** Given: what an inverted circuit adds to the residual. */
  public static final int INVERSION_PENALTY = 6;

  /** Given: a factor on the residual and its penalties. The step is taken if that is at most 1. */
  public static final int STRICTNESS = 7;

  /** Returned: how many switches have changed their state. */
  public static final int FLIPS = 8;

  /** Given: what each such switch adds to the residual. */
  public static final int FLIP_PENALTY = 9;

  /** Given: the output that is expected, and by how much it may be missed if the step is taken. */
  public static final int EXPECTED = 10;

  public static final int MOST_MISS = 11;

  /** The array's length. */
  public static final int LENGTH = 12;

  private StepArguments() {}

  /** Returns what stands for one of them in an expression. */
  public static Expr at(int index) {
    return Expr.argument(index, UpdateRate.STEP);
  }
}
