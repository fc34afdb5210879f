package dev.halfstep.spice.syntax;

import dev.halfstep.support.Spelling;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Numbers as SPICE writes them, such as 2.2k, 10uF, 1Meg and 4k7. */
public final class Numbers {
  /** The groups are the digits, the exponent, the scale, the digits after that, and the unit. */
  private static final Pattern NUMBER =
      Pattern.compile(
          "(?i)(\\d{1,40}+(?:\\.\\d{0,40}+)?+|\\.\\d{1,40}+)(?:e([+-]?\\d{1,3}+))?+"
              + "(?:(meg|mil|[tgkmuµμnpfr])(\\d{1,9}+)?+)?+(\\p{L}{0,20}+)");

  /** Any other letter may be a scale in another alphabet, or a µ that was garbled. */
  private static final Pattern UNIT = Pattern.compile("[a-zA-Z\u03a9\u2126]*+");

  /** A number, or a voltage or a current whose node may look like one. */
  private static final Pattern NUMBER_OR_PROBE =
      Pattern.compile("(?i)(?<![\\w.])(?:[vi] *+\\([^)]*+\\)|" + NUMBER.pattern() + ")");

  private Numbers() {}

  /** Takes a number without a sign, if one comes next. */
  static Optional<Formula.Literal> take(Cursor cursor) {
    Matcher number = cursor.take(NUMBER);
    if (number == null) {
      return Optional.empty();
    }
    double value = valueOf(number);
    if (Double.isNaN(value)) {
      throw cursor.statement.fault(
          Spelling.quote(number.group())
              + " is not a number"
              + (UNIT.matcher(number.group(5)).matches()
                  ? ""
                  : "; write its scale as p, n, u, m, k or meg"));
    }
    return Optional.of(
        new Formula.Literal(
            value, number.group(), "M".equals(number.group(3)) ? digitsOf(number) : ""));
  }

  /** Returns the number that a whole text is, with any sign, or else NaN. */
  public static double parse(String text) {
    Matcher number = NUMBER.matcher(text.replaceFirst("^[+-]", ""));
    return number.matches() ? (text.startsWith("-") ? -1 : 1) * valueOf(number) : Double.NaN;
  }

  /** Returns formulas with each number such as 4k7 written as 4.7k. To ngspice it would be 4k. */
  public static String withPoints(String formulas) {
    return NUMBER_OR_PROBE
        .matcher(formulas)
        .replaceAll(
            found ->
                found.group(4) == null
                    ? Matcher.quoteReplacement(found.group())
                    : digitsOf(found) + found.group(3) + found.group(5));
  }

  private static String digitsOf(MatchResult number) {
    return number.group(1) + (number.group(4) == null ? "" : "." + number.group(4));
  }

  private static double valueOf(MatchResult number) {
    boolean twoPoints =
        number.group(4) != null && (number.group(1).contains(".") || number.group(2) != null);
    if (twoPoints || !UNIT.matcher(number.group(5)).matches()) {
      return Double.NaN;
    }
    String scale = Statement.fold(Objects.requireNonNullElse(number.group(3), ""));
    int power = Integer.parseInt(Objects.requireNonNullElse(number.group(2), "0")) + power(scale);
    double value = Double.parseDouble(digitsOf(number) + "e" + power);
    return scale.equals("mil") ? 25.4 * value : value;
  }

  private static int power(String scale) {
    return switch (scale) {
      case "t" -> 12;
      case "g" -> 9;
      case "meg" -> 6;
      case "k" -> 3;
      case "m" -> -3;
      case "u", "µ", "μ", "mil" -> -6;
      case "n" -> -9;
      case "p" -> -12;
      case "f" -> -15;
      default -> 0;
    };
  }

  /** Returns a finite number as any SPICE reads it, such as 4.7k. */
  public static String format(double value) {
    if (!Double.isFinite(value)) {
      throw new NumberFormatException("one of its figures is out of range");
    }
    BigDecimal exact = new BigDecimal(value).round(new MathContext(9)).stripTrailingZeros();
    int thousands = Math.floorDiv(exact.precision() - exact.scale() - 1, 3);
    if (thousands < -5 || thousands > 4) {
      return exact.toString();
    }
    int shown = Math.abs(value) >= 0.1 && thousands < 0 ? 0 : thousands;
    return exact.movePointLeft(3 * shown).toPlainString()
        + List.of("f", "p", "n", "u", "m", "", "k", "meg", "g", "t").get(shown + 5);
  }
}
