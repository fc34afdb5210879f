package dev.halfstep.netlist.spice;

import dev.halfstep.spice.document.CircuitDocument;
import dev.halfstep.spice.syntax.Statement;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The statements that a circuit is made of. Only they are stored, since a stranger's netlist can
 * include any of the user's files where nothing reads it.
 */
final class UsedStatements {
  private static final Pattern NAME =
      Pattern.compile("(?<![\\p{L}\\p{N}_])[\\p{L}_][\\p{L}\\p{N}_]*+");

  /** By identity, since one line of a drawing may stand for several that are alike. */
  private final Set<Statement> used = Collections.newSetFromMap(new IdentityHashMap<>());

  /** The parameters and functions, by each name that they have in them. */
  private final Map<String, List<Statement>> offered = new HashMap<>();

  private final Set<Statement> known = Collections.newSetFromMap(new IdentityHashMap<>());

  void add(Statement statement) {
    used.add(statement);
  }

  /**
   * Takes a definition that is used if another line shares a name with it. Halfstep works out only
   * the formulas that it needs, but ngspice all that it is given.
   */
  void offer(Statement definition) {
    if (known.add(definition)) {
      namesIn(definition.rest().remainder())
          .forEach(name -> offered.computeIfAbsent(name, key -> new ArrayList<>()).add(definition));
    }
  }

  private static Stream<String> namesIn(String text) {
    return NAME.matcher(Statement.fold(text)).results().map(MatchResult::group);
  }

  /** Returns those of a document, in order. */
  List<Statement> of(CircuitDocument document) {
    Deque<Statement> waiting = new ArrayDeque<>(used);
    document.hints().controls().forEach(hint -> waiting.add(hint.where().withText(hint.text())));
    for (Statement user; (user = waiting.poll()) != null; ) {
      namesIn(user.text())
          .map(offered::remove)
          .filter(Objects::nonNull)
          .flatMap(List::stream)
          .filter(used::add)
          .forEach(waiting::add);
    }
    List<Statement> kept = new ArrayList<>();
    Deque<Boolean> keepsEnd = new ArrayDeque<>();
    for (Statement statement : document.statements()) {
      String keyword = statement.keyword();
      if (keyword.equals(".subckt") || keyword.equals(".if")) {
        keepsEnd.push(used.contains(statement));
      }
      boolean ends = keyword.equals(".ends") || keyword.equals(".endif");
      if (ends ? Boolean.TRUE.equals(keepsEnd.poll()) : used.contains(statement)) {
        kept.add(ends ? statement.withText(keyword) : statement);
      }
    }
    return kept;
  }
}
