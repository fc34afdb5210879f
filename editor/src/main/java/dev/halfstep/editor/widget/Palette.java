package dev.halfstep.editor.widget;

/** The colours that the native view shows too, until there is a picture. */
public final class Palette {
  /** Behind everything. */
  public static final int STAGE = 0x15171c;

  /** Text. */
  public static final int TEXT = 0xeceef2;

  private Palette() {}
}
