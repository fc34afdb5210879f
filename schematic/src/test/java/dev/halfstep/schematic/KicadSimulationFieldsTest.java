package dev.halfstep.schematic;

import static dev.halfstep.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.halfstep.spice.document.CircuitDocument;
import dev.halfstep.spice.io.NgspiceText;
import dev.halfstep.spice.syntax.Note;
import dev.halfstep.testing.KicadSheet;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Parts that were set up for KiCad's own simulator become the SPICE that KiCad would write. */
class KicadSimulationFieldsTest {
  private static final String LOAD = "Device:R R8 1k 1=IN 2=OUT|Device:R R9 1k 1=OUT 2=GND|";

  @TempDir Path folder;

  private CircuitDocument read(String part) throws IOException {
    Files.writeString(
        folder.resolve("mine.lib"),
        ".model small NPN(bf=50)\n.subckt pad a b params: r=1k\nR1 a b {r}\n.ends\n");
    return Drawings.read(KicadSheet.write(folder, LOAD + part));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "Sim:V V1 x 1=IN 2=GND +Sim.Device=V +Sim.Type=SIN +Sim.Params=dc=-1^ampl=100m^f=1k; V1 IN"
            + " 0 SIN(-1 0.1 1k 0 0 0)",
        "Sim:V V1 x 1=IN 2=GND +Sim.Device=V +Sim.Type=PULSE +Sim.Params=y2=1^tw=1m^per=2m; V1 IN 0"
            + " PULSE(0 1 0 0 0 1m 2m)",
        "Sim:V V1 x 1=IN 2=GND +Sim.Device=V +Sim.Type=DC +Sim.Params=dc=0^ac=1; V1 IN 0 0 AC 1",
        "Device:R R1 big 1=OUT 2=GND +Sim.Device=R +Sim.Params=r=2M; R1 OUT 0 2meg",
        "Device:D D1 x 1:K=GND 2:A=OUT +Sim.Device=D +Sim.Params=is=1n^n=2; .model diode_D1 D(is=1n"
            + " n=2)",
        "Device:Q Q1 x 1=GND 2=IN 3=OUT +Sim.Device=NPN +Sim.Library=mine.lib +Sim.Name=small"
            + " +Sim.Pins=1=E^2=B^3=C; Q1 OUT IN 0 small",
        "Own:U U1 x 1=GND 2=OUT +Sim.Device=SUBCKT +Sim.Library=${KIPRJMOD}/mine.lib +Sim.Name=pad"
            + " +Sim.Pins=1=b^2=a +Sim.Params=r=5k; XU1 OUT 0 pad r=5k",
        "Own:U U1 x 1=GND 2=OUT +Spice_Primitive=X +Spice_Lib_File=mine.lib +Spice_Model=pad"
            + " +Spice_Node_Sequence=2,1; XU1 OUT 0 pad"
      })
  void aPartBecomesItsLine(String part, String line) throws IOException {
    assertContains(NgspiceText.of(read(part)), "\n" + line + "\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "Sim:V V1 x 1=IN 2=GND +Sim.Device=V +Sim.Type=SIN +Sim.Params=ampl=loud; ERROR; its ampl"
            + " is no number",
        "Sim:V V1 x 1=IN 2=GND +Sim.Device=V +Sim.Type=WHITENOISE; ERROR; 'WHITENOISE' is not read",
        "Device:Q Q1 x 1=GND 2=IN 3=OUT +Sim.Device=NPN +Sim.Params=bf=9; ERROR; none of its pins"
            + " is the model's 'C'",
        "Device:D D1 1N4148 1:K=GND 2:A=OUT +Sim.Library=gone.lib +Sim.Name=x; WARNING; 'gone.lib'"
            + " is not here"
      })
  void whatCannotBeUsedIsNamed(String part, Note.Kind kind, String sentence) throws IOException {
    List<Note> notes = read(part).notes();
    assertTrue(
        notes.stream().anyMatch(note -> note.kind() == kind && note.sentence().contains(sentence)),
        notes.toString());
  }
}
