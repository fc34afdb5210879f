package dev.halfstep.spice.io;

import dev.halfstep.spice.document.CircuitDocument;
import dev.halfstep.spice.document.Hints;
import dev.halfstep.spice.syntax.Lines;
import dev.halfstep.spice.syntax.Note;
import dev.halfstep.spice.syntax.PartLine;
import dev.halfstep.spice.syntax.Statement;
import dev.halfstep.support.Spelling;
import java.util.List;
import java.util.Optional;

/**
 * The models and subcircuits that a circuit has. One that it lacks is taken from the user's folder.
 */
public final class Models {
  private final ModelFolder folder;
  private CircuitDocument circuit;
  private ModelIndex index;

  /** Starts with those in a circuit. */
  public Models(CircuitDocument circuit, ModelFolder folder) {
    this.folder = folder;
    this.circuit = circuit;
    index = new ModelIndex(circuit.statements());
  }

  /** Returns the circuit with all that has been added. */
  public CircuitDocument circuit() {
    return circuit.plus(List.of(), Hints.NONE, folder.skipped());
  }

  /** Returns what the circuit defines so far. */
  public ModelIndex index() {
    return index;
  }

  /** Adds the lines of a definition, and a warning that says where they are from. */
  public void add(List<Statement> lines, Statement where, String warning) {
    circuit =
        circuit.plus(
            Lines.statementsIn(lines),
            Hints.NONE,
            List.of(new Note(where.place(), Note.Kind.WARNING, warning)));
    index = new ModelIndex(SpiceReader.withinLimit(circuit).statements());
  }

  /** Returns the user's own definition of a name, or no lines. */
  public List<Statement> own(String name) {
    List<Statement> found = index.get(name).isEmpty() ? folder.take(name) : List.of();
    if (!found.isEmpty()) {
      add(
          found,
          found.get(found.size() - 1),
          Spelling.quote(name) + " is taken from your models folder");
    }
    return index.get(name);
  }

  /** Returns whether the user has a model with a name. */
  public boolean hasModel(String name) {
    return own(name).stream().limit(1).anyMatch(line -> line.keyword().equals(".model"));
  }

  /** Returns the pins of the user's subcircuit with a name, if there is one. */
  public Optional<List<String>> pinsOf(String name) {
    return own(name).stream()
        .findFirst()
        .filter(line -> line.keyword().equals(".subckt"))
        .map(line -> PartLine.words(line).stream().skip(1).toList());
  }
}
