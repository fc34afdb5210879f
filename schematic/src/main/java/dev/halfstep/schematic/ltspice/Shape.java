package dev.halfstep.schematic.ltspice;

import dev.halfstep.schematic.drawing.DrawingException;
import dev.halfstep.schematic.drawing.PartKind;
import dev.halfstep.schematic.drawing.Pin;
import dev.halfstep.schematic.drawing.Point;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * One of LTspice's symbols, as far as a netlist needs it.
 *
 * @param pins in the order of its line, on sheet 0 around the origin
 * @param attributes those that an instance may override, by their names in lower case
 */
record Shape(PartKind kind, List<Pin> pins, Map<String, String> attributes) {
  private static final Map<String, String> OPAMP_ROLES =
      Map.of(
          "plus",
          "(?:non_?inv.*|in_?\\+|\\+_?in|\\+|inp)",
          "minus",
          "(?:inv.*|in_?-|-_?in|-|in[nm])",
          "high",
          "(?:v_?\\+|\\+v|vcc|vdd|vp)",
          "low",
          "(?:v_?-|-v|vee|vss|v[nm])",
          "out",
          "(?:v?out.*)");

  /** Returns one from a list of its pins' x and y. */
  static Shape of(PartKind kind, String prefix, String value, int... places) {
    List<Point> points =
        IntStream.range(0, places.length / 2)
            .mapToObj(i -> new Point(0, places[2 * i], places[2 * i + 1]))
            .toList();
    return new Shape(kind, kind.pinsAt(points), Map.of("prefix", prefix, "value", value));
  }

  /** Returns this shape with other roles for its pins. */
  Shape withRoles(String roles) {
    String[] names = roles.split(" ", -1);
    return new Shape(
        kind,
        IntStream.range(0, names.length)
            .mapToObj(i -> new Pin(names[i], pins.get(i).at()))
            .toList(),
        attributes);
  }

  /** Reads an {@code .asy} file. */
  static Shape parse(String text) {
    Map<String, String> attributes = new HashMap<>();
    SortedMap<Integer, Pin> pins = new TreeMap<>();
    Point at = null;
    String name = "";
    int count = 0;
    for (String line : text.lines().toList()) {
      String[] words = line.strip().split("\\s+", 3);
      String rest = words.length > 2 ? words[2] : "";
      if (words[0].equals("SYMATTR") && words.length > 1) {
        attributes.put(words[1].toLowerCase(Locale.ROOT), rest);
      } else if (words[0].equals("PIN") && words.length > 2) {
        at = Point.of(0, AscReader.number(words[1]), AscReader.number(rest.split("\\s", 2)[0]));
        name = "";
        count++;
      } else if (words[0].equals("PINATTR") && words.length > 2 && at != null) {
        name = words[1].equals("PinName") ? rest : name;
        if (words[1].equals("SpiceOrder")) {
          pins.put((int) AscReader.number(rest), new Pin(name, at));
        }
      }
    }
    if (pins.size() != count) {
      throw new DrawingException(
          "the pins in its .asy file do not each have a SpiceOrder of their own");
    }
    return classified(List.copyOf(pins.values()), attributes);
  }

  private static Shape classified(List<Pin> pins, Map<String, String> attributes) {
    List<Pin> asOpAmp = pins.stream().map(pin -> new Pin(opAmpRole(pin.role()), pin.at())).toList();
    if (asOpAmp.stream().map(Pin::role).toList().containsAll(List.of("plus", "minus", "out"))) {
      return new Shape(PartKind.OPAMP, asOpAmp, attributes);
    }
    PartKind kind =
        switch (attributes.getOrDefault("prefix", "X").toUpperCase(Locale.ROOT) + pins.size()) {
          case "R2" -> PartKind.RESISTOR;
          case "C2" -> PartKind.CAPACITOR;
          case "L2" -> PartKind.INDUCTOR;
          case "D2" -> PartKind.DIODE;
          case "V2" -> PartKind.SOURCE;
          case "QN3", "Q3" -> PartKind.NPN;
          case "QP3" -> PartKind.PNP;
          case "JN3", "J3" -> PartKind.NJF;
          case "JP3" -> PartKind.PJF;
          case "MN3", "M3" -> PartKind.NMOS;
          case "MP3" -> PartKind.PMOS;
          default -> PartKind.OTHER;
        };
    return new Shape(kind, kind.pinsAt(pins.stream().map(Pin::at).toList()), attributes);
  }

  private static String opAmpRole(String name) {
    return OPAMP_ROLES.entrySet().stream()
        .filter(role -> name.toLowerCase(Locale.ROOT).matches(role.getValue()))
        .map(Map.Entry::getKey)
        .findAny()
        .orElse(name);
  }
}
