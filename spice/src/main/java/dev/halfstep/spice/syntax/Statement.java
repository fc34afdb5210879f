package dev.halfstep.spice.syntax;

import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A line of a netlist, joined with its continuations and without its comments.
 *
 * @param place where it begins
 * @param text what it says
 */
public record Statement(Place place, String text) {
  /** Creates one on a line of a file, counted from 1. */
  public Statement(String file, int line, String text) {
    this(new Place(file, line, ""), text);
  }

  /** Returns another text at its place. */
  public Statement withText(String other) {
    return new Statement(place, other);
  }

  /** Returns a name as it is compared. */
  public static String fold(String name) {
    return name.toLowerCase(Locale.ROOT);
  }

  /** Returns its first word, which for a part is the part's name. */
  public String name() {
    return new Cursor(this).word();
  }

  /** Returns its first word, folded. */
  public String keyword() {
    return fold(name());
  }

  /** Returns 1 if it opens a subcircuit, -1 if it closes one, and else 0. */
  public int depthChange() {
    return switch (keyword()) {
      case ".subckt" -> 1;
      case ".ends" -> -1;
      default -> 0;
    };
  }

  /** Returns a cursor that is past the first word. */
  public Cursor rest() {
    Cursor cursor = new Cursor(this);
    cursor.word();
    return cursor;
  }

  /** Returns those of its words that match a pattern, after the first and before any formula. */
  public Stream<String> wordsLike(Pattern pattern) {
    return Stream.of(text.split("[={]", 2)[0].split("[ (),]", -1))
        .skip(1)
        .filter(pattern.asMatchPredicate());
  }

  /** Returns an error about it. */
  public SpiceException fault(String sentence) {
    return new SpiceException(place, sentence, false);
  }

  /** Returns an error that ends the reading. */
  public SpiceException overLimit(String sentence) {
    return new SpiceException(place, sentence, true);
  }
}
