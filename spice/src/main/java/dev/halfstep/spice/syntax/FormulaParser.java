package dev.halfstep.spice.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads formulas, with the operators of ngspice. */
public final class FormulaParser {
  /** How deep brackets, signs and calls may be. */
  public static final int MOST_NESTING = 60;

  private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\d_.]*+");

  /** The binary operators, loosest first. Within a row, longer signs come before their starts. */
  private static final List<List<String>> OPERATORS =
      List.of(
          List.of("||", "|"),
          List.of("&&", "&"),
          List.of("==", "!=", "<>", "<=", ">=", "<", ">"),
          List.of("+", "-"),
          List.of("*", "/"));

  /** What a {@code .func} line defines, with its arguments folded. */
  public record Function(String name, List<String> arguments, Formula body) {}

  /** A parameter's name as it is written, and its formula, which is read only when it is needed. */
  public record Definition(String name, Cursor formula) {}

  private final Cursor cursor;
  private int nesting;

  private FormulaParser(Cursor cursor) {
    this.cursor = cursor;
  }

  /** Takes a whole formula. */
  public static Formula whole(Cursor cursor) {
    return new FormulaParser(cursor).expression();
  }

  /** Takes one value of a row of them: a number, a name, or a formula in brackets. */
  public static Formula value(Cursor cursor) {
    cursor.isAtEnd();
    boolean negative = !cursor.accept("+") && cursor.accept("-");
    Cursor word = cursor.copy();
    boolean plain = !word.word().isEmpty() && word.peek() != '(';
    Formula value = new FormulaParser(cursor).operand();
    if (plain && !cursor.copy().remainder().equals(word.remainder())) {
      throw cursor.unexpected("a space after the value, or braces around a formula");
    }
    return negative ? new Formula.Signed('-', value) : value;
  }

  /** Takes one of the definitions on a line. LTspice lets the equals sign be left out. */
  public static Definition definition(Cursor line) {
    if (line.copy().word().isEmpty()) {
      throw line.unexpected("a parameter's name");
    }
    String name = line.word();
    return new Definition(name, line.accept("=") ? line.takeFormula() : line.takeBareFormula());
  }

  /** Reads a {@code .func} line. */
  public static Function function(Statement line) {
    Cursor rest = line.rest();
    String name = rest.word();
    List<String> arguments = new ArrayList<>();
    for (rest.expect("("); !rest.accept(")"); ) {
      arguments.add(Statement.fold(rest.word("an argument")));
    }
    rest.accept("=");
    Formula body = whole(rest);
    rest.expectEnd();
    return new Function(name, List.copyOf(arguments), body);
  }

  /** Returns the error of a formula that is nested too deeply. */
  public static SpiceException tooDeep(Statement where) {
    return where.overLimit("formulas are nested over the limit of " + MOST_NESTING);
  }

  private Formula expression() {
    Formula test = binary(0);
    if (!cursor.accept("?")) {
      return test;
    }
    Formula then = nested(this::expression);
    cursor.expect(":");
    return new Formula.Conditional(test, then, nested(this::expression));
  }

  private Formula nested(Supplier<Formula> inner) {
    if (++nesting > MOST_NESTING) {
      throw tooDeep(cursor.statement);
    }
    Formula formula = inner.get();
    nesting--;
    return formula;
  }

  private Formula binary(int row) {
    if (row == OPERATORS.size()) {
      return signed();
    }
    Formula first = binary(row + 1);
    List<Formula.Link> links = new ArrayList<>();
    for (String sign; !(sign = operator(row)).isEmpty(); ) {
      links.add(new Formula.Link(sign, binary(row + 1)));
    }
    return chain(first, links);
  }

  private static Formula chain(Formula first, List<Formula.Link> links) {
    return links.isEmpty() ? first : new Formula.Chain(first, List.copyOf(links));
  }

  private String operator(int row) {
    return OPERATORS.get(row).stream().filter(cursor::accept).findFirst().orElse("");
  }

  /** A sign binds less tightly than a power. */
  private Formula signed() {
    char sign = cursor.peek();
    if (cursor.accept("-") || cursor.accept("+") || cursor.accept("!")) {
      return new Formula.Signed(sign, nested(this::signed));
    }
    Formula base = operand();
    List<Formula.Link> powers = new ArrayList<>();
    while (cursor.accept("**") || cursor.accept("^")) {
      powers.add(
          new Formula.Link(
              "**", cursor.accept("-") ? new Formula.Signed('-', operand()) : operand()));
    }
    return chain(base, powers);
  }

  private Formula operand() {
    for (String pair : List.of("()", "{}", "''", "\"\"")) {
      if (cursor.accept(pair.substring(0, 1))) {
        Formula inner = nested(this::expression);
        cursor.expect(pair.substring(1));
        return new Formula.Group(inner);
      }
    }
    Optional<Formula.Literal> number = Numbers.take(cursor);
    if (number.isPresent()) {
      return number.get();
    }
    Matcher word = cursor.take(NAME);
    if (word == null) {
      throw cursor.unexpected("a value");
    }
    String name = Statement.fold(word.group());
    if (cursor.accept("(")) {
      return nested(() -> call(name, ")"));
    }
    // Some valve libraries put a function's arguments in braces.
    return cursor.acceptAdjacent('{') ? nested(() -> call(name, "}")) : new Formula.Name(name);
  }

  private Formula call(String name, String close) {
    if (name.equals("v") || name.equals("i")) {
      Formula probe = name.equals("v") ? voltage() : new Formula.Current(cursor.word("a source"));
      cursor.expect(")");
      return probe;
    }
    List<Formula> arguments = new ArrayList<>();
    while (!cursor.accept(close)) {
      if (!arguments.isEmpty()) {
        cursor.expect(",");
      }
      arguments.add(expression());
    }
    return new Formula.Call(name, List.copyOf(arguments));
  }

  private Formula voltage() {
    String plus = cursor.word("a node");
    return new Formula.Voltage(
        cursor.peek() == ')' ? List.of(plus) : List.of(plus, cursor.word("a node")));
  }
}
