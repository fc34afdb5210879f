package dev.halfstep.spice.document;

import dev.halfstep.spice.syntax.Cursor;
import dev.halfstep.spice.syntax.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A circuit's ports and controls, as far as it states them. In a netlist they are comments, such as
 * {@code * halfstep: input=V2 output=N005 audio=Drive,Level}.
 *
 * @param mostControls after so many, further pots stay as they are written
 */
public record Hints(
    @Nullable Port input,
    @Nullable Port output,
    @Nullable Dialect dialect,
    @Nullable Integer mostControls,
    List<ControlHint> controls) {
  /** The most controls that a circuit can have. */
  public static final int MOST_CONTROLS = 12;

  /** Nothing stated. */
  public static final Hints NONE = new Hints(null, null, null, null, List.of());

  /** A source or a node, and the line that names it. */
  public record Port(String name, Statement where) {}

  /** Returns those that state only ports. An empty name states none. */
  public static Hints ofPorts(String input, String output, Statement where) {
    return new Hints(
        input.isEmpty() ? null : new Port(input, where),
        output.isEmpty() ? null : new Port(output, where),
        null,
        null,
        List.of());
  }

  /** Returns those that state only a dialect. */
  public static Hints of(Dialect dialect) {
    return new Hints(null, null, dialect, null, List.of());
  }

  /** Returns those that state only some controls. */
  public static Hints of(List<ControlHint> controls) {
    return new Hints(null, null, null, null, List.copyOf(controls));
  }

  /** Returns those that state only how many controls there may be. */
  public static Hints ofMostControls(int count) {
    return new Hints(null, null, null, count, List.of());
  }

  /** Returns several as one. Where they disagree, the last counts. */
  public static Hints merge(List<Hints> all) {
    return new Hints(
        last(all, Hints::input),
        last(all, Hints::output),
        last(all, Hints::dialect),
        last(all, Hints::mostControls),
        all.stream().flatMap(each -> each.controls.stream()).toList());
  }

  private static <T> @Nullable T last(List<Hints> all, Function<Hints, @Nullable T> part) {
    return all.stream()
        .map(part)
        .filter(Objects::nonNull)
        .reduce((first, next) -> next)
        .orElse(null);
  }

  /** Returns what follows {@code * halfstep:} in the comments that state them. */
  public List<String> texts() {
    List<String> texts = new ArrayList<>();
    if (input != null) {
      texts.add("input=" + Cursor.asWord(input.name));
    }
    if (output != null) {
      texts.add("output=" + Cursor.asWord(output.name));
    }
    if (dialect != null) {
      texts.add("dialect=" + Statement.fold(dialect.name()));
    }
    if (mostControls != null) {
      texts.add("controls=" + mostControls);
    }
    controls.forEach(hint -> texts.add(hint.text()));
    return texts;
  }
}
