package dev.halfstep.spice.syntax;

import dev.halfstep.support.Spelling;
import java.util.List;
import java.util.stream.Collectors;

/** A mistake in a circuit, whose message begins with its file and line. */
public final class SpiceException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;
  private static final int MOST_NAMED = 12;

  private final transient Note note;
  private final boolean fatal;

  /**
   * Creates one.
   *
   * @param fatal whether reading cannot go on, as when a limit is passed
   */
  public SpiceException(Place place, String sentence, boolean fatal) {
    super(place.say(sentence));
    note = new Note(place, Note.Kind.ERROR, sentence);
    this.fatal = fatal;
  }

  /** Returns what it says, and where. */
  public Note note() {
    return note;
  }

  /** Returns whether reading cannot go on. */
  public boolean isFatal() {
    return fatal;
  }

  /** Returns the first few of some names. */
  public static String some(List<String> names) {
    return names.stream().limit(MOST_NAMED).map(Spelling::quote).collect(Collectors.joining(", "))
        + (names.size() > MOST_NAMED ? " and more" : "");
  }
}
