package dev.halfstep.netlist.network;

import dev.halfstep.netlist.algebra.Expr;
import java.util.List;

/**
 * Lets a field-effect transistor's gate open a little at a time, since a closed channel's tangent
 * says nothing of an open one.
 *
 * @param probe the gate's voltage against one end of the channel
 * @param threshold where the channel opens, without the body effect
 */
public record GateLimiter(Probe probe, double threshold) implements Limiter {
  private static final double FIRST_STEP = 0.3;

  @Override
  public List<Probe> probes() {
    return List.of(probe);
  }

  @Override
  public Expr miss(List<Expr> solved) {
    return JunctionLimiter.miss(probe.value(), solved.get(0), probe.value().plus(0.5 - threshold));
  }

  @Override
  public List<Expr> next(List<Expr> solved) {
    Expr open = probe.value().plus(-threshold).max(Expr.ZERO);
    return List.of(solved.get(0).min(open.times(3).plus(threshold + FIRST_STEP)));
  }
}
