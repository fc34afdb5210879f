package dev.halfstep.schematic.drawing;

/** Makes a control's name of a text on a drawing. */
public final class ControlNaming {
  private static final int LONGEST_NAME = 32;

  private ControlNaming() {}

  /** Returns a user's text as a control's name, which a preset's line can hold. */
  public static String plain(String name) {
    String plain = name.replaceAll("[^\\p{L}\\p{N}_.+/&-]+", " ").strip();
    return plain.isEmpty()
        ? "Control"
        : plain
            .substring(
                0,
                plain.offsetByCodePoints(
                    0, Math.min(LONGEST_NAME, plain.codePointCount(0, plain.length()))))
            .strip();
  }
}
