package dev.halfstep.netlist.spice;

import dev.halfstep.netlist.algebra.Expr;
import dev.halfstep.netlist.algebra.Op;
import dev.halfstep.spice.document.Dialect;
import dev.halfstep.spice.syntax.Statement;
import java.util.Collections;

/** The powers in one statement, by the rules of a {@link Dialect}. */
record Powers(Assembly assembly, Statement where) {
  private static final int MOST_MULTIPLIED = 8;

  /** Returns {@code x**y}, {@code x^y} or {@code pow(x,y)}. */
  Expr plain(Expr base, Expr power) {
    Expr size = ofSize(base, power);
    if (base.bounds().low() >= 0 || (power.isConstant() && power.number() % 2 == 0)) {
      return size;
    }
    if (!isLtspice("a power drops the sign of its base, and in LTspice and KiCad it does not")) {
      return size;
    }
    if (power.isConstant()
        && power.number() > 0
        && power.number() <= MOST_MULTIPLIED
        && power.number() % 1 == 0) {
      return multiplied(base, (int) power.number());
    }
    // Of a negative base, a power that is not whole is 0.
    Expr whole = power.through(Op.FLOOR);
    Expr odd = whole.minus(whole.times(0.5).through(Op.FLOOR).times(2));
    Expr sign = power.minus(whole).ifPositive(Expr.ZERO, odd.times(-2).plus(1));
    return base.negated().ifPositive(size.times(sign), size);
  }

  /** Returns {@code pwr(x,y)}. */
  Expr pwr(Expr base, Expr power) {
    return base.bounds().low() >= 0
            || isLtspice("pwr keeps the sign of its base, and in LTspice and KiCad it does not")
        ? ofSize(base, power)
        : signed(base, power);
  }

  /** Returns {@code pwrs(x,y)}, which keeps the sign. */
  static Expr signed(Expr base, Expr power) {
    return ofSize(base, power).times(base.negated().ifPositive(Expr.of(-1), Expr.ONE));
  }

  private boolean isLtspice(String difference) {
    if (assembly.dialect == Dialect.UNDECIDED) {
      assembly.diagnostics.warn(
          where,
          "as in ngspice, "
              + difference
              + "; to choose, add '* halfstep: dialect=ngspice' or 'dialect=ltspice'");
    }
    return assembly.dialect == Dialect.LTSPICE;
  }

  private static Expr ofSize(Expr base, Expr power) {
    Expr size = base.through(Op.ABS);
    if (base.isConstant() && power.isConstant()) {
      return Expr.of(Math.pow(size.number(), power.number()));
    }
    for (int n = 0; n <= MOST_MULTIPLIED; n++) {
      if (power.is(n)) {
        return multiplied(n % 2 == 0 ? base : size, n);
      }
    }
    return size.plus(Expr.TINY).toThe(power);
  }

  private static Expr multiplied(Expr factor, int times) {
    return Collections.nCopies(times, factor).stream().reduce(Expr.ONE, Expr::times);
  }
}
