package dev.halfstep.schematic;

import static dev.halfstep.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.halfstep.spice.document.CircuitDocument;
import dev.halfstep.spice.io.NgspiceText;
import dev.halfstep.testing.KicadSheet;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** KiCad's ordinary symbols become the SPICE parts that they show. */
class KicadPartsTest {
  private static final String LOAD = "Device:R R8 1k 1=IN 2=OUT|Device:R R9 1k 1=OUT 2=GND|";
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "Device:R R1 4k7 1=OUT 2=GND; R1 OUT 0 4.7k",
        "Device:R R1 2M2 1=OUT 2=GND; R1 OUT 0 2.2meg",
        "Device:R R1 470R 1=OUT 2=GND; R1 OUT 0 470",
        "Device:C_Polarized C1 10µF^25V 1=OUT 2=GND; C1 OUT 0 10u",
        "Device:L L1 500mH 1=OUT 2=GND; L1 OUT 0 0.5",
        "Device:Fuse F1 1A 1=OUT 2=GND; RF1 OUT 0 0.1",
        "Device:D D1 1N4148 1:K=GND 2:A=OUT; D1 OUT 0 1N4148",
        "Device:LED D1 red 1:K=OUT 2:A=GND; D1 0 OUT LED_RED",
        "Device:Q_NPN_EBC Q1 2N3904 1:E=GND 2:B=IN 3:C=OUT; Q1 OUT IN 0 2N3904",
        "Device:Q_NJFET_DSG Q1 J201 1:D=OUT 2:S=GND 3:G=IN; JQ1 OUT IN 0 J201",
        "Device:R_Potentiometer RV1 B10k 1=GND 2=OUT 3=IN; RV1_bottom 0 OUT"
      })
  void aSymbolBecomesItsLine(String part, String line) throws IOException {
    assertContains(text(part), "\n" + line);
  }

  @Test
  void aPartThatIsNotFittedIsLeftOutWithANote() throws IOException {
    CircuitDocument circuit =
        Drawings.read(KicadSheet.write(folder, LOAD + "Device:C C1 DNP 1=OUT 2=GND"));
    assertFalse(NgspiceText.of(circuit).contains("\nC1 "));
    assertContains(circuit.notes().toString(), "it is not fitted");
  }

  private String text(String part) throws IOException {
    return Drawings.read(KicadSheet.write(folder, LOAD + part)).statements().stream()
        .map(each -> "\n" + each.text())
        .collect(Collectors.joining());
  }
}
