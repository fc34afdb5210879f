package dev.halfstep.netlist.spice;

import dev.halfstep.spice.document.Hints;
import dev.halfstep.spice.syntax.Diagnostics;
import dev.halfstep.spice.syntax.SpiceException;
import dev.halfstep.support.Spelling;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the node that is heard. */
final class OutputNode {
  /** The names that it may have, likeliest first. */
  private static final List<Pattern> NAMES =
      Stream.of("(?:v|audio|sig|signal)?_?out(?:put)?", "out(?:put)?[_\\d].*|.*out(?:put)?")
          .map(name -> Pattern.compile("(?i)/?(?:" + name + ")"))
          .toList();

  private OutputNode() {}

  /**
   * Returns nothing if its line has an error, which says enough. Every part must have been read.
   */
  static Optional<Nodes.Node> find(Scope top, Hints.@Nullable Port hint) {
    Nodes nodes = top.assembly.nodes;
    Diagnostics diagnostics = top.assembly.diagnostics;
    Optional<Nodes.Node> found =
        hint == null
            ? nodes.named("out").or(() -> nodes.named("output"))
            : nodes.named(hint.name());
    if (found.isEmpty() && hint == null) {
      found = infer(nodes);
      found.ifPresent(
          node ->
              diagnostics.warn(
                  node.where, "node " + Spelling.quote(node.name) + " is taken as the output"));
    }
    List<Pattern> wanted =
        hint == null ? NAMES : List.of(Pattern.compile("(?i)/?" + Pattern.quote(hint.name())));
    boolean explained =
        diagnostics.hasErrors()
            && top.active(top.block.parts).stream()
                .flatMap(part -> wanted.stream().flatMap(part::wordsLike))
                .anyMatch(name -> nodes.named(name).isEmpty());
    if (found.isEmpty() && !explained) {
      diagnostics.add(
          (hint == null ? top.block.header : hint.where())
              .fault(
                  nodes.outer().isEmpty()
                      ? "there is no output, since no part outside a subcircuit has a node"
                      : "the output is unclear; call its node out, or add '* halfstep: output=NODE'"
                          + " with one of "
                          + SpiceException.some(nodes.outer())));
    }
    return found;
  }

  private static Optional<Nodes.Node> infer(Nodes nodes) {
    return NAMES.stream()
        .map(name -> nodes.outer().stream().filter(name.asMatchPredicate()).toList())
        .filter(matches -> !matches.isEmpty())
        .findFirst()
        .filter(matches -> matches.size() == 1)
        .flatMap(matches -> nodes.named(matches.get(0)));
  }
}
