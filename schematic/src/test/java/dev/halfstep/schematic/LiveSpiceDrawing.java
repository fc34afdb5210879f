package dev.halfstep.schematic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.halfstep.spice.io.NgspiceText;
import dev.halfstep.testing.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Small drawings in LiveSPICE's format, and what their rails supply in ngspice. */
final class LiveSpiceDrawing {
  private LiveSpiceDrawing() {}

  static String element(String position, String type, String attributes) {
    return "<Element Type='Circuit.Symbol, Circuit' Rotation='0' Flip='false' Position='%s'><Component _Type='Circuit.%s, Circuit' %s/></Element>"
        .formatted(position, type, attributes);
  }

  static String rail(String position, String name, double volts) {
    return element(position, "Rail", "Name='" + name + "' Voltage='" + volts + " V'");
  }

  static String operatingPoint(Path folder, String... elements) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("valve.schx"),
            "<Schematic>" + String.join("", elements) + "</Schematic>");
    Path spice =
        Files.writeString(folder.resolve("valve.cir"), NgspiceText.of(Drawings.read(file)));
    return Run.of("ngspice", "-b", spice).ok().out();
  }

  static void assertDraws(double amperes, String source, String table) {
    Matcher row = Pattern.compile(source + "#branch\\s+(\\S+)").matcher(table);
    assertTrue(row.find(), table);
    assertEquals(amperes, -Double.parseDouble(row.group(1)), 1e-3 * amperes);
  }
}
