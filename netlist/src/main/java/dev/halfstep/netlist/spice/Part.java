package dev.halfstep.netlist.spice;

import dev.halfstep.netlist.algebra.Expr;
import dev.halfstep.netlist.device.Card;
import dev.halfstep.netlist.network.NetworkBuilder;
import dev.halfstep.spice.syntax.Cursor;
import dev.halfstep.spice.syntax.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** The line of one part, while it is being read. */
final class Part {
  final Scope scope;
  final Statement where;
  final Cursor line;
  final NetworkBuilder builder;

  /** As it is written, after the names of the subcircuits that it is in. */
  final String name;

  Part(Scope scope, Statement where) {
    this.scope = scope;
    this.where = where;
    line = new Cursor(where);
    builder = scope.assembly.builder;
    name = scope.prefix + line.word("a part's name");
  }

  int[] nodes(int count) {
    return scope.nodes(line, count);
  }

  double number() {
    return Evaluator.number(line, scope);
  }

  /** Takes a value that may follow the controls. */
  Expr setting() {
    return Evaluator.setting(line, scope);
  }

  /** Moves past brackets, and returns whether a value comes next, and not a word. */
  boolean hasNumber() {
    while (!line.isAtEnd() && (line.accept("(") || line.accept(")"))) {
      scope.assembly.spend(where);
    }
    return !line.isAtEnd() && !Character.isLetter(line.peek());
  }

  /** Takes values, in brackets or not, until a word comes. */
  List<Double> numbers() {
    return settings().stream().map(value -> FixedValue.constant(value, where)).toList();
  }

  /** Takes values that may follow the controls, in brackets or not, until a word comes. */
  List<Expr> settings() {
    List<Expr> settings = new ArrayList<>();
    while (hasNumber()) {
      settings.add(setting());
    }
    return settings;
  }

  void warn(String sentence) {
    scope.assembly.diagnostics.warn(where, sentence);
  }

  /**
   * Takes the rest of the line as parameters, hands them to a builder, and names those it leaves.
   */
  void finish(Consumer<Card> builder) {
    Card card = Fields.ofPart(line, scope);
    builder.accept(card);
    Fields.warnOfUnread(card, where, scope.assembly);
  }

  /**
   * Hands the rest of the line to a builder, and names the part's and the model's unused
   * parameters.
   */
  void finish(Model model, Consumer<Card> builder) {
    finish(builder);
    Fields.warnOfUnread(model.card(), model.where(), scope.assembly);
  }

  int hold(int[] nodes, Expr volts) {
    return scope.assembly.hold(name, nodes[0], nodes[1], volts, where);
  }
}
