package dev.halfstep.netlist.spice;

import dev.halfstep.spice.syntax.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The top of a netlist, or a subcircuit: its parts, and what it defines. */
final class Block {
  /** The kinds of thing that have a definition under a name. */
  enum Kind {
    MODEL,
    FUNCTION,
    SUBCIRCUIT
  }

  /**
   * One arm of an {@code .if}.
   *
   * @param test its {@code .if}, {@code .elseif} or {@code .else}
   * @param before the arm before it
   * @param within the arm that the whole {@code .if} is in
   */
  record Branch(Statement test, @Nullable Branch before, @Nullable Branch within) {}

  /** A statement, and the arm that it is in. */
  record Entry(Statement statement, @Nullable Branch branch) {}

  private record Name(Kind kind, String folded) {}

  /** The {@code .subckt} line, or the title. */
  final Statement header;

  /** The one that it is written in. */
  final @Nullable Block parent;

  final List<Entry> parts = new ArrayList<>();
  final List<Entry> parameters = new ArrayList<>();
  final List<Entry> conditions = new ArrayList<>();
  final Map<Statement, Block> subcircuits = new HashMap<>();
  private final Map<Name, List<Entry>> definitions = new HashMap<>();
  private final Map<String, Boolean> mentioned = new HashMap<>();

  Block(Statement header, @Nullable Block parent) {
    this.header = header;
    this.parent = parent;
  }

  void define(Kind kind, Entry entry) {
    Name name = new Name(kind, Statement.fold(entry.statement().rest().word("a name")));
    definitions.computeIfAbsent(name, key -> new ArrayList<>()).add(entry);
  }

  /** Returns all its definitions of a name, in order. */
  List<Entry> definitions(Kind kind, String name) {
    return definitions.getOrDefault(new Name(kind, Statement.fold(name)), List.of());
  }

  /** Returns whether a parameter may be meant for it. Many libraries use one undeclared. */
  boolean mentions(String name) {
    return mentioned.computeIfAbsent(
        name,
        key ->
            header.rest().mentions(name)
                || Stream.concat(
                        Stream.of(parts, parameters, conditions), definitions.values().stream())
                    .flatMap(List::stream)
                    .anyMatch(entry -> entry.statement().rest().mentions(name)));
  }
}
