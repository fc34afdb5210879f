package dev.halfstep.parameter;

import dev.halfstep.netlist.network.CircuitControl;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A pedal that plays a circuit of the user's choice. {@link Parameter#SLOTS} has them all.
 *
 * @param tag the four letters of its circuit's section in the plug-in's state
 * @param footswitch turns it on
 * @param place where it stands among the built-in pedals
 * @param input the gain into the circuit
 * @param output the gain after it
 * @param knobs the circuit's controls, in order
 */
public record Slot(
    String tag,
    Parameter footswitch,
    Parameter place,
    Parameter input,
    Parameter output,
    List<Parameter> knobs) {
  /** The number of its knobs. */
  public static final int KNOBS = CircuitControl.MOST;

  /** A record's own would compare every field, through classes that it generates on first use. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Slot slot && tag.equals(slot.tag);
  }

  @Override
  public int hashCode() {
    return tag.hashCode();
  }

  public static Slot first() {
    return Parameter.SLOTS.get(0);
  }

  /** Returns all its parameters. */
  public List<Parameter> parameters() {
    return Stream.concat(Stream.of(footswitch, place, input, output), knobs.stream()).toList();
  }

  /** Returns how the key of a control begins that is called by its own name. */
  public String controlPrefix() {
    return footswitch.key() + ".knob.";
  }

  /** Returns the slot that such a key is about, if it is one. */
  public static Optional<Slot> ofControlKey(String key) {
    return Parameter.SLOTS.stream().filter(slot -> key.startsWith(slot.controlPrefix())).findAny();
  }
}
