package dev.halfstep.parameter;

/** How the board runs other than it was asked to. In a text, %s stands for a pedal's name. */
public enum Fallback {
  NONE(PluginStatus.WORKING, ""),
  OTHER_METHOD(PluginStatus.OTHER_METHOD, "%s runs another method"),
  SLOWED(
      PluginStatus.SLOWED,
      "The board is too heavy for this factor, and runs at a lower one; %s costs most"),
  TOO_HEAVY(
      PluginStatus.TOO_HEAVY,
      "%s is too heavy for real time, and is left out; it can still be rendered"),
  NO_REFERENCE(PluginStatus.NO_REFERENCE, PluginStatus.NO_REFERENCE.text());

  private final PluginStatus status;
  private final String text;

  Fallback(PluginStatus status, String text) {
    this.status = status;
    this.text = text;
  }

  /** Returns a sentence for the user, or nothing. */
  public String text(String pedal) {
    return text.replace("%s", pedal);
  }

  /** Returns what a DAW shows for it. */
  public PluginStatus status() {
    return status;
  }

  /** Returns whether only the running effect can know it. */
  public boolean isOfSpeed() {
    return this != NONE && this != OTHER_METHOD;
  }
}
