package dev.halfstep.schematic.parts;

import dev.halfstep.schematic.drawing.PartKind;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * A part of the library.
 *
 * @param names its own, and those of the parts that it stands for
 * @param family which law its figures go into, such as {@code npn} or {@code opamp}
 * @param figures from its data sheet, in SI units
 * @param source where those come from
 */
public record LibraryPart(
    List<String> names, String family, Map<String, Double> figures, String source) {
  /** Returns its own name. */
  public String name() {
    return names.get(0);
  }

  /** Returns one of its figures. */
  public double get(String figure) {
    return Objects.requireNonNull(figures.get(figure), figure);
  }

  /** Returns what kind of symbol it goes with. */
  public PartKind kind() {
    return switch (family) {
      case "diode", "zener" -> PartKind.DIODE;
      case "ideal-opamp" -> PartKind.OPAMP;
      case "ota", "buffered-ota", "inverter", "power-amp", "regulator" -> PartKind.OTHER;
      default -> PartKind.valueOf(family.toUpperCase(Locale.ROOT));
    };
  }

  /** Returns the roles of its pins, in the order of its line. */
  public List<String> pins() {
    String own =
        switch (family) {
          case "ideal-opamp" -> "minus plus out";
          case "ota" -> "plus minus bias high low out";
          case "buffered-ota" -> "bias diodes plus minus out low bufferin bufferout high";
          case "inverter" -> "in out high low";
          case "power-amp" -> "gain1 minus plus low out high bypass gain8";
          case "regulator" -> "in common out";
          default -> String.join(" ", kind().roles());
        };
    return List.of(own.split(" "));
  }

  /**
   * Returns the numbers on a chip's package of each of its sections' pins, if they are always the
   * same.
   */
  public List<List<String>> sections() {
    String numbers =
        switch (family) {
          case "ota" -> "3 2 5 7 4 6";
          case "buffered-ota" -> "1 2 3 4 5 6 7 8 11,16 15 14 13 12 6 10 9 11";
          case "inverter" ->
              get("supplypin") == 1
                  ? "3 2 1 8,5 4 1 8,7 6 1 8,9 10 1 8,11 12 1 8,14 15 1 8"
                  : "1 2 14 7,3 4 14 7,5 6 14 7,9 8 14 7,11 10 14 7,13 12 14 7";
          case "power-amp" -> "1 2 3 4 5 6 7 8";
          default -> "";
        };
    return Stream.of(numbers.split(","))
        .filter(each -> !each.isEmpty())
        .map(each -> List.of(each.split(" ")))
        .toList();
  }

  /** Returns its {@code .model} or {@code .subckt}, under a name. */
  public List<String> definition(String as) {
    return switch (kind()) {
      case OPAMP, OTHER -> Chips.subcircuit(this, as);
      case TRIODE, PENTODE -> Valves.subcircuit(this, as);
      default -> SemiconductorModels.model(this, as);
    };
  }
}
