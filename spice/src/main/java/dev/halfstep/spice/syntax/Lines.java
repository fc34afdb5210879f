package dev.halfstep.spice.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What makes statements of a netlist's lines: comments, continuations and stray prose. */
public final class Lines {
  private static final int MOST_STATEMENT_CHARACTERS = 20_000;

  private static final Pattern COMMENT =
      Pattern.compile("\"[^\"]*+\"|(;|//|(?<![^ ])\\$(?![GN]_))");

  private Lines() {}

  public static String plain(String raw) {
    return raw.replaceAll("[\\h\\p{Cc}]", " ").strip();
  }

  public static String withoutComment(String line) {
    Matcher matcher = COMMENT.matcher(line);
    while (matcher.find()) {
      if (matcher.group(1) != null) {
        return line.substring(0, matcher.start()).strip();
      }
    }
    return line;
  }

  /** Returns the statements in some lines. */
  public static List<Statement> statementsIn(List<Statement> lines) {
    List<Statement> found = new ArrayList<>();
    lines.stream()
        .map(line -> line.withText(withoutComment(plain(line.text()))))
        .filter(line -> !line.text().startsWith("*"))
        .forEach(line -> join(found, line));
    return found;
  }

  /** Adds a line to some statements, as a new one or as the continuation of the last. */
  public static void join(List<Statement> found, Statement line) {
    Statement whole = line;
    if (line.text().startsWith("+")) {
      if (found.isEmpty()) {
        throw line.fault("this line continues nothing; the first line is the title");
      }
      Statement start = found.remove(found.size() - 1);
      String text = start.text() + " " + line.text().substring(1);
      whole = start.withText(text.strip());
    }
    if (whole.text().length() > MOST_STATEMENT_CHARACTERS) {
      throw whole.overLimit(
          "the line is over the limit of " + MOST_STATEMENT_CHARACTERS + " characters");
    }
    if (!whole.text().isEmpty()) {
      found.add(whole);
    }
  }

  /**
   * Libraries have comments that lack their star. No part has one word, or stops as a sentence
   * does.
   */
  public static boolean isProse(Statement statement) {
    return statement
        .text()
        .matches("[^.]\\S*+|\\p{L}[^={]*\\p{L}(?<!(?i:params))[.:](?: [^={]*+)?");
  }
}
