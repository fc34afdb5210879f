package dev.halfstep.schematic.drawing;

import dev.halfstep.spice.syntax.Numbers;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Numbers as people write them on a drawing. */
public final class DrawnValues {
  /** Such as 4k7, 0.1 uF or 470R. */
  private static final Pattern DRAWN =
      Pattern.compile(
          "(\\d*+[.,]\\d++|\\d++)([eE][+-]?\\d{1,3})? ?((?i:meg)|[TGMkKRrmuUµμnNpPf])?(\\d*+)"
              + " ?((?i:ohms?|fd?|h|hz|v|a)|[\u03a9\u2126])?(?![\\p{L}\\d.])");

  private DrawnValues() {}

  /**
   * A value that a text begins with.
   *
   * @param prefix as it is written, such as k; or nothing
   * @param rest what follows the value
   */
  public record Drawn(double number, String prefix, String unit, String rest) {}

  /** Returns the value at the start of a text, where M is mega and m is milli. */
  public static Optional<Drawn> drawn(String text) {
    Matcher found =
        DRAWN.matcher(text.strip().replaceFirst("^([1-9]\\d{0,2}),(\\d{3})(?!\\d)", "$1$2"));
    if (!found.lookingAt()) {
      return Optional.empty();
    }
    String prefix = Objects.requireNonNullElse(found.group(3), "");
    double number =
        Numbers.parse(
            found.group(1).replace(',', '.')
                + (found.group(4).isEmpty() ? "" : "." + found.group(4))
                + Objects.requireNonNullElse(found.group(2), "")
                + (prefix.equals("M") ? "meg" : prefix));
    return Optional.of(
            new Drawn(
                number,
                prefix,
                Objects.requireNonNullElse(found.group(5), ""),
                found.replaceFirst("").strip()))
        .filter(value -> Double.isFinite(number));
  }

  /** Fills each %s of some lines with a number or a word, and returns the lines. */
  public static List<String> lines(String template, Object... values) {
    Object[] words =
        Arrays.stream(values)
            .map(value -> value instanceof Double number ? Numbers.format(number) : value)
            .toArray();
    return String.format(Locale.ROOT, template, words).lines().toList();
  }
}
