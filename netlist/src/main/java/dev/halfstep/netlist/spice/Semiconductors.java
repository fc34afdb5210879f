package dev.halfstep.netlist.spice;

import dev.halfstep.netlist.device.Bipolar;
import dev.halfstep.netlist.device.Card;
import dev.halfstep.netlist.device.IdealDiode;
import dev.halfstep.netlist.device.Jfet;
import dev.halfstep.netlist.device.JunctionDiode;
import dev.halfstep.netlist.device.Mosfet;
import dev.halfstep.netlist.device.Vdmos;
import dev.halfstep.netlist.network.UnknownPair;
import dev.halfstep.spice.syntax.Cursor;
import java.util.Arrays;

/** The lines of diodes and transistors. */
final class Semiconductors {
  private Semiconductors() {}

  /** Takes an area that stands alone, if there is one. */
  private static double area(Part part) {
    Cursor line = part.line;
    boolean given = !line.isAtEnd() && !line.isAssignment() && !line.copy().acceptWord("off");
    double area = given ? part.number() : 1;
    if (area <= 0) {
      throw part.where.fault("an area must be above 0");
    }
    return area;
  }

  private static double scaled(double area, Card card) {
    return card.positive(area, "area") * card.positive(1, "m");
  }

  static void diode(Part part) {
    int[] at = part.nodes(2);
    Model model = Model.named(part.line, part.scope, "d");
    double area = area(part);
    part.finish(
        model,
        card -> {
          if (IdealDiode.isModel(model.card())) {
            IdealDiode.add(part.builder, at, model.card(), scaled(area, card));
          } else {
            JunctionDiode.add(part.builder, part.name, at, model.card(), scaled(area, card));
          }
        });
  }

  /** The substrate may be left out. */
  static void bipolar(Part part) {
    int[] at = Arrays.copyOf(part.nodes(3), 4);
    Cursor ahead = part.line.copy();
    boolean isModel = part.scope.isModel(ahead);
    ahead.word();
    boolean oneMore = !ahead.isAssignment() && !ahead.word().isEmpty();
    at[3] = !isModel && oneMore ? part.scope.node(part.line) : UnknownPair.GROUND;
    Model model = Model.named(part.line, part.scope, "npn", "pnp", "lpnp");
    boolean pnp = model.type().endsWith("pnp");
    double area = area(part);
    part.finish(
        model,
        card ->
            Bipolar.add(
                part.builder,
                part.name,
                at,
                pnp,
                model.card(),
                card.positive(area, "area"),
                card.positive(1, "m")));
  }

  static void jfet(Part part) {
    int[] at = part.nodes(3);
    Model model = Model.named(part.line, part.scope, "njf", "pjf");
    boolean pChannel = model.type().equals("pjf");
    double area = area(part);
    part.finish(
        model,
        card -> Jfet.add(part.builder, part.name, at, pChannel, model.card(), scaled(area, card)));
  }

  /** With three nodes, the bulk is the source. */
  static void mosfet(Part part) {
    int[] at = Arrays.copyOf(part.nodes(3), 4);
    Cursor ahead = part.line.copy();
    ahead.word();
    at[3] = !ahead.isAssignment() && !ahead.word().isEmpty() ? part.scope.node(part.line) : at[2];
    Model model = Model.named(part.line, part.scope, "nmos", "pmos", "vdmos", "vdmosn", "vdmosp");
    boolean pChannel = model.type().contains("p") || model.card().get(0, "pchan") != 0;
    part.finish(
        model,
        card -> {
          if (model.type().startsWith("vdmos")) {
            Vdmos.add(part.builder, part.name, at, pChannel, model.card(), card.positive(1, "m"));
          } else {
            Mosfet.add(part.builder, part.name, at, pChannel, model.card(), card);
          }
        });
  }
}
