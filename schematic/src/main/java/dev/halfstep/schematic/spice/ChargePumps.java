package dev.halfstep.schematic.spice;

import dev.halfstep.schematic.drawing.Component;
import dev.halfstep.schematic.drawing.DrawingException;
import dev.halfstep.schematic.drawing.Net;
import dev.halfstep.schematic.drawing.Nets;
import dev.halfstep.schematic.drawing.PartKind;
import dev.halfstep.schematic.drawing.Point;
import dev.halfstep.schematic.drawing.Symbol;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Puts steady sources in the place of each charge pump, whose clock is above what is heard. */
final class ChargePumps {
  private ChargePumps() {}

  /** Returns the nets that the pumps feed, each with the sign of its voltage. */
  static Map<Net, Integer> replace(WiredDrawing circuit) {
    Map<Net, Integer> fed = new LinkedHashMap<>();
    for (Symbol pump : circuit.all(Component.ChargePump.class)) {
      circuit.remove(pump);
      circuit.drawing.attempt(pump.place(), () -> replace(circuit, pump, fed));
    }
    return fed;
  }

  private static Point pin(Symbol pump, String number) {
    return pump.pin(number)
        .orElseThrow(
            () ->
                new DrawingException(
                    "a charge pump has a pin " + number + ", and this symbol has none"));
  }

  /**
   * Pin 2 swings between the supply's pins 3 and 8. It inverts through pin 4, and lifts any other
   * capacitor's diode.
   */
  private static void replace(WiredDrawing circuit, Symbol pump, Map<Net, Integer> fed) {
    Nets nets = circuit.nets;
    Net clock = nets.at(pin(pump, "2"));
    for (Symbol capacitor :
        clock.symbols().filter(each -> each.kind() == PartKind.CAPACITOR).toList()) {
      Point far = capacitor.pin(nets.at(capacitor.pin(0)).equals(clock) ? 1 : 0);
      circuit.remove(capacitor);
      if (nets.at(far).equals(nets.at(pin(pump, "4")))) {
        addSource(circuit, pump, pin(pump, "3"), pin(pump, "5"));
        fed.put(nets.at(pin(pump, "5")), -1);
      }
      for (Symbol diode :
          nets.at(far)
              .symbols()
              .filter(
                  each ->
                      each.kind() == PartKind.DIODE && nets.at(each.pin(0)).equals(nets.at(far)))
              .toList()) {
        Point lifted = circuit.drawing.unseenPoint();
        fed.put(nets.add(lifted, diode.reference() + "_lifted"), 1);
        circuit.replace(diode, diode.with(PartKind.DIODE.pinsAt(List.of(lifted, diode.pin(1)))));
        addSource(circuit, pump, lifted, far);
      }
    }
    circuit.drawing.note(
        pump.place(), "the charge pump plays as the steady voltages that it makes");
  }

  private static void addSource(WiredDrawing circuit, Symbol pump, Point plus, Point minus) {
    circuit.add(
        pump.with(PartKind.OTHER.pinsAt(List.of(plus, minus, pin(pump, "8"), pin(pump, "3"))))
            .with(Component.line('E', "1")));
  }
}
