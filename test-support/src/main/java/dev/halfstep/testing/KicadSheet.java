package dev.halfstep.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/**
 * Writes a KiCad drawing whose pins are joined by labels, so that a test need say nothing of where
 * they are.
 */
public final class KicadSheet {
  private final StringBuilder library = new StringBuilder();
  private final StringBuilder body = new StringBuilder();
  private int parts;

  private KicadSheet() {}

  /**
   * Takes parts with a bar between each two, such as {@code Device:D D1 1N4148 1:K=a 2:A=b}. A
   * pin's name is optional, and a star puts it on the other side. A reference such as U1/2 is a
   * unit. A word such as {@code +Sim.Type=SIN} is a field. A caret stands for a space.
   */
  public static Path write(Path folder, String parts) throws IOException {
    KicadSheet sheet = new KicadSheet();
    Stream.of(parts.split("\\|")).forEach(part -> sheet.add(part.strip().split(" ", -1)));
    return Files.writeString(
        folder.resolve("sheet.kicad_sch"),
        "(kicad_sch (version 20231120) (lib_symbols " + sheet.library + ")\n" + sheet.body + ")");
  }

  private void add(String[] words) {
    int x = 30 * ++parts;
    StringBuilder fields = new StringBuilder();
    String[] reference = (words[1] + "/1").split("/", -1);
    library.append("(symbol \"own%d\" (symbol \"own_0_1\"".formatted(parts));
    for (int i = 3; i < words.length; i++) {
      if (words[i].startsWith("+")) {
        Object[] field = words[i].substring(1).replace('^', ' ').split("=", 2);
        fields.append(" (property \"%s\" \"%s\")".formatted(field));
        continue;
      }
      String[] pin = words[i].replace("*", "").split("=", 2);
      String[] number = (pin[0] + ":~").split(":", -1);
      library.append(
          "(pin passive line (at 0 %d %d) (name \"%s\") (number \"%s\"))"
              .formatted(-i, words[i].contains("*") ? 180 : 0, number[1], number[0]));
      body.append("(label \"%s\" (at %d %d 0))".formatted(pin[1], x, i));
    }
    library.append("))");
    body.append(
        "(symbol (lib_name \"own%d\") (lib_id \"%s\") (at %d 0 0) (unit %s) (property \"Reference\" \"%s\") (property \"Value\" \"%s\")%s)\n"
            .formatted(
                parts,
                words[0],
                x,
                reference[1],
                reference[0],
                words[2].replace('^', ' '),
                fields));
  }
}
