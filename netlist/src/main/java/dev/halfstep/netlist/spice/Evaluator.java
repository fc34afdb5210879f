package dev.halfstep.netlist.spice;

import dev.halfstep.netlist.algebra.Expr;
import dev.halfstep.netlist.network.UnknownPair;
import dev.halfstep.spice.syntax.Cursor;
import dev.halfstep.spice.syntax.Formula;
import dev.halfstep.spice.syntax.FormulaParser;
import dev.halfstep.spice.syntax.SpiceException;
import dev.halfstep.spice.syntax.Statement;
import dev.halfstep.support.Spelling;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads formulas, and makes expressions of them with what each name means in a scope. */
final class Evaluator {
  private static final int MOST_DEPTH = 200;

  private final Statement where;
  private final Scope scope;
  private final Map<String, Expr> arguments;

  /** The functions whose bodies it is within, outermost first. */
  private final List<Statement> callers;

  private int nesting;

  private Evaluator(
      Statement where, Scope scope, Map<String, Expr> arguments, List<Statement> callers) {
    this.where = where;
    this.scope = scope;
    this.arguments = arguments;
    this.callers = callers;
  }

  private static Expr of(Formula formula, Statement where, Scope scope) {
    return new Evaluator(where, scope, Map.of(), List.of()).evaluate(formula);
  }

  /** Takes a whole expression. */
  static Expr read(Cursor cursor, Scope scope) {
    return of(FormulaParser.whole(cursor), cursor.statement, scope);
  }

  /** Takes one that must be followed by another assignment, or by nothing. */
  static Expr assigned(Cursor cursor, Scope scope) {
    Expr value = read(cursor, scope);
    if (!cursor.isAssignment()) {
      cursor.expectEnd();
    }
    return value;
  }

  /** Takes one value of a row of them: a number, a name, or an expression in brackets. */
  static Expr value(Cursor cursor, Scope scope) {
    return of(FormulaParser.value(cursor), cursor.statement, scope);
  }

  /** Takes such a value, which must be a finite constant. */
  static double number(Cursor cursor, Scope scope) {
    return FixedValue.constant(value(cursor, scope), cursor.statement);
  }

  /** Takes such a value, which must be constant or follow only the controls. */
  static Expr setting(Cursor cursor, Scope scope) {
    return FixedValue.setting(value(cursor, scope), cursor.statement);
  }

  /** Works out the test of an {@code .if}, where one equals sign compares too. */
  static boolean isTrue(Statement test, Scope scope) {
    String text = test.text().replaceAll("(?<![=<>!])=(?!=)", "==");
    return FixedValue.constant(assigned(test.withText(text).rest(), scope), test) != 0;
  }

  private Expr evaluate(Formula formula) {
    if (formula instanceof Formula.Chain chain) {
      Expr value = evaluate(chain.first());
      for (Formula.Link link : chain.links()) {
        value = shallow(operate(link.operator(), value, evaluate(link.operand())));
      }
      return value;
    } else if (formula instanceof Formula.Conditional choice) {
      return Functions.truth(evaluate(choice.test()))
          .ifPositive(nested(choice.then()), nested(choice.otherwise()));
    } else if (formula instanceof Formula.Signed signed) {
      Expr value = nested(signed.operand());
      return switch (signed.sign()) {
        case '-' -> value.negated();
        case '!' -> Expr.ONE.minus(Functions.truth(value));
        default -> value;
      };
    }
    scope.assembly.spend(where);
    return operand(formula);
  }

  private Expr operate(String operator, Expr left, Expr right) {
    return operator.equals("**")
        ? new Powers(scope.assembly, where).plain(left, right)
        : Functions.operate(operator, left, right);
  }

  private Expr operand(Formula formula) {
    if (formula instanceof Formula.Literal number) {
      scope.assembly.milli = number.thousandths().isEmpty() ? scope.assembly.milli : number;
      return Expr.of(number.value());
    } else if (formula instanceof Formula.Group group) {
      return nested(group.inner());
    } else if (formula instanceof Formula.Name name) {
      return shallow(named(name.name()));
    } else if (formula instanceof Formula.Current current) {
      return scope.currentThrough(current.part(), where);
    } else if (formula instanceof Formula.Voltage voltage) {
      int[] nodes =
          voltage.nodes().stream().mapToInt(node -> scope.readNode(node, where)).toArray();
      return scope.assembly.builder.across(
          nodes[0], nodes.length > 1 ? nodes[1] : UnknownPair.GROUND);
    }
    return shallow(call((Formula.Call) formula));
  }

  /** The parser's limit holds for one line, and this one for the functions that it calls too. */
  private Expr nested(Formula inner) {
    if (++nesting > FormulaParser.MOST_NESTING) {
      throw FormulaParser.tooDeep(where);
    }
    Expr value = shallow(evaluate(inner));
    nesting--;
    return value;
  }

  private Expr shallow(Expr value) {
    if (value.depth() > MOST_DEPTH) {
      throw where.overLimit("the formula is over the limit of " + MOST_DEPTH + " operations deep");
    }
    return value;
  }

  private Expr named(String name) {
    return Optional.ofNullable(arguments.get(name))
        .or(() -> scope.parameters.value(name))
        .or(() -> Functions.constant(name))
        .orElseThrow(() -> where.fault("there is no parameter " + Spelling.quote(name)));
  }

  private Expr call(Formula.Call call) {
    List<Expr> values = call.arguments().stream().map(this::nested).toList();
    Optional<Scope.Definition> defined = scope.find(Block.Kind.FUNCTION, call.function(), where);
    return defined.isPresent()
        ? expand(defined.get().statement(), values)
        : Functions.call(call.function(), values, scope.assembly, where);
  }

  private Expr expand(Statement line, List<Expr> values) {
    refuseCircle(line);
    FormulaParser.Function function = FormulaParser.function(line);
    List<String> names = function.arguments();
    if (names.size() != values.size()) {
      throw where.fault(Spelling.quote(function.name()) + " takes " + names.size() + " arguments");
    }
    Map<String, Expr> given = new HashMap<>();
    for (int i = 0; i < names.size(); i++) {
      given.put(names.get(i), values.get(i));
    }
    Evaluator inner =
        new Evaluator(
            line, scope, given, Stream.concat(callers.stream(), Stream.of(line)).toList());
    inner.nesting = nesting;
    return inner.nested(function.body());
  }

  private void refuseCircle(Statement function) {
    List<String> circle =
        callers.stream()
            .dropWhile(each -> !each.equals(function))
            .map(each -> each.rest().word())
            .toList();
    if (!circle.isEmpty()) {
      throw function.fault(
          circle.size() == 1
              ? "the function " + SpiceException.some(circle) + " calls itself"
              : "the functions " + SpiceException.some(circle) + " call each other in a circle");
    }
  }
}
