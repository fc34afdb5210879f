package dev.halfstep.netlist.network;

import dev.halfstep.netlist.algebra.Expr;
import java.util.List;

/** How Newton's method treats the pairs of one nonlinear part. */
public interface Limiter {
  /** A residual that no leniency lets pass, as for a step that has gone round a corner. */
  double UNSOLVED = 100;

  /** Returns the pairs. */
  List<UnknownPair> pairs();

  /** Returns a number that is above 1 if their solved values are too far from the guesses. */
  Expr residual(List<Expr> solved);

  /** Returns the next guesses: the solved values, or as far towards them as is safe. */
  List<Expr> next(List<Expr> solved);

  /** Returns about 1 if the part has changed its state since the last step, and otherwise 0. */
  default Expr flip(Expr before, Expr solved) {
    return Expr.ZERO;
  }

  /**
   * Returns a safe first guess for the next step, given the present value and its extrapolation.
   */
  default Expr predict(Expr now, Expr extrapolated) {
    return extrapolated;
  }
}
