package dev.halfstep.spice.syntax;

import dev.halfstep.support.Spelling;

/**
 * Where something is in a netlist or a drawing.
 *
 * @param line in the file, counted from 1, or 0 for the whole file
 * @param subject a part's reference, with its value and its sheet; or nothing
 */
public record Place(String file, int line, String subject) {
  private static final int LONGEST = 40;

  /** Returns that of a part. */
  public static Place ofPart(String file, int line, String reference, String value, String sheet) {
    return new Place(
        file,
        line,
        brief(reference)
            + " ("
            + (value.isBlank() ? "no value" : brief(value))
            + ", on sheet "
            + brief(sheet)
            + ")");
  }

  private static String brief(String text) {
    return Spelling.printable(text.length() > LONGEST ? text.substring(0, LONGEST) + "..." : text);
  }

  /** Returns a sentence about it, with where it is. */
  public String say(String sentence) {
    return file
        + (line == 0 ? "" : ":" + line)
        + ": "
        + (subject.isEmpty() ? "" : subject + ": ")
        + sentence;
  }
}
