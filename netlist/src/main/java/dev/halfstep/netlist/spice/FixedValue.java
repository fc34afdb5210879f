package dev.halfstep.netlist.spice;

import dev.halfstep.netlist.algebra.Expr;
import dev.halfstep.netlist.algebra.UpdateRate;
import dev.halfstep.spice.syntax.Statement;

/** Refuses an expression that varies where a statement needs a value that does not. */
final class FixedValue {
  private FixedValue() {}

  /** Returns a value that is constant, or follows only the controls. */
  static Expr setting(Expr value, Statement where) {
    return value.updateRate() == UpdateRate.KNOB ? value : Expr.of(constant(value, where));
  }

  /** Returns a value that is a finite constant. */
  static double constant(Expr value, Statement where) {
    if (value.updateRate() == UpdateRate.KNOB) {
      throw where.fault(
          "a control cannot change this value; give it a parameter that is no control");
    }
    if (!value.isConstant() || !Double.isFinite(value.number())) {
      throw where.fault("a value here must be a finite constant");
    }
    return value.number();
  }
}
