package dev.halfstep.netlist.spice;

import dev.halfstep.netlist.network.UnknownPair;
import dev.halfstep.spice.syntax.Cursor;
import dev.halfstep.spice.syntax.SpiceException;
import dev.halfstep.spice.syntax.Statement;
import dev.halfstep.support.Spelling;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads {@code .ic}. What it cannot use gets a warning, since the circuit plays without it. */
final class InitialConditions {
  private InitialConditions() {}

  /** Every part must have been read. */
  static void read(Statement statement, Scope scope) {
    try {
      for (Cursor line = statement.rest(); !line.isAtEnd(); ) {
        take(line, scope);
      }
    } catch (SpiceException fault) {
      scope.assembly.diagnostics.warn(fault, "the rest of this .ic is ignored");
    }
  }

  /** Reads a part's {@code ic=}, which in SPICE counts only if {@code .tran} has {@code uic}. */
  static void readField(Part part, int plus, int minus) {
    Cursor line = part.line.copy();
    if (part.scope.assembly.usesPartsConditions
        && line.take(Pattern.compile("(?i).*?\\bic *+=")) != null) {
      part.builder.startAt(plus, minus, Evaluator.number(line, part.scope));
    }
  }

  private static void take(Cursor line, Scope scope) {
    boolean voltage = line.acceptWord("v");
    if (!voltage && !line.acceptWord("i")) {
      throw line.unexpected("v(node)= or i(inductor)=");
    }
    line.expect("(");
    int plus = find(line, scope, voltage);
    int minus = voltage && line.peek() != ')' ? find(line, scope, true) : UnknownPair.GROUND;
    line.expect(")");
    line.accept("=");
    scope.assembly.builder.startAt(plus, minus, Evaluator.number(line, scope));
  }

  /** LTspice puts a colon after a subcircuit's name, and ngspice a full stop. */
  private static int find(Cursor line, Scope scope, boolean node) {
    String written = line.word("a name");
    return Stream.of(written, written.replace(':', '.'))
        .flatMap(
            name ->
                (node ? scope.findNode(name) : scope.assembly.findBranch(scope.prefix + name))
                    .stream())
        .findFirst()
        .orElseThrow(
            () ->
                line.statement.fault(
                    "there is no " + (node ? "node " : "inductor ") + Spelling.quote(written)));
  }
}
