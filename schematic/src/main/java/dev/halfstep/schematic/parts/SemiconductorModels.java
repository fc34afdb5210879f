package dev.halfstep.schematic.parts;

import dev.halfstep.schematic.drawing.DrawnValues;
import dev.halfstep.schematic.drawing.PartKind;
import dev.halfstep.spice.syntax.Numbers;
import java.util.List;

/**
 * Works out the models of diodes and transistors. Their capacitances are constant, which is faster.
 */
final class SemiconductorModels {
  /** At 27 °C. */
  static final double THERMAL_VOLTS = 0.025865;

  /** Between the collector or the drain and the emitter or the source, where the figures hold. */
  private static final double TEST_VOLTS = 5;

  private SemiconductorModels() {}

  static List<String> model(LibraryPart part, String name) {
    return switch (part.kind()) {
      case DIODE -> diode(part, name);
      case NPN, PNP -> bipolar(part, name);
      case NJF, PJF -> jfet(part, name);
      default -> mosfet(part, name);
    };
  }

  /** Two points of the forward curve give the slope and the saturation current. */
  private static List<String> diode(LibraryPart part, String name) {
    double low = part.get("v1") - part.get("rs") * part.get("i1");
    double high = part.get("v2") - part.get("rs") * part.get("i2");
    double slope = (high - low) / Math.log(part.get("i2") / part.get("i1"));
    String breakdown =
        part.family().equals("zener")
            ? DrawnValues.lines(" BV=%s IBV=%s", part.get("vz"), part.get("iz")).get(0)
            : "";
    return DrawnValues.lines(
        ".model %s D(IS=%s N=%s RS=%s CJO=%s M=0%s)",
        name,
        part.get("i1") / Math.expm1(low / slope),
        slope / THERMAL_VOLTS,
        part.get("rs"),
        part.get("cj"),
        breakdown);
  }

  private static List<String> bipolar(LibraryPart part, String name) {
    double early = 1 + (TEST_VOLTS - part.get("vbe")) / part.get("va");
    // Only germanium is slow enough to be heard.
    String transit =
        part.get("ft") < 1e7 ? " TF=" + Numbers.format(1 / (2 * Math.PI * part.get("ft"))) : "";
    return DrawnValues.lines(
        ".model %s %s(IS=%s BF=%s BR=4 VAF=%s CJC=%s MJC=0%s)",
        name,
        part.kind(),
        part.get("ic") / early / Math.exp(part.get("vbe") / THERMAL_VOLTS),
        part.get("hfe") / early,
        part.get("va"),
        part.get("cob"),
        transit);
  }

  private static List<String> jfet(LibraryPart part, String name) {
    double lambda = 0.005;
    double cutoff = part.get("voff");
    return DrawnValues.lines(
        ".model %s %s(VTO=%s BETA=%s LAMBDA=%s CGS=%s CGD=%s)",
        name,
        part.kind(),
        -cutoff,
        part.get("idss") / (cutoff * cutoff * (1 + lambda * TEST_VOLTS)),
        lambda,
        part.get("ciss") - part.get("crss"),
        part.get("crss"));
  }

  /** SPICE's MOSFET is 100 µm wide, and its capacitances are for each metre of that. */
  private static List<String> mosfet(LibraryPart part, String name) {
    double width = 1e-4;
    return DrawnValues.lines(
        ".model %s %s(VTO=%s KP=%s LAMBDA=0.005 CGSO=%s CGDO=%s)",
        name,
        part.kind(),
        (part.kind() == PartKind.PMOS ? -1 : 1) * part.get("vth"),
        Math.pow(part.get("gfs"), 2) / (2 * part.get("id")),
        (part.get("ciss") - part.get("crss")) / width,
        part.get("crss") / width);
  }
}
