package dev.halfstep.preset;

/**
 * The two sides of {@code key = value}.
 *
 * @param key in lower case
 * @param value without the spaces or quotes around it
 */
public record Assignment(String key, String value) {
  /** Splits text at its first equals sign. */
  public static Assignment parse(String text) {
    String plain = text.replaceAll("\\h", " ").strip();
    int equals = plain.indexOf('=');
    if (equals <= 0) {
      throw new Mistake(
          "%s is not of the form key = value, such as clipper.drive = 24", Spelling.quote(plain));
    }
    return new Assignment(
        Spelling.fold(plain.substring(0, equals)),
        plain.substring(equals + 1).strip().replaceFirst("^[\"“](.*)[\"”]$", "$1"));
  }
}
