package dev.halfstep.spice.syntax;

import dev.halfstep.support.Spelling;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** A circuit's notes so far. Reading goes on after an error, to find them all. */
public final class Diagnostics {
  /** The most of each kind that are told. */
  private static final int MOST_NOTES = 50;

  private final Map<Note.Kind, Set<Note>> notes = new EnumMap<>(Note.Kind.class);

  private Set<Note> setOf(Note.Kind kind) {
    return notes.computeIfAbsent(kind, key -> new LinkedHashSet<>());
  }

  /** Takes a note. An error that is one too many is thrown with those before it. */
  public void add(Note note) {
    Set<Note> known = setOf(note.kind());
    if (known.size() < MOST_NOTES) {
      known.add(note);
    }
    if (note.kind() == Note.Kind.ERROR && known.size() == MOST_NOTES) {
      throw new Refusal(errorLines() + "\nreading stopped after " + MOST_NOTES + " errors");
    }
  }

  /** Takes an error. If it is fatal, it is thrown with those before it. */
  public void add(SpiceException fault) {
    add(fault.note());
    if (fault.isFatal()) {
      throwErrors();
    }
  }

  /** Takes a warning. */
  public void warn(Statement where, String sentence) {
    add(new Note(where.place(), Note.Kind.WARNING, sentence));
  }

  /** Takes an error as a warning, and adds what follows from it. */
  public void warn(SpiceException fault, String consequence) {
    if (fault.isFatal()) {
      add(fault);
    }
    add(fault.note().as(Note.Kind.WARNING, "; " + consequence));
  }

  /** Does the work for one statement, and notes its error, with that line if it names none. */
  public void attempt(Statement where, Runnable work) {
    try {
      work.run();
    } catch (Refusal ended) {
      throw ended;
    } catch (SpiceException fault) {
      add(fault);
    } catch (IllegalArgumentException e) {
      String sentence = Spelling.quote(where.name()) + ": " + e.getMessage();
      add(new SpiceException(where.place(), sentence, e instanceof LimitException));
    }
  }

  /** Returns those of a kind, in order. */
  public List<Note> of(Note.Kind kind) {
    return List.copyOf(setOf(kind));
  }

  /** Returns them all. */
  public List<Note> all() {
    return notes.values().stream().flatMap(Set::stream).toList();
  }

  /** Returns whether the circuit will not play. */
  public boolean hasErrors() {
    return !setOf(Note.Kind.ERROR).isEmpty();
  }

  /** Throws all the errors as one, a line each, if there are any. */
  public void throwErrors() {
    if (hasErrors()) {
      throw new Refusal(errorLines());
    }
  }

  private String errorLines() {
    return setOf(Note.Kind.ERROR).stream().map(Note::withFlag).collect(Collectors.joining("\n"));
  }

  private static final class Refusal extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    Refusal(String lines) {
      super(lines);
    }
  }
}
