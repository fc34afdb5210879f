package dev.halfstep.spice.io;

import dev.halfstep.spice.syntax.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The models and the subcircuits among some statements, by their folded names. One that is written
 * inside a subcircuit is private to that, and is not among them.
 */
public final class ModelIndex {
  /** Each has its own line first. A subcircuit has all up to its end. */
  public final Map<String, List<Statement>> definitions = new HashMap<>();

  /** What is outside all subcircuits. */
  public final List<Statement> top = new ArrayList<>();

  public ModelIndex(List<Statement> statements) {
    List<Statement> body = top;
    int depth = 0;
    for (Statement statement : statements) {
      String keyword = statement.keyword();
      if (keyword.equals(".subckt") && depth++ == 0) {
        body = new ArrayList<>();
      }
      body.add(statement);
      if (keyword.equals(".subckt") ? depth == 1 : keyword.equals(".model") && depth == 0) {
        definitions.putIfAbsent(
            Statement.fold(statement.rest().word()), depth == 1 ? body : List.of(statement));
      }
      if (keyword.equals(".ends") && depth > 0 && --depth == 0) {
        body = top;
      }
    }
  }

  /** Returns the lines that define a name, or none. */
  public List<Statement> get(String name) {
    return definitions.getOrDefault(Statement.fold(name), List.of());
  }

  /** Returns the folded names that are defined anywhere in some lines. */
  public static Set<String> definedIn(List<Statement> lines) {
    return lines.stream()
        .filter(line -> line.keyword().equals(".subckt") || line.keyword().equals(".model"))
        .map(line -> Statement.fold(line.rest().word()))
        .collect(Collectors.toSet());
  }
}
