package dev.halfstep.parameter;

import dev.halfstep.support.Spelling;
import dev.halfstep.support.UserException;
import java.util.OptionalDouble;

/** The values of a parameter, with their text and their positions on a control. */
public sealed interface Range permits Choices, Quantity {
  /** Returns the lowest value. */
  double min();

  /** Returns the highest value. */
  double max();

  /** Returns a value's position from 0 to 1. */
  double position(double value);

  /** Returns the value at a position from 0 to 1. Audio thread. */
  double valueAt(double position);

  /** Returns text that {@link #parse} turns back into the same value. */
  String format(double value);

  /** Returns short text for a display. */
  String display(double value);

  /** Reads a value as people type it, or returns nothing if it is not one of this range. */
  OptionalDouble parse(String text);

  /**
   * Reads a value as people type it, and refuses one that is not of this range by naming its key.
   */
  default double parse(String text, String key) {
    return parse(text)
        .orElseThrow(
            () ->
                new UserException(
                    "%s is outside the range of %s; use %s",
                    Spelling.quote(text.strip()), key, describe()));
  }

  /** Says which values there are. */
  String describe();
}
