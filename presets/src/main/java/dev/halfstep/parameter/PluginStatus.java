package dev.halfstep.parameter;

/**
 * How the plug-in is doing in a DAW. The build writes these into the bridge's C.
 *
 * <p>The first six are the entries of the Status parameter, whose list is fixed for good. Each of
 * the others shows as one of them. In a text, %s stands for the name of the pedal that it is about.
 */
public enum PluginStatus {
  WORKING("OK", "OK"),
  ORDER_TWO("Ring and Korg35 run order 2", "Ring and Korg35 run order 2"),
  NO_RUNTIME(
      "No effect: Java 17 or later not found. Run halfstep doctor",
      "No Java 17: run halfstep doctor"),
  NO_START(
      "No effect: Java did not start. Run halfstep doctor", "Java failed: run halfstep doctor"),
  WRONG_JARS(
      "No effect: jars missing or of another version. Run halfstep install",
      "Wrong jars: run halfstep install"),
  JAVA_FAILED(
      "No effect: an error in Java. Reload the plug-in", "Error in Java: reload the plug-in"),
  STARTING("Java is starting; the effect will fade in", "Java is starting"),
  NO_ROOM(
      "No effect: too little memory for Java. Run halfstep doctor",
      "No memory: run halfstep doctor"),
  FILE_REFUSED(
      "A file of this sound is not used; the editor says why", "File refused: see the editor"),
  OTHER_METHOD("%s runs trapezoid or order 2 in place of this method", "%s runs another method"),
  SLOWED(
      "The board is too heavy for this factor, and runs at a lower one; %s costs most",
      "%s heavy: factor lowered"),
  TOO_HEAVY(
      "%s is too heavy for real time, and is left out; it can still be exported",
      "%s too heavy: left out"),
  NO_REFERENCE(
      "There is no time for a finer reference, so Hear error is silent; lower Oversampling, or"
          + " export",
      "No time to hear the error"),
  LOADING("The project's sound is loading, and will fade in", "Loading the sound");

  /** The length of the parameter's list. */
  public static final int LISTED = 6;

  /** The file in the settings folder where the bridge notes a failure for {@code doctor}. */
  public static final String LAST_FAILURE_FILE = "last-failure.txt";

  private final String text;
  private final String shortText;

  PluginStatus(String text, String shortText) {
    this.text = text;
    this.shortText = shortText;
  }

  /** Returns what the user is told. */
  public String text() {
    return text;
  }

  /** Returns the same in at most 33 characters. */
  public String shortText() {
    return shortText;
  }

  /**
   * Returns the entry that it shows as: Java has not started, or the effect works but not as asked.
   */
  public PluginStatus entry() {
    return ordinal() < LISTED ? this : this == STARTING || this == NO_ROOM ? NO_START : ORDER_TWO;
  }
}
