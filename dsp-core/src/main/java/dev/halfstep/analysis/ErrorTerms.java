package dev.halfstep.analysis;

import dev.halfstep.circuit.Circuit;
import dev.halfstep.circuit.StateSpace;
import dev.halfstep.method.Method;
import dev.halfstep.solver.Equations;
import java.util.Arrays;

/**
 * The leading terms of one step's error, exact less computed, in a circuit of one state.
 *
 * @param third the coefficient of T³: TM (16) and (17), or with a moving input (25) and (26)
 * @param fourth the coefficient of T⁴, for a constant input
 */
public record ErrorTerms(double third, double fourth) {
  /**
   * Returns the terms of the trapezoid or the midpoint rule.
   *
   * <p>For the trapezoid rule's fourth term, TM (16) prints the weights 1, 4 and 1. Those belong to
   * the residual of the exact solution; the error of a step has 1, 5 and 2, which are used here.
   *
   * @param circuit a circuit of one state
   * @param method the trapezoid or the midpoint rule
   * @param state x
   * @param input the input in volts, then optionally its first and second derivatives
   */
  public static ErrorTerms of(Circuit circuit, Method method, double state, double... input) {
    StateSpace form = circuit.stateSpace();
    if (form.states() != 1 || (method != Method.TRAPEZOID && method != Method.MIDPOINT)) {
      throw new IllegalArgumentException(
          "error terms are known for the trapezoid and midpoint rules on one state");
    }
    Equations equations = new Equations(form);
    equations.evaluate(new double[] {state}, 0);
    double[] u =
        Arrays.stream(Arrays.copyOf(input, 3)).map(value -> form.input(0) * value).toArray();
    double f = u[0] - equations.scalarDerivative(0, state);
    double f1 = -equations.scalarDerivative(1, state);
    double f2 = -equations.scalarDerivative(2, state);
    double f3 = -equations.scalarDerivative(3, state);
    double shared = -((f * f1 + u[1]) * f1 + u[2]) / 12;
    return method == Method.TRAPEZOID
        ? new ErrorTerms(
            shared - f * f * f2 / 12,
            -(f * f * f * f3 + 5 * f * f * f1 * f2 + 2 * f * f1 * f1 * f1) / 24)
        : new ErrorTerms(
            shared + f * f * f2 / 24,
            (f * f * f * f3 - f * f * f1 * f2 - 4 * f * f1 * f1 * f1) / 48);
  }
}
