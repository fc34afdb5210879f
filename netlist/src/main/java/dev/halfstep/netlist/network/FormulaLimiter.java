package dev.halfstep.netlist.network;

import dev.halfstep.netlist.algebra.Calculus;
import dev.halfstep.netlist.algebra.Expr;
import dev.halfstep.netlist.algebra.Op;
import dev.halfstep.netlist.algebra.Table;
import dev.halfstep.netlist.algebra.UpdateRate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Newton's rules for a family of the user's formulas, whose scale in volts is unknown. So they go
 * by how far the argument of each function in them moves, and a step ends just past the first
 * corner.
 *
 * @param formulas the formulas
 * @param pairs those that they read
 */
public record FormulaLimiter(List<Expr> formulas, List<UnknownPair> pairs) implements Limiter {
  /** About as far as 1 mV takes a junction's exponent. */
  private static final double TOLERANCE = 0.04;

  /** Beyond these, an exponential is part of a step that has flattened, and tanh has too. */
  private static final double FLAT = 20;

  private static final double FLAT_ABOVE = 80;

  /**
   * What the parts of a formula make of a step: their residuals, and the shares of it that are
   * safe. A part that is read twice counts once.
   */
  private record StepLimit(Set<Expr> residuals, Set<Expr> shares) {
    static final StepLimit FINE = new StepLimit(Set.of(), Set.of());

    StepLimit(Expr residual, Expr share) {
      this(residual.is(0) ? Set.of() : Set.of(residual), share.is(1) ? Set.of() : Set.of(share));
    }

    StepLimit and(StepLimit other) {
      return new StepLimit(union(residuals, other.residuals), union(shares, other.shares));
    }

    StepLimit without(StepLimit other) {
      return new StepLimit(
          difference(residuals, other.residuals), difference(shares, other.shares));
    }

    Expr residual() {
      return Expr.sum(residuals);
    }

    Expr share() {
      return shares.stream().reduce(Expr::min).orElse(Expr.ONE);
    }

    private static Set<Expr> union(Set<Expr> a, Set<Expr> b) {
      Set<Expr> both = new LinkedHashSet<>(a);
      both.addAll(b);
      return both;
    }

    private static Set<Expr> difference(Set<Expr> a, Set<Expr> b) {
      Set<Expr> rest = new LinkedHashSet<>(a);
      rest.removeAll(b);
      return rest;
    }
  }

  @Override
  public Expr residual(List<Expr> solved) {
    return limitOf(solved).residual();
  }

  @Override
  public List<Expr> next(List<Expr> solved) {
    Expr share = limitOf(solved).share();
    return IntStream.range(0, pairs.size())
        .mapToObj(i -> change(solved, i).times(share).plus(pairs.get(i).value()))
        .toList();
  }

  private Expr change(List<Expr> solved, int index) {
    return solved.get(index).minus(pairs.get(index).value());
  }

  private StepLimit limitOf(List<Expr> solved) {
    Map<Expr, Expr> changes = new HashMap<>();
    for (int i = 0; i < pairs.size(); i++) {
      changes.put(pairs.get(i).value(), change(solved, i));
    }
    UnaryOperator<Expr> change = Calculus.tangents(changes);
    Map<Expr, StepLimit> known = new HashMap<>();
    return formulas.stream()
        .map(y -> limitOf(y, change, known))
        .reduce(StepLimit.FINE, StepLimit::and);
  }

  private static StepLimit limitOf(Expr y, UnaryOperator<Expr> change, Map<Expr, StepLimit> known) {
    StepLimit limit = y.operands().isEmpty() ? StepLimit.FINE : known.get(y);
    if (limit != null) {
      return limit;
    }
    List<StepLimit> inner = new ArrayList<>();
    for (Expr operand : y.op() == Op.CURVE ? bentParts(y.operands().get(0), 0) : y.operands()) {
      inner.add(limitOf(operand, change, known));
    }
    if (y.op() == Op.SELECT) {
      Expr side = y.operands().get(0);
      StepLimit then = inner.remove(1).without(inner.get(0));
      StepLimit otherwise = inner.remove(1).without(inner.get(0));
      inner.add(
          new StepLimit(
              side.ifPositive(then.residual(), otherwise.residual()),
              side.ifPositive(then.share(), otherwise.share())));
    }
    limit = inner.stream().reduce(own(y, change), StepLimit::and);
    known.put(y, limit);
    return limit;
  }

  private static StepLimit own(Expr y, UnaryOperator<Expr> change) {
    Expr x = y.operands().get(y.op() == Op.DIVIDE ? 1 : 0);
    Expr dx = change.apply(x);
    // The rule for a root covers dividing by it.
    if (dx.is(0) || (y.op() == Op.DIVIDE && x.op() == Op.SQRT)) {
      return StepLimit.FINE;
    }
    Expr moved = dx.times(1 / TOLERANCE).squared();
    Expr end = x.plus(dx);
    return switch (y.op()) {
      case SELECT, ABS -> corner(x, dx);
      case CURVE -> {
        Table table = Objects.requireNonNull(y.table());
        yield new StepLimit(
            dx.times(table.strictness(x)).squared(),
            table.isSigmoid() ? throughMiddle(x, dx) : Expr.ONE);
      }
      case MULTIPLY -> {
        if (isProductOfCurves(y, 0)) {
          yield StepLimit.FINE;
        }
        Expr neglected = dx.times(change.apply(y.operands().get(1))).through(Op.ABS);
        Expr allowed = y.through(Op.ABS).times(TOLERANCE * TOLERANCE / 2).plus(1e-12);
        yield new StepLimit(neglected.over(allowed), Expr.ONE);
      }
      case DIVIDE, LOG, SQRT -> new StepLimit(moved.over(x.squared().plus(1e-12)), Expr.ONE);
      case SIN, COS -> new StepLimit(moved, Expr.ONE.over(dx.through(Op.ABS).max(Expr.ONE)));
      case ATAN -> new StepLimit(moved.over(x.squared().plus(1)), throughMiddle(x, dx));
      case OMEGA -> new StepLimit(moved.over(x.squared().plus(1)), Expr.ONE);
      case TANH, SOFTPLUS -> {
        Expr flat = x.min(end).plus(-FLAT).max(x.max(end).negated().plus(-FLAT));
        // Softplus bends one way only, so Newton's method cannot swing across it for ever.
        Expr share = y.op() == Op.TANH ? throughMiddle(x, dx) : Expr.ONE;
        yield new StepLimit(flat.ifPositive(Expr.ZERO, moved), share);
      }
      case EXP -> {
        Expr flat = x.min(end).plus(-FLAT_ABOVE).max(x.max(end).negated().plus(-FLAT));
        Expr base = x.max(Expr.ZERO);
        Expr safe = end.minus(base).max(Expr.ZERO).plus(1).through(Op.LOG).plus(base).plus(1);
        Expr share = end.minus(safe).ifPositive(safe.minus(x).over(dx), Expr.ONE);
        yield new StepLimit(
            flat.ifPositive(Expr.ZERO, moved),
            x.plus(-FLAT_ABOVE).ifPositive(throughMiddle(x, dx), share));
      }
      case FLOOR ->
          new StepLimit(end.through(Op.FLOOR).minus(y).through(Op.ABS).times(UNSOLVED), Expr.ONE);
      default -> StepLimit.FINE;
    };
  }

  /**
   * Returns the parts of a curve's argument that need rules of their own. A product with another
   * curve needs none, since that one moves little, and this curve's rule holds the whole.
   */
  private static List<Expr> bentParts(Expr argument, int depth) {
    List<Expr> parts = argument.operands();
    boolean straight =
        argument.op() == Op.ADD
            || (argument.op() == Op.MULTIPLY
                && parts.stream().anyMatch(factor -> isProductOfCurves(factor, 0)));
    return straight && depth < 4
        ? parts.stream().flatMap(part -> bentParts(part, depth + 1).stream()).toList()
        : List.of(argument);
  }

  /** Each of those moves by a few percent at most, so their product is nearly straight. */
  private static boolean isProductOfCurves(Expr y, int depth) {
    return y.op() == Op.CURVE
        || y.updateRate() != UpdateRate.STEP
        || (y.op() == Op.MULTIPLY
            && depth < 3
            && y.operands().stream().allMatch(factor -> isProductOfCurves(factor, depth + 1)));
  }

  private static StepLimit corner(Expr x, Expr dx) {
    Expr end = x.plus(dx);
    Expr past = x.ifPositive(end.negated(), end).plus(-1e-12);
    Expr share = x.negated().over(dx).times(0.999).plus(0.001);
    return new StepLimit(
        past.ifPositive(Expr.of(UNSOLVED), Expr.ZERO), past.ifPositive(share, Expr.ONE));
  }

  /** A step from one flat side of a curve to the other stops in its middle. */
  private static Expr throughMiddle(Expr x, Expr dx) {
    Expr across = x.times(x.plus(dx)).negated().min(x.through(Op.ABS).plus(-1));
    return across.ifPositive(x.negated().over(dx), Expr.ONE);
  }
}
