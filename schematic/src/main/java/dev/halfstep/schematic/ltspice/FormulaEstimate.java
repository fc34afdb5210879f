package dev.halfstep.schematic.ltspice;

import dev.halfstep.spice.syntax.Cursor;
import dev.halfstep.spice.syntax.Formula;
import dev.halfstep.spice.syntax.FormulaParser;
import dev.halfstep.spice.syntax.SpiceException;
import dev.halfstep.spice.syntax.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;

/**
 * Works out formulas of parameters, far enough to see how a resistor follows one. What it cannot is
 * NaN, and any mistake is told when the circuit is assembled.
 */
final class FormulaEstimate {
  private static final int MOST_STEPS = 400;
  private static final Formula UNKNOWN = new Formula.Literal(Double.NaN, "", "");

  private final Map<String, Formula> parameters = new HashMap<>();
  private final Map<String, FormulaParser.Function> functions = new HashMap<>();
  private Map<String, Double> varied = Map.of();
  private int stepsLeft;

  /**
   * Takes what a statement defines, and returns the names of any parameters as they are written.
   */
  List<String> define(Statement line) {
    List<String> names = new ArrayList<>();
    try {
      if (line.keyword().equals(".func")) {
        FormulaParser.Function function = FormulaParser.function(line);
        functions.put(Statement.fold(function.name()), function);
      }
      for (Cursor rest = line.rest(); line.keyword().matches("\\.params?") && !rest.isAtEnd(); ) {
        FormulaParser.Definition definition = FormulaParser.definition(rest);
        parameters.put(Statement.fold(definition.name()), parse(definition.formula()));
        names.add(definition.name());
      }
      return names;
    } catch (SpiceException toldLater) {
      return names;
    }
  }

  private static Formula parse(Cursor text) {
    try {
      Formula formula = FormulaParser.whole(text);
      return text.isAtEnd() ? formula : UNKNOWN;
    } catch (SpiceException toldLater) {
      return UNKNOWN;
    }
  }

  /** Returns a parameter's value if that is a plain number, or else NaN. */
  double numberOf(String parameter) {
    Formula formula = parameters.get(parameter);
    while (formula instanceof Formula.Group group) {
      formula = group.inner();
    }
    return formula instanceof Formula.Literal number ? number.value() : Double.NaN;
  }

  /** Returns how the formula that a text is follows a parameter. */
  DoubleUnaryOperator asFunctionOf(String parameter, Statement text) {
    Formula formula = parse(new Cursor(text));
    return value -> {
      varied = Map.of(parameter, value);
      stepsLeft = MOST_STEPS;
      return evaluate(formula, Map.of());
    };
  }

  private double evaluate(Formula formula, Map<String, Double> arguments) {
    if (--stepsLeft < 0) {
      return Double.NaN;
    } else if (formula instanceof Formula.Literal number) {
      return number.value();
    } else if (formula instanceof Formula.Group group) {
      return evaluate(group.inner(), arguments);
    } else if (formula instanceof Formula.Name name) {
      Double given = arguments.getOrDefault(name.name(), varied.get(name.name()));
      return given != null
          ? given
          : evaluate(parameters.getOrDefault(name.name(), UNKNOWN), Map.of());
    } else if (formula instanceof Formula.Signed signed && signed.sign() != '!') {
      return (signed.sign() == '-' ? -1 : 1) * evaluate(signed.operand(), arguments);
    } else if (formula instanceof Formula.Chain chain) {
      double value = evaluate(chain.first(), arguments);
      for (Formula.Link link : chain.links()) {
        value = operate(link.operator(), value, evaluate(link.operand(), arguments));
      }
      return value;
    } else if (formula instanceof Formula.Call call) {
      return call(
          call.function(),
          call.arguments().stream().mapToDouble(each -> evaluate(each, arguments)).toArray());
    }
    return Double.NaN;
  }

  private static double operate(String operator, double left, double right) {
    return switch (operator) {
      case "+" -> left + right;
      case "-" -> left - right;
      case "*" -> left * right;
      case "/" -> left / right;
      case "**" -> Math.pow(left, right);
      default -> Double.NaN;
    };
  }

  private double call(String name, double[] of) {
    FormulaParser.Function own = functions.get(name);
    if (own != null && own.arguments().size() == of.length) {
      Map<String, Double> arguments = new HashMap<>();
      for (int i = 0; i < of.length; i++) {
        arguments.put(own.arguments().get(i), of[i]);
      }
      return evaluate(own.body(), arguments);
    }
    return switch (name + "/" + of.length) {
      case "abs/1" -> Math.abs(of[0]);
      case "sqrt/1" -> Math.sqrt(of[0]);
      case "exp/1" -> Math.exp(of[0]);
      case "ln/1", "log/1" -> Math.log(of[0]);
      case "log10/1" -> Math.log10(of[0]);
      case "pow/2", "pwr/2" -> Math.pow(of[0], of[1]);
      case "min/2" -> Math.min(of[0], of[1]);
      case "max/2" -> Math.max(of[0], of[1]);
      case "limit/3" -> Math.max(Math.min(of[0], of[1]), Math.min(Math.max(of[0], of[1]), of[2]));
      case "if/3" -> Double.isNaN(of[0]) ? Double.NaN : of[0] > 0.5 ? of[1] : of[2];
      default -> Double.NaN;
    };
  }
}
