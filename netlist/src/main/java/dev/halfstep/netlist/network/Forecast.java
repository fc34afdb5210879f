package dev.halfstep.netlist.network;

import dev.halfstep.netlist.algebra.Expr;
import java.util.List;

/**
 * A voltage as it is extrapolated from the last two steps, which Newton's method leaves alone. A
 * capacitance that jumps as it follows the guesses would keep them from settling.
 *
 * @param probe the voltage
 */
record Forecast(Probe probe) implements Limiter {
  @Override
  public List<Probe> probes() {
    return List.of(probe);
  }

  @Override
  public Expr miss(List<Expr> solved) {
    return Expr.ZERO;
  }

  @Override
  public List<Expr> next(List<Expr> solved) {
    return List.of(probe.value());
  }
}
