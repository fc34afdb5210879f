package dev.halfstep.spice.syntax;

import dev.halfstep.support.Spelling;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A place in a statement, from which words and signs are taken. Commas count as spaces. */
public final class Cursor {
  private static final String ENDS = "()={}',";

  public final Statement statement;
  private final String text;
  private int at;

  public Cursor(Statement statement) {
    this(statement, statement.text(), 0);
  }

  private Cursor(Statement statement, String text, int at) {
    this.statement = statement;
    this.text = text;
    this.at = at;
  }

  public Cursor copy() {
    return new Cursor(statement, text, at);
  }

  /** Returns the next character that is no space, or 0 at the end. */
  public char peek() {
    while (at < text.length() && text.charAt(at) == ' ') {
      at++;
    }
    return at < text.length() ? text.charAt(at) : 0;
  }

  private char peekPastCommas() {
    while (peek() == ',') {
      at++;
    }
    return peek();
  }

  public boolean isAtEnd() {
    return peekPastCommas() == 0;
  }

  /** Takes some signs, if they come next. */
  public boolean accept(String signs) {
    peek();
    boolean found = text.startsWith(signs, at);
    at += found ? signs.length() : 0;
    return found;
  }

  /** Takes a sign, if it comes next with no space before it. */
  public boolean acceptAdjacent(char sign) {
    return at < text.length() && text.charAt(at) == sign && accept(String.valueOf(sign));
  }

  public void expect(String signs) {
    if (!accept(signs)) {
      throw unexpected("'" + signs + "'");
    }
  }

  public void expectEnd() {
    if (!isAtEnd()) {
      throw unexpected("the end of the line");
    }
  }

  public SpiceException unexpected(String wanted) {
    String found = peek() == 0 ? "the line ends" : "there is " + Spelling.quote(text.substring(at));
    return statement.fault("expected " + wanted + ", but " + found);
  }

  /** Takes a word, or what is between double quotes. It is empty if a sign or nothing comes. */
  public String word() {
    int close = peekPastCommas() == '"' ? text.indexOf('"', at + 1) : -1;
    int start = close < 0 ? at : at + 1;
    if (close >= 0) {
      at = close + 1;
      return text.substring(start, close);
    }
    while (at < text.length() && text.charAt(at) != ' ' && ENDS.indexOf(text.charAt(at)) < 0) {
      at++;
    }
    return text.substring(start, at);
  }

  /** Returns a text as {@link #word} reads it back. */
  public static String asWord(String word) {
    return word.chars().anyMatch(c -> c == ' ' || ENDS.indexOf(c) >= 0) ? '"' + word + '"' : word;
  }

  /** Takes a word that must be there, and says what it should be if it is not. */
  public String word(String wanted) {
    if (isAssignment() || copy().word().isEmpty()) {
      throw unexpected(wanted);
    }
    return word();
  }

  /** Takes a word, in any case, if it comes next. */
  public boolean acceptWord(String wanted) {
    boolean found = copy().word().equalsIgnoreCase(wanted);
    if (found) {
      word();
    }
    return found;
  }

  /** Returns whether a name and an equals sign come next. */
  public boolean isAssignment() {
    Cursor ahead = copy();
    return !ahead.word().isEmpty() && ahead.accept("=") && ahead.peek() != '=';
  }

  /** Takes what matches a pattern here, or returns nothing. */
  public @Nullable Matcher take(Pattern pattern) {
    peek();
    Matcher matcher = pattern.matcher(text).region(at, text.length());
    if (!matcher.lookingAt()) {
      return null;
    }
    at = matcher.end();
    return matcher;
  }

  /** Moves past one word, or one pair of brackets with all that is in it. */
  public void skipValue() {
    int depth = 0;
    boolean quoted = false;
    do {
      char next = peekPastCommas();
      if (word().isEmpty() && at < text.length()) {
        depth += next == '(' || next == '{' ? 1 : next == ')' || next == '}' ? -1 : 0;
        quoted ^= next == '\'';
        at++;
      }
    } while (!copy().isAtEnd() && (depth > 0 || quoted));
  }

  /** Takes all up to the next assignment outside brackets, a bracket that closes, or the end. */
  public Cursor takeFormula() {
    int start = at;
    do {
      skipValue();
    } while (!isAtEnd() && peek() != ')' && !isAssignment());
    return new Cursor(statement, text.substring(start, at), 0);
  }

  /** Takes all up to the next space outside brackets. */
  public Cursor takeBareFormula() {
    int start = at;
    do {
      skipValue();
    } while (at < text.length() && " ,".indexOf(text.charAt(at)) < 0);
    return new Cursor(statement, text.substring(start, at), 0);
  }

  /** Returns whether a folded name comes anywhere ahead. */
  public boolean mentions(String name) {
    return List.of(Statement.fold(text.substring(at)).split("[^\\p{L}\\d_.]+", -1)).contains(name);
  }

  /** Returns its statement with another text in the place of all from here to a later cursor. */
  public Statement replacing(Cursor end, String other) {
    return statement.withText(
        String.join(" ", text.substring(0, at).strip(), other, text.substring(end.at).strip())
            .strip());
  }

  /** Returns what is left, and takes it. */
  public String remainder() {
    String rest = text.substring(at).strip();
    at = text.length();
    return rest;
  }
}
