package dev.halfstep.netlist.algebra;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An expression. Immutable, and equal only to itself. Constants are folded as it is built, and
 * factors that change seldom are drawn together.
 */
public final class Expr {
  /** The constant 0. */
  public static final Expr ZERO = of(0);

  /** The constant 1. */
  public static final Expr ONE = of(1);

  /** What keeps a divisor, or the base of a power, above 0. */
  public static final Expr TINY = of(1e-30);

  private static final int NO_SLOT = -1;

  private static final Comparator<Expr> EARLIEST_FIRST =
      Comparator.comparing(Expr::updateRate).thenComparingInt(Expr::latency);

  private final Op op;
  private final List<Expr> operands;

  /** A constant's value, or a leaf's argument. */
  private final double number;

  private final UpdateRate updateRate;
  private final int latency;
  private final int depth;
  private final Bounds bounds;
  private final @Nullable Table table;

  private Expr(Op op, double number, UpdateRate own, Expr... operands) {
    this(op, number, null, own, operands);
  }

  private Expr(Op op, double number, @Nullable Table table, UpdateRate own, Expr... operands) {
    this.table = table;
    this.op = op;
    this.number = number;
    this.operands = List.of(operands);
    UpdateRate fastest = own;
    int longest = 0;
    int deepest = 0;
    for (Expr operand : operands) {
      fastest = operand.updateRate.compareTo(fastest) > 0 ? operand.updateRate : fastest;
      longest = Math.max(longest, operand.latency);
      deepest = Math.max(deepest, operand.depth);
    }
    updateRate = fastest;
    latency = updateRate == UpdateRate.STEP ? longest + op.latency : 0;
    depth = deepest + 1;
    bounds =
        op == Op.CONSTANT
            ? new Bounds(number, number)
            : op == Op.LEAF ? Bounds.ANY : Bounds.of(op, operands);
  }

  /** Returns a constant. */
  public static Expr of(double value) {
    return new Expr(Op.CONSTANT, value, UpdateRate.NEVER);
  }

  /** Returns an entry of the array that is handed over at an update rate. */
  public static Expr argument(int index, UpdateRate updateRate) {
    return new Expr(Op.LEAF, index, updateRate);
  }

  /** Returns a new variable, which keeps its value from one step to the next. */
  public static Expr cell() {
    return new Expr(Op.LEAF, NO_SLOT, UpdateRate.STEP);
  }

  /** Returns an operation on a table. The number is that of an entry. */
  static Expr ofTable(Op op, Table table, int number, Expr... operands) {
    return new Expr(op, number, table, UpdateRate.NEVER, operands);
  }

  /** Returns the table that it reads, if any. */
  public @Nullable Table table() {
    return table;
  }

  /** Returns its operation. */
  public Op op() {
    return op;
  }

  public List<Expr> operands() {
    return operands;
  }

  /** Returns a constant's value, an argument's index, or −1 for a cell. */
  public double number() {
    return number;
  }

  /** Returns how often it can change. */
  public UpdateRate updateRate() {
    return updateRate;
  }

  /** Returns roughly how many cycles into a step it is known. */
  public int latency() {
    return latency;
  }

  /** Returns how deeply it is nested. */
  public int depth() {
    return depth;
  }

  /** Returns what it stays within, whatever its leaves are. */
  public Bounds bounds() {
    return bounds;
  }

  public boolean isConstant() {
    return op == Op.CONSTANT;
  }

  /** Returns whether it is the given constant. */
  public boolean is(double value) {
    return isConstant() && number == value;
  }

  /** Returns an operation on operands. */
  public static Expr apply(Op op, List<Expr> operands) {
    Expr first = operands.get(0);
    return switch (op) {
      case ADD -> first.plus(operands.get(1));
      case NEGATE -> first.negated();
      case MULTIPLY -> first.times(operands.get(1));
      case DIVIDE -> first.over(operands.get(1));
      case SELECT -> first.ifPositive(operands.get(1), operands.get(2));
      case LOG -> first.logarithm();
      default -> first.through(op);
    };
  }

  private static Expr node(Op op, Expr... operands) {
    Expr made = new Expr(op, 0, UpdateRate.NEVER, operands);
    return made.updateRate == UpdateRate.NEVER
        ? of(op.of(operands[0].number, operands[operands.length - 1].number, 0))
        : made;
  }

  /** Returns a sum in which what is known last is added last. */
  public static Expr sum(Collection<Expr> terms) {
    return terms.stream().sorted(EARLIEST_FIRST).reduce(ZERO, Expr::plus);
  }

  /** Returns the sum. */
  public Expr plus(Expr other) {
    if (op == Op.NEGATE && other.op == Op.NEGATE) {
      return negated().plus(other.negated()).negated();
    }
    return is(0) ? other : other.is(0) ? this : node(Op.ADD, this, other);
  }

  /** Returns the sum. */
  public Expr plus(double other) {
    return plus(of(other));
  }

  /** Returns the difference. */
  public Expr minus(Expr other) {
    return plus(other.negated());
  }

  /** Returns the negative. A product takes the sign into its earlier factor, where it is free. */
  public Expr negated() {
    if (op == Op.NEGATE) {
      return operands.get(0);
    }
    boolean free = op == Op.MULTIPLY && operands.get(0).updateRate.compareTo(updateRate) < 0;
    return free ? operands.get(0).negated().times(operands.get(1)) : node(Op.NEGATE, this);
  }

  /** Returns the product. */
  public Expr times(Expr other) {
    boolean inOrder = EARLIEST_FIRST.compare(this, other) <= 0;
    Expr early = inOrder ? this : other;
    Expr late = inOrder ? other : this;
    if (is(0) || other.is(0)) {
      return ZERO;
    }
    if (early.is(1) || early.is(-1)) {
      return early.is(1) ? late : late.negated();
    }
    if (late.op == Op.NEGATE && early.updateRate.compareTo(late.updateRate) < 0) {
      return early.negated().times(late.negated());
    }
    if (late.op == Op.MULTIPLY && early.updateRate.compareTo(late.updateRate) < 0) {
      Expr inner = late.operands.get(0);
      if (inner.updateRate.compareTo(late.updateRate) < 0) {
        return early.times(inner).times(late.operands.get(1));
      }
    }
    return node(Op.MULTIPLY, early, late);
  }

  /** Returns the product. */
  public Expr times(double other) {
    return times(of(other));
  }

  /** Returns the quotient. */
  public Expr over(Expr other) {
    if (is(0) && !other.is(0)) {
      return ZERO;
    }
    return other.updateRate.compareTo(updateRate) < 0
        ? times(ONE.over(other))
        : node(Op.DIVIDE, this, other);
  }

  public Expr squared() {
    return times(this);
  }

  /** Returns one expression where this is above zero, and otherwise another. */
  public Expr ifPositive(Expr then, Expr otherwise) {
    if (isConstant()) {
      return number > 0 ? then : otherwise;
    }
    if (bounds.low() > 0 || bounds.high() <= 0) {
      return bounds.low() > 0 ? then : otherwise;
    }
    boolean same = then.isConstant() && otherwise.is(then.number);
    return same ? then : node(Op.SELECT, this, then, otherwise);
  }

  /** Returns the higher of two. */
  public Expr max(Expr other) {
    return minus(other).ifPositive(this, other);
  }

  /** Returns the lower of two. */
  public Expr min(Expr other) {
    return minus(other).ifPositive(other, this);
  }

  public Expr through(Op function) {
    if (function == Op.ABS && bounds.low() >= 0) {
      return this;
    }
    return node(function, this);
  }

  /** Returns its natural logarithm. That of 1 + eˣ is one operation, which does not overflow. */
  public Expr logarithm() {
    for (int i = 0; op == Op.ADD && i < 2; i++) {
      if (operands.get(i).is(1) && operands.get(1 - i).op == Op.EXP) {
        return operands.get(1 - i).operands.get(0).through(Op.SOFTPLUS);
      }
    }
    return through(Op.LOG);
  }

  /** Returns a power of it, where it is positive. */
  public Expr toThe(Expr power) {
    if (power.is(1) || power.is(0.5)) {
      return power.is(1) ? this : through(Op.SQRT);
    }
    return through(Op.LOG).times(power).through(Op.EXP);
  }
}
