package dev.halfstep.netlist.network;

import dev.halfstep.netlist.algebra.Expr;
import java.util.List;

/**
 * The difference between two unknowns: a voltage, or with ground as the second a branch's current.
 *
 * @param plus the first unknown
 * @param minus the second
 * @param value what stands for it in expressions. In a nonlinear term it is Newton's guess
 */
public record UnknownPair(int plus, int minus, Expr value) {
  /** The index of ground, which is no unknown. */
  public static final int GROUND = -1;

  /** Returns the difference in a solution. */
  public double in(double[] unknowns) {
    return (plus == GROUND ? 0 : unknowns[plus]) - (minus == GROUND ? 0 : unknowns[minus]);
  }

  /** Returns the difference in a solution that is made of expressions. */
  public Expr in(List<Expr> unknowns) {
    Expr first = plus == GROUND ? Expr.ZERO : unknowns.get(plus);
    return minus == GROUND ? first : first.minus(unknowns.get(minus));
  }
}
