package dev.halfstep.preset;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** The three circuits as the player sees them. */
public enum Pedal {
  CLIPPER(Parameter.CLIPPER),
  RING(Parameter.RING),
  KORG35(Parameter.KORG35);

  private static final Pedal[][] ORDERS =
      ((Choices) Parameter.ORDER.range())
          .entries().stream()
              .map(
                  entry ->
                      Arrays.stream(entry.toUpperCase(Locale.ROOT).split("-"))
                          .map(Pedal::valueOf)
                          .toArray(Pedal[]::new))
              .toArray(Pedal[][]::new);

  private final Parameter footswitch;

  Pedal(Parameter footswitch) {
    this.footswitch = footswitch;
  }

  /** Returns the pedal at a place, from 0 to 2, for a value of {@code order}. Audio thread. */
  public static Pedal at(double order, int place) {
    return ORDERS[(int) order][place];
  }

  /** Returns the parameter that turns it on. */
  public Parameter footswitch() {
    return footswitch;
  }

  /** Returns its other parameters. */
  public List<Parameter> controls() {
    return Parameter.ALL.stream()
        .filter(parameter -> parameter.key().startsWith(footswitch.key() + "."))
        .toList();
  }
}
