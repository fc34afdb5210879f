package dev.halfstep.netlist.spice;

import dev.halfstep.netlist.algebra.Expr;
import dev.halfstep.netlist.network.UnknownPair;
import dev.halfstep.spice.syntax.Cursor;
import dev.halfstep.spice.syntax.Statement;
import dev.halfstep.support.Spelling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The top of a netlist, or one use of a subcircuit: what each name means there. */
final class Scope {
  final Assembly assembly;
  final Block block;

  /** What the names of its parts and inner nodes begin with, such as {@code X1.}. */
  final String prefix;

  private final @Nullable Scope caller;
  private final Map<String, Integer> pins = new HashMap<>();
  private final Map<Statement, Boolean> tests = new HashMap<>();
  final Parameters parameters;

  Scope(Assembly assembly, Block block, String prefix, @Nullable Scope caller) {
    this.assembly = assembly;
    this.block = block;
    this.prefix = prefix;
    this.caller = caller;
    parameters = new Parameters(this, caller == null ? null : caller.parameters);
  }

  /**
   * Notes its {@code .param} lines. Those in an {@code .if} come last, since its test needs the
   * others.
   */
  void defineOwn() {
    List<Block.Entry> entries = new ArrayList<>(block.parameters);
    entries.sort(Comparator.comparing(entry -> entry.branch() != null));
    for (Block.Entry entry : entries) {
      if (holds(entry.branch())) {
        assembly.used.offer(entry.statement());
        assembly.diagnostics.attempt(
            entry.statement(), () -> parameters.define(entry.statement().rest()));
      }
    }
  }

  /** Returns those of some entries that no {@code .if} leaves out. They then count as used. */
  List<Statement> active(List<Block.Entry> entries) {
    List<Statement> active =
        entries.stream()
            .filter(entry -> holds(entry.branch()))
            .map(Block.Entry::statement)
            .toList();
    active.forEach(assembly.used::add);
    return active;
  }

  private boolean holds(Block.@Nullable Branch branch) {
    if (branch == null) {
      return true;
    }
    assembly.spend(branch.test());
    boolean holds = holds(branch.within());
    for (Block.Branch arm = branch.before(); holds && arm != null; arm = arm.before()) {
      holds = !passes(arm.test());
    }
    return holds && passes(branch.test());
  }

  /** A test that cannot be worked out is an error, and counts as false. */
  private boolean passes(Statement test) {
    if (tests.putIfAbsent(test, false) == null) {
      assembly.used.add(test);
      assembly.diagnostics.attempt(
          test,
          () -> tests.put(test, test.keyword().equals(".else") || Evaluator.isTrue(test, this)));
    }
    return tests.getOrDefault(test, false);
  }

  Instance instance() {
    return new Instance(
        prefix, block.parent == null ? "" : Statement.fold(block.header.rest().word()));
  }

  void connect(String pin, int node) {
    pins.put(Statement.fold(pin), node);
  }

  /** Returns this scope and those that it is used in, innermost first. */
  Stream<Scope> outwards() {
    return Stream.concat(Stream.of(this), caller == null ? Stream.empty() : caller.outwards());
  }

  /** A model, function or subcircuit, and the scope that it is written in. */
  record Definition(Statement statement, Scope home) {}

  /**
   * Returns the definition of a name: in this subcircuit, or else in the text around it. Only if
   * there is none is a caller's taken.
   */
  Optional<Definition> find(Block.Kind kind, String name, Statement user) {
    List<Scope> scopes = new ArrayList<>(outwards().toList());
    scopes.sort(Comparator.comparing(scope -> !scope.encloses(block)));
    for (Scope scope : scopes) {
      List<Statement> found = scope.active(scope.block.definitions(kind, name));
      if (!found.isEmpty()) {
        if (!scope.encloses(block)) {
          assembly.diagnostics.warn(
              user,
              Spelling.quote(name)
                  + " is taken from the subcircuit that calls this one, which SPICE would not do");
        }
        return Optional.of(new Definition(choose(kind, found), scope));
      }
    }
    return Optional.empty();
  }

  private boolean encloses(@Nullable Block inner) {
    return inner != null && (inner.equals(block) || encloses(inner.parent));
  }

  /** As in ngspice, the last of several functions counts, and the first of anything else. */
  private Statement choose(Block.Kind kind, List<Statement> found) {
    if (kind == Block.Kind.FUNCTION) {
      return found.get(found.size() - 1);
    }
    Statement first = found.get(0);
    found.stream()
        .filter(
            other ->
                kind == Block.Kind.MODEL
                    ? !other.text().equalsIgnoreCase(first.text())
                    : !other.equals(first))
        .findFirst()
        .ifPresent(
            rival ->
                assembly.diagnostics.warn(
                    rival, "this is defined twice, and the first one is used"));
    return first;
  }

  /** Returns whether the next word is a model's name. */
  boolean isModel(Cursor line) {
    return !line.isAssignment()
        && find(Block.Kind.MODEL, line.copy().word(), line.statement).isPresent();
  }

  /** Takes a node's name, and returns its index. */
  int node(Cursor cursor) {
    return node(cursor.word("a node"), cursor.statement);
  }

  int node(String name, Statement where) {
    return node(name, where, true);
  }

  private int node(String name, Statement where, boolean isPin) {
    Integer pin = pins.get(Statement.fold(name));
    return pin != null
        ? pin
        : assembly.nodes.index(assembly.isGlobal(name) ? name : prefix + name, where, isPin);
  }

  /** Returns the index of a node whose voltage a formula reads. */
  int readNode(String name, Statement where) {
    return node(name, where, false);
  }

  /** Returns a node's index, if a part has named it. */
  Optional<Integer> findNode(String name) {
    return Optional.ofNullable(pins.get(Statement.fold(name)))
        .or(() -> assembly.nodes.find(assembly.isGlobal(name) ? name : prefix + name));
  }

  /** Takes so many nodes. */
  int[] nodes(Cursor cursor, int count) {
    int[] nodes = new int[count];
    Arrays.setAll(nodes, i -> node(cursor));
    return nodes;
  }

  /** Returns the current through a source or an inductor of this scope. */
  Expr currentThrough(String name, Statement where) {
    return assembly.builder.across(assembly.branchOf(prefix + name, where), UnknownPair.GROUND);
  }
}
