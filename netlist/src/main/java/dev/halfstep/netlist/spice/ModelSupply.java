package dev.halfstep.netlist.spice;

import dev.halfstep.schematic.drawing.Choices;
import dev.halfstep.schematic.parts.LibraryPart;
import dev.halfstep.schematic.parts.PartsLibrary;
import dev.halfstep.schematic.spice.Definitions;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Adds to a deck the models that it only names: from the user's folder, or else from the parts
 * library.
 */
final class ModelSupply implements Definitions {
  private static final Pattern AKO = Pattern.compile("(?i)\\.model \\S++ ++ako *+: *+([^ (]++).*");

  private final Deck deck;
  private final @Nullable ModelFolder folder;
  private final Choices choices;
  private ModelIndex index = new ModelIndex(List.of());
  private int indexed;

  ModelSupply(Deck deck, @Nullable ModelFolder folder, Choices choices) {
    this.deck = deck;
    this.folder = folder;
    this.choices = choices;
  }

  private ModelIndex index() {
    if (indexed != deck.statements.size()) {
      index = new ModelIndex(deck.statements);
      indexed = deck.statements.size();
    }
    return index;
  }

  /** Returns the user's own definition of a name, or no lines. */
  private List<Statement> own(String name) {
    if (index().get(name).isEmpty() && folder != null) {
      List<Statement> found = folder.take(name);
      if (!found.isEmpty()) {
        deck.diagnostics.warn(
            found.get(found.size() - 1),
            NetlistException.quote(name) + " is taken from your models folder");
        deck.addLines(found, null);
      }
    }
    return index().get(name);
  }

  @Override
  public boolean hasModel(String name) {
    return own(name).stream().limit(1).anyMatch(line -> line.keyword().equals(".model"));
  }

  @Override
  public Optional<List<String>> pinsOf(String name) {
    return own(name).stream()
        .findFirst()
        .filter(line -> line.keyword().equals(".subckt"))
        .map(line -> ModelIndex.words(line).stream().skip(1).toList());
  }

  /** Supplies what the circuit uses, and what that uses in turn. */
  void complete() {
    Set<String> seen = new HashSet<>();
    Deque<Use> waiting = new ArrayDeque<>();
    index().top.stream()
        .filter(line -> !line.keyword().startsWith("."))
        .forEach(line -> waiting.add(new Use(line, Set.of())));
    for (Use use; (use = waiting.poll()) != null; ) {
      String name = resolve(use).orElse("");
      if (seen.add(Statement.fold(name))) {
        List<Statement> lines = index().get(name);
        Set<String> inner = new HashSet<>(ModelIndex.definedIn(lines.stream().skip(1).toList()));
        inner.addAll(use.local());
        lines.forEach(line -> waiting.add(new Use(line, inner)));
      }
    }
  }

  /** A line, and the names that the subcircuits around it define for themselves. */
  private record Use(Statement line, Set<String> local) {}

  /** Returns the name of what a line needs from the top of the deck, which is then there. */
  private Optional<String> resolve(Use use) {
    List<String> names = candidates(use.line());
    if (names.stream().map(Statement::fold).anyMatch(use.local()::contains)) {
      return Optional.empty();
    }
    return names.stream()
        .filter(each -> !index().get(each).isEmpty())
        .findFirst()
        .or(
            () ->
                names.stream()
                    .filter(each -> !own(each).isEmpty() || supply(each, use.line()))
                    .findFirst());
  }

  /** Returns the words of a line that may be its model. A transistor may have a fourth pin. */
  private static List<String> candidates(Statement line) {
    Matcher inherits = AKO.matcher(line.text());
    if (inherits.matches()) {
      return List.of(inherits.group(1));
    }
    List<String> words = line.keyword().matches("[dqjmx].*") ? ModelIndex.words(line) : List.of();
    IntStream places =
        switch (words.isEmpty() ? ' ' : line.keyword().charAt(0)) {
          case 'd' -> IntStream.of(2);
          case 'j' -> IntStream.of(3);
          case 'q', 'm' -> IntStream.of(4, 3);
          default -> IntStream.of(words.size() - 1);
        };
    return places.filter(place -> place >= 0 && place < words.size()).mapToObj(words::get).toList();
  }

  private boolean supply(String name, Statement user) {
    char letter = Character.toUpperCase(user.keyword().charAt(0));
    Optional<LibraryPart> found =
        PartsLibrary.find(choices.part(name).orElse(name))
            .filter(part -> part.kind().letter() == letter || letter == '.')
            .filter(part -> name.matches("[^\\s%;\"$]+"));
    found.ifPresent(
        part -> {
          deck.diagnostics.warn(
              user,
              "nothing defines "
                  + NetlistException.quote(name)
                  + ", so it plays as the parts library's "
                  + part.name()
                  + (letter == 'X' ? ", with the pins " + String.join(", ", part.pins()) : ""));
          deck.addLines(part.definition(name).stream().map(user::withText).toList(), null);
        });
    return found.isPresent();
  }
}
