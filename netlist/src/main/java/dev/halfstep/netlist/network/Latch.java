package dev.halfstep.netlist.network;

import dev.halfstep.netlist.algebra.Expr;
import java.util.List;

/**
 * A voltage of 0 or 1 that holds a switch's state. Its guess goes straight to the solved value, and
 * is kept for the next step.
 *
 * @param pair the voltage
 */
record Latch(UnknownPair pair) implements Limiter {
  @Override
  public List<UnknownPair> pairs() {
    return List.of(pair);
  }

  @Override
  public Expr residual(List<Expr> solved) {
    return solved.get(0).minus(pair.value()).times(Math.sqrt(UNSOLVED)).squared();
  }

  @Override
  public List<Expr> next(List<Expr> solved) {
    return solved;
  }

  @Override
  public Expr flip(Expr before, Expr solved) {
    return solved.minus(before).squared();
  }

  @Override
  public Expr predict(Expr now, Expr extrapolated) {
    return now;
  }
}
