package dev.halfstep.schematic.spice;

import dev.halfstep.schematic.drawing.Component;
import dev.halfstep.schematic.drawing.Drawing;
import dev.halfstep.schematic.drawing.Net;
import dev.halfstep.schematic.drawing.Nets;
import dev.halfstep.schematic.drawing.PartKind;
import dev.halfstep.schematic.drawing.Symbol;
import java.util.List;

/** Finds the nets that are ground though nothing on the drawing says so. */
final class Grounds {
  private Grounds() {}

  /**
   * Plugs the guitar in: a mono plug joins a jack's ring to its sleeve, which switches the battery
   * on.
   */
  static void find(WiredDrawing circuit) {
    Drawing drawing = circuit.drawing;
    Nets nets = circuit.nets;
    List<Symbol> connectors = circuit.all(Component.Connector.class);
    if (nets.all().stream().noneMatch(Net::isGround)) {
      List<Symbol> jacks = connectors.stream().filter(jack -> jack.pin("S").isPresent()).toList();
      jacks.forEach(jack -> nets.at(jack.pin("S").orElseThrow()).tieToGround());
      if (jacks.isEmpty()) {
        drawing.refuse(drawing.place, "there is no ground; add its symbol");
      } else {
        drawing.note(drawing.place, "the jacks' sleeves are taken as ground");
      }
    }
    for (Symbol jack : connectors) {
      jack.pin("R")
          .map(nets::at)
          .filter(
              ring ->
                  ring.symbols()
                      .anyMatch(
                          other ->
                              !other.equals(jack)
                                  && (other.kind() == PartKind.SOURCE
                                      || other.kind() == PartKind.CONNECTOR)))
          .ifPresent(
              ring -> {
                ring.tieToGround();
                drawing.note(jack.place(), "a plug is taken to join its ring to ground");
              });
    }
  }
}
