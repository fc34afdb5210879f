package dev.halfstep.schematic.drawing;

import dev.halfstep.spice.syntax.Place;
import java.util.List;
import java.util.Optional;

/**
 * A part in a drawing.
 *
 * @param value as it is drawn
 * @param pins in the order of its line of SPICE
 */
public record Symbol(
    Place place, String reference, String value, PartKind kind, List<Pin> pins, Component device) {
  /** Returns where its pin with a role is, if it has one. */
  public Optional<Point> pin(String role) {
    return pins.stream().filter(pin -> pin.role().equals(role)).map(Pin::at).findFirst();
  }

  /** Returns where a pin is, counted from 0. */
  public Point pin(int index) {
    return pins.get(index).at();
  }

  /** Returns this symbol as another device. */
  public Symbol with(Component other) {
    return new Symbol(place, reference, value, kind, pins, other);
  }

  /** Returns this symbol with other pins. */
  public Symbol with(List<Pin> others) {
    return new Symbol(place, reference, value, kind, others, device);
  }
}
