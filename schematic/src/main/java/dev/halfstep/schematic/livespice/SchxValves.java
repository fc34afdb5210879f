package dev.halfstep.schematic.livespice;

import dev.halfstep.schematic.drawing.Component;
import dev.halfstep.schematic.drawing.DrawingException;
import dev.halfstep.schematic.drawing.DrawnValues;
import dev.halfstep.schematic.parts.Valves;
import dev.halfstep.spice.syntax.Numbers;
import dev.halfstep.support.Spelling;
import java.util.ArrayList;
import java.util.List;

/** LiveSPICE's valves as subcircuits, under the laws that it has for them. */
final class SchxValves {
  private static final String PLATE = "V(plate,cathode)";
  private static final String GRID = "V(grid,cathode)";

  private SchxValves() {}

  static Component of(Element part) {
    String law =
        part.type().matches(".+Triode") ? part.type().replace("Triode", "") : part.get("Model");
    if (part.type().endsWith("Diode")) {
      return valve(
          "plate cathode",
          DrawnValues.lines(
              "Bplate plate cathode I=%s*%s",
              part.number("K", 3.26542e-4), Valves.power(PLATE, part.number("Exp", 1.4606772))));
    }
    if (part.type().endsWith("Pentode")) {
      return valve("plate screen grid cathode", pentode(part));
    }
    List<String> lines =
        new ArrayList<>(
            switch (law) {
              case "", "ChildLangmuir" ->
                  DrawnValues.lines(
                      "Bplate plate cathode I=%s*%s",
                      part.number("K", 1.73e-6),
                      Valves.power(
                          Numbers.format(part.number("Mu", 100)) + "*" + GRID + "+" + PLATE, 1.5));
              case "Koren" ->
                  DrawnValues.lines(
                      "Bplate plate cathode I=%s*%s\n%s",
                      2 / part.number("Kg", 1060),
                      Valves.power(
                          Valves.drive(
                              PLATE,
                              PLATE,
                              part.number("Mu", 100),
                              part.number("Kp", 600),
                              part.number("Kvb", 300)),
                          part.number("Ex", 1.4)),
                      gridCurrent(part, 0.33, 0.5, 1e6));
              case "DempwolfZolzer" ->
                  DrawnValues.lines(
                      "Bemitted plate cathode I=%s*%s\nBcaught grid plate I=%s*%s+%s",
                      part.number("G", 2.242e-3),
                      smoothed(
                          PLATE + "/" + Numbers.format(part.number("Mu", 100)) + "+" + GRID,
                          part.number("C", 3.4),
                          part.number("Gamma", 1.26)),
                      part.number("Gg", 6.177e-4),
                      smoothed(GRID, part.number("Cg", 9.901), part.number("Xi", 1.314)),
                      part.number("Ig0", 8.025e-8));
              default ->
                  throw new DrawingException("its model " + Spelling.quote(law) + " is not known");
            });
    if (part.get("SimulateCapacitances").equalsIgnoreCase("true")) {
      lines.addAll(
          DrawnValues.lines(
              "Cgp grid plate %s\nCgk grid cathode %s\nCpk plate cathode %s",
              part.number("Cgp", 2.4e-12),
              part.number("Cgk", 2.3e-12),
              part.number("Cpk", 0.9e-12)));
    }
    return valve("plate grid cathode", lines);
  }

  /** The leaks give a valve that is cut off, or a grid that only a capacitor feeds, a voltage. */
  private static Component valve(String pins, List<String> lines) {
    String leaks =
        "Rleak plate cathode 10g" + (pins.contains("grid") ? "\nRgrid grid cathode 10g" : "");
    return new Component.Modelled(
        'X',
        name ->
            DrawnValues.lines(
                ".subckt %s %s\n%s\n%s\n.ends", name, pins, String.join("\n", lines), leaks));
  }

  private static String smoothed(String volts, double sharpness, double exponent) {
    return Valves.power(
        Valves.softplus(Numbers.format(sharpness) + "*(" + volts + ")")
            + "/"
            + Numbers.format(sharpness),
        exponent);
  }

  /** Unlike Koren's own, its drive grows with the plate's voltage and not with the screen's. */
  private static List<String> pentode(Element part) {
    double kvb = part.number("Kvb", 12.7);
    String law =
        Valves.power(
            Valves.drive(
                PLATE, "V(screen,cathode)", part.number("Mu", 10.7), part.number("Kp", 41.16), kvb),
            part.number("Ex", 1.31));
    return DrawnValues.lines(
        "Bplate plate cathode I=%s*%s*atan(%s/%s)\nBscreen screen cathode I=%s*%2$s\n%s",
        1 / part.number("Kg1", 1672),
        law,
        PLATE,
        kvb,
        1 / part.number("Kg2", 4500),
        gridCurrent(part, 13, 3, 2e4));
  }

  /** A resistor from some volts on, with a parabola for a knee. */
  private static String gridCurrent(
      Element part, double usualVolts, double usualKnee, double usualOhms) {
    double knee = Math.max(1e-3, part.number("Kn", usualKnee));
    String over =
        DrawnValues.lines("uramp(%s-(%s))", GRID, part.number("Vg", usualVolts) - knee).get(0);
    return DrawnValues.lines(
            "Bgrid grid cathode I=%s*min(%s,%s)*(2*%2$s-min(%2$s,%3$s))",
            1 / (4 * knee * part.number("Rgk", usualOhms)), over, 2 * knee)
        .get(0);
  }
}
