package dev.halfstep.netlist.spice;

import dev.halfstep.netlist.algebra.Expr;
import dev.halfstep.spice.syntax.Cursor;
import dev.halfstep.spice.syntax.Formula;
import dev.halfstep.spice.syntax.FormulaParser;
import dev.halfstep.spice.syntax.SpiceException;
import dev.halfstep.spice.syntax.Statement;
import dev.halfstep.support.Spelling;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The parameters of one {@link Scope}. Each is worked out when it is first needed, in any order. As
 * in ngspice, a subcircuit sees those of its callers, and a value on an X line sees the
 * subcircuit's own first.
 */
final class Parameters {
  /** One assignment. */
  private static final class Parameter {
    private final String name;
    private final Cursor formula;
    private final Parameters owner;

    /** Whether it is on the X line. */
    private final boolean passed;

    private @Nullable Expr value;
    private @Nullable SpiceException fault;
    private Formula.@Nullable Literal milli;

    private Parameter(String name, Cursor formula, Parameters owner, boolean passed) {
      this.name = name;
      this.formula = formula;
      this.owner = owner;
      this.passed = passed;
    }
  }

  /** Ends a formula that needs another parameter first, so that a long chain takes no stack. */
  private static final class Needs extends RuntimeException {
    private static final long serialVersionUID = 1;
    private final transient Parameter parameter;

    Needs(Parameter parameter) {
      super(null, null, false, false);
      this.parameter = parameter;
    }
  }

  private final Scope scope;
  private final @Nullable Parameters outer;
  private final Map<String, Parameter> byName = new HashMap<>();

  /** Those of any scope that are being worked out, each waiting for the next. */
  private final Deque<Parameter> waiting;

  private final Set<Parameter> isWaiting;

  Parameters(Scope scope, @Nullable Parameters outer) {
    this.scope = scope;
    this.outer = outer;
    waiting = outer == null ? new ArrayDeque<>() : outer.waiting;
    isWaiting = outer == null ? new HashSet<>() : outer.isWaiting;
  }

  /** Notes the assignments from a cursor on. A later one replaces an earlier one. */
  void define(Cursor line) {
    while (!line.isAtEnd()) {
      Parameter parameter = take(line, false);
      Parameter earlier = byName.get(parameter.name);
      if (earlier == null || !earlier.passed) {
        byName.put(parameter.name, parameter);
      }
    }
  }

  /** Notes those of an X line, and returns their names. */
  List<String> pass(Cursor line) {
    List<String> names = new ArrayList<>();
    while (!line.isAtEnd()) {
      Parameter parameter = take(line, true);
      byName.put(parameter.name, parameter);
      names.add(parameter.name);
    }
    return names;
  }

  private Parameter take(Cursor line, boolean passed) {
    scope.assembly.spend(line.statement);
    FormulaParser.Definition definition = FormulaParser.definition(line);
    return new Parameter(Statement.fold(definition.name()), definition.formula(), this, passed);
  }

  /** Returns a parameter's value, if there is one of that name. */
  Optional<Expr> value(String name) {
    Parameter own = byName.get(name);
    Parameter callers = outer == null ? null : outer.innermost(name);
    if (own == null || (callers != null && isCircular(own))) {
      return callers == null ? Optional.empty() : callers.owner.value(name);
    }
    Parameter reader = waiting.peek();
    if (callers != null
        && reader != null
        && reader.passed
        && equals(reader.owner)
        && !own.formula.mentions(name)) {
      scope.assembly.diagnostics.warn(
          reader.formula.statement,
          Spelling.quote(name)
              + " here is the subcircuit's own, as in ngspice, and not the one outside it");
    }
    return Optional.of(evaluate(own));
  }

  private @Nullable Parameter innermost(String name) {
    Parameter own = byName.get(name);
    return own != null || outer == null ? own : outer.innermost(name);
  }

  /** In {@code a={2*a}} the second is the caller's, and so is the first b in {@code a=b b=a}. */
  private boolean isCircular(Parameter wanted) {
    Parameter reader = waiting.peek();
    return isWaiting.contains(wanted)
        || (reader != null
            && reader.passed
            && wanted.value == null
            && wanted.formula.mentions(reader.name));
  }

  private Expr evaluate(Parameter wanted) {
    if (wanted.value == null && wanted.fault == null) {
      if (isWaiting.contains(wanted)) {
        throw circleFrom(wanted);
      }
      if (!waiting.isEmpty()) {
        throw new Needs(wanted);
      }
      resolve(wanted);
    }
    if (wanted.fault != null) {
      throw wanted.fault;
    }
    if (wanted.milli != null) {
      scope.assembly.milli = wanted.milli;
    }
    return Objects.requireNonNull(wanted.value);
  }

  private void resolve(Parameter wanted) {
    Formula.Literal before = scope.assembly.milli;
    await(wanted);
    try {
      while (!waiting.isEmpty()) {
        Parameter next = waiting.element();
        try {
          scope.assembly.milli = null;
          Expr written = Evaluator.assigned(next.formula.copy(), next.owner.scope);
          next.value =
              scope.assembly.controls.parameter(
                  next.owner.scope.instance(),
                  next.name,
                  written,
                  next.formula.statement,
                  end -> Evaluator.number(new Cursor(end), next.owner.scope));
          next.milli = scope.assembly.milli;
          isWaiting.remove(waiting.pop());
        } catch (Needs needs) {
          await(needs.parameter);
        }
      }
    } catch (SpiceException fault) {
      waiting.forEach(each -> each.fault = fault);
    } finally {
      scope.assembly.milli = before;
      waiting.clear();
      isWaiting.clear();
    }
  }

  private void await(Parameter parameter) {
    waiting.push(parameter);
    isWaiting.add(parameter);
  }

  private SpiceException circleFrom(Parameter first) {
    List<String> others =
        waiting.stream().takeWhile(each -> !each.equals(first)).map(each -> each.name).toList();
    return first.formula.statement.fault(
        Spelling.quote(first.name)
            + " is defined by itself"
            + (others.isEmpty() ? "" : ", in a circle with " + SpiceException.some(others)));
  }
}
