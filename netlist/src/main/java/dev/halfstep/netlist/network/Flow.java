package dev.halfstep.netlist.network;

import dev.halfstep.netlist.algebra.Calculus;
import dev.halfstep.netlist.algebra.Expr;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A function of the probes, with its derivatives.
 *
 * @param value the function
 * @param slopes its derivative by each probe that it reads
 * @param linear whether those are the same wherever the probes are
 */
public record Flow(Expr value, Map<Probe, Expr> slopes, boolean linear) {
  /** Returns what is left of its tangent when all probes are 0. */
  public Expr offset() {
    if (linear) {
      Map<Expr, Expr> zeros = new HashMap<>();
      slopes.keySet().forEach(probe -> zeros.put(probe.value(), Expr.ZERO));
      return Calculus.substitute(value, zeros);
    }
    List<Expr> parts = new ArrayList<>(List.of(value));
    slopes.forEach((probe, slope) -> parts.add(slope.times(probe.value().negated())));
    return Expr.sum(parts);
  }
}
