package dev.halfstep.netlist.network;

import dev.halfstep.netlist.algebra.Expr;
import dev.halfstep.netlist.algebra.UpdateRate;

/**
 * Where each value is in the array that sets a circuit up for a method and a step h. The method
 * forms each store's next memory as a·q − b·r − c·q₋₁.
 */
public final class StepSettings {
  /** 1/h. */
  public static final int RATE = 0;

  public static final int A = 1;
  public static final int MINUS_B = 2;
  public static final int MINUS_C = 3;

  /** The junctions' knees follow in their order. */
  public static final int FIRST_KNEE = 4;

  private StepSettings() {}

  /** Returns what stands for one of them in an expression. */
  public static Expr at(int index) {
    return Expr.argument(index, UpdateRate.SETUP);
  }
}
