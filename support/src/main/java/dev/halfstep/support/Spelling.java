package dev.halfstep.support;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Matches what people type to the names they mean. */
public final class Spelling {
  private static final int LONGEST = 60;
  private static final Pattern GAP = Pattern.compile("[\\s_]+");

  private static final Pattern UNPRINTABLE =
      Pattern.compile(
          "[\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}\\u061c\\u200e\\u200f\\u202a-\\u202e\\u2066-\\u2069\\ufffe\\uffff]");

  private Spelling() {}

  /** Returns a name in lower case, with spaces and underscores as hyphens. */
  public static String fold(String name) {
    return GAP.matcher(name.strip().toLowerCase(Locale.ROOT)).replaceAll("-");
  }

  /** Returns text in quotes, cut short and without control characters, for a message. */
  public static String quote(String text) {
    String shown = text.length() > LONGEST ? text.substring(0, LONGEST) + "..." : text;
    return "'" + printable(shown) + "'";
  }

  /** Returns text without what would steer a terminal, turn the line round, or break XML. */
  public static String printable(String text) {
    return UNPRINTABLE.matcher(text).replaceAll("?");
  }

  /** Returns JSON with escapes for all that {@link #printable} would take out of its strings. */
  public static String printableJson(String json) {
    return UNPRINTABLE
        .matcher(json)
        .replaceAll(
            found ->
                found.group().equals("\n")
                    ? "\n"
                    : String.format(Locale.ROOT, "\\\\u%04x", (int) found.group().charAt(0)));
  }

  /** Returns text of several lines with each made {@link #printable}. */
  public static String printableLines(String text) {
    return Arrays.stream(text.split("\n", -1))
        .map(Spelling::printable)
        .collect(Collectors.joining("\n"));
  }

  /** Returns the candidate that the fewest edits turn the word into. */
  public static String nearest(String word, List<String> candidates) {
    String typed = fold(word.substring(0, Math.min(word.length(), LONGEST)));
    return Collections.min(
        candidates, Comparator.comparingInt(candidate -> distance(typed, fold(candidate))));
  }

  /** The Levenshtein distance, except that a candidate's last part alone is nearly right. */
  private static int distance(String typed, String candidate) {
    if (candidate.endsWith("." + typed)) {
      return 1;
    }
    int[] row = IntStream.rangeClosed(0, candidate.length()).toArray();
    for (int i = 0; i < typed.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 0; j < candidate.length(); j++) {
        int replaced = diagonal + (typed.charAt(i) == candidate.charAt(j) ? 0 : 1);
        diagonal = row[j + 1];
        row[j + 1] = Math.min(replaced, 1 + Math.min(row[j], diagonal));
      }
    }
    return row[candidate.length()];
  }
}
