package dev.halfstep.spice.document;

import dev.halfstep.spice.syntax.Cursor;
import dev.halfstep.spice.syntax.Note;
import dev.halfstep.spice.syntax.Statement;
import dev.halfstep.support.Spelling;
import java.util.ArrayList;
import java.util.List;

/** Makes one circuit a subcircuit of another. */
public final class Subcircuits {
  private Subcircuits() {}

  /**
   * Returns a circuit in which a name stands for another, with its input and its output as pins.
   * The inner one's ports are Vin and out, unless it states others.
   *
   * @param where the line that asks for it
   */
  public static CircuitDocument define(
      CircuitDocument outer, String name, CircuitDocument inner, Statement where) {
    Hints hints = inner.hints();
    String input = hints.input() == null ? "vin" : Statement.fold(hints.input().name());
    String output = hints.output() == null ? "out" : hints.output().name();
    Statement source =
        inner.statements().stream()
            .filter(line -> line.keyword().equals(input))
            .findFirst()
            .orElseThrow(() -> where.fault(Spelling.quote(name) + " has no input"));
    Cursor nodes = source.rest();
    String plus = nodes.word();
    List<Note> notes = new ArrayList<>(inner.notes());
    if (!nodes.word().equals("0")) {
      notes.add(source.fault("to be included, it needs an input that goes to ground").note());
    }
    if (hints.dialect() != null
        && outer.hints().dialect() != null
        && hints.dialect() != outer.dialect()) {
      notes.add(warning(where, "its powers follow the dialect of the circuit that includes it"));
    }
    if (outer.statements().stream().noneMatch(line -> calls(line, name))) {
      notes.add(
          warning(
              where,
              "no part uses this circuit; add a line such as: X1 in out " + Cursor.asWord(name)));
    }
    List<Statement> lines = new ArrayList<>();
    lines.add(where.withText(String.join(" ", ".subckt", Cursor.asWord(name), plus, output)));
    inner.statements().stream().filter(line -> !line.equals(source)).forEach(lines::add);
    lines.add(where.withText(".ends"));
    List<ControlHint> controls =
        hints.controls().stream().map(hint -> hint.within(Statement.fold(name))).toList();
    return outer
        .plus(lines, Hints.of(controls), notes)
        .withDefaults(new Hints(null, null, hints.dialect(), null, List.of()));
  }

  private static boolean calls(Statement line, String name) {
    return line.keyword().startsWith("x")
        && Statement.fold(line.text()).contains(Statement.fold(name));
  }

  private static Note warning(Statement where, String sentence) {
    return new Note(where.place(), Note.Kind.WARNING, sentence);
  }
}
