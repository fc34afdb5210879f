package dev.halfstep.spice.syntax;

import java.util.List;

/**
 * A formula as a tree. {@link FormulaParser} makes one. Names of parameters and functions are
 * folded.
 */
public sealed interface Formula {
  /**
   * A number.
   *
   * @param thousandths its digits if its scale is a capital M, which may be meant as mega; or else
   *     nothing
   */
  record Literal(double value, String written, String thousandths) implements Formula {}

  /** A parameter, an argument or a constant. */
  record Name(String name) implements Formula {}

  /** A formula in brackets, braces or quotes. */
  record Group(Formula inner) implements Formula {}

  /** A formula after a plus, a minus or a logical not. */
  record Signed(char sign, Formula operand) implements Formula {}

  /** Operators that bind alike, from left to right. A long sum is thus no deep tree. */
  record Chain(Formula first, List<Link> links) implements Formula {}

  /** An operator, with {@code **} for both ways to write a power, and what is on its right. */
  record Link(String operator, Formula operand) {}

  /** {@code test ? then : otherwise}. */
  record Conditional(Formula test, Formula then, Formula otherwise) implements Formula {}

  /** A function with its arguments. */
  record Call(String function, List<Formula> arguments) implements Formula {}

  /** The voltage between two nodes, or of one to ground. */
  record Voltage(List<String> nodes) implements Formula {}

  /** The current through a source or an inductor. */
  record Current(String part) implements Formula {}
}
