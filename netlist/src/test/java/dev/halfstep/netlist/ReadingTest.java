package dev.halfstep.netlist;

import static dev.halfstep.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.halfstep.analysis.Complex;
import dev.halfstep.netlist.kernel.LoadedCircuit;
import dev.halfstep.numeric.Decibels;
import dev.halfstep.spice.io.NgspiceText;
import dev.halfstep.testing.Checkout;
import dev.halfstep.testing.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A circuit means the same whether it is a netlist, a drawing or the factory's, or is included. */
class ReadingTest {
  private static final Path CASES = Checkout.path("netlist/src/test/resources/cases/reading");

  @TempDir Path folder;

  private static double gain(LoadedCircuit circuit) {
    return Decibels.of(
        circuit
            .operatingPoint(circuit.network().positions(), 0)
            .linearised()
            .transfer(new Complex(0, 2 * Math.PI * 1000))
            .magnitude());
  }

  private static LoadedCircuit load(String name, String... choices) {
    return DrawingFormatsTest.load(CASES.resolve(name), choices);
  }

  private static String refusal(String name, String... choices) {
    return assertThrows(IllegalArgumentException.class, () -> load(name, choices)).getMessage();
  }

  @Test
  void aGarbledScaleIsRefusedByItsValue() {
    assertContains(refusal("mixed-encoding.cir"), "mixed-encoding.cir:4: '0.1");
  }

  @Test
  void aTaperThatIsAFunctionMakesAKnob() {
    assertEquals(List.of("Volume"), Netlist.read(CASES.resolve("taper-by-func.asc")).knobs());
  }

  @Test
  void aChoiceWorksOnANetlistAsOnADrawing() {
    assertEquals(-6.02, gain(load("divider.cir", "part=R2=30k")), 0.01);
    assertContains(refusal("divider.cir", "part=R3=30k"), "there is no part 'R3'");
    assertContains(refusal("first-line.asc", "part=R3=30k"), "there is no part 'R3'");
  }

  @Test
  void ngspiceRunsAParameterThatIsWrittenAs4k7() throws IOException {
    Path printed =
        Files.writeString(
            folder.resolve("a.cir"), NgspiceText.of(load("param-4k7.cir").document()));
    assertTrue(Run.of("ngspice", "-b", printed).ok().out().matches("(?s).*\\bout\\s+4\\.4999.*"));
  }

  @Test
  void aFileThatADrawingIncludesHasNoTitle() {
    assertContains(load("first-line.asc").storedText(), ".model MYD");
    assertEquals("title-from-library", load("title-from-library.asc").parsed().title());
  }

  @Test
  void aSubcircuitOnASheetMayBeInCapitals() {
    assertEquals(-6.02, gain(load("subckt-upper.kicad_sch")), 0.01);
  }

  @Test
  void aMakersModelThatIsMissingComesFromTheLibraryWithAWarning() {
    LoadedCircuit follower = load("missing-vendor-model.cir");
    assertEquals(0, gain(follower), 0.01);
    assertContains(Bench.warnings(follower), "'../vendor/amp.lib'", "the parts library's TL072");
  }

  @Test
  void aNetlistIncludesADrawingAsASubcircuitWithItsKnobs() throws IOException {
    Files.copy(CASES.resolve("taper-by-func.asc"), folder.resolve("volume.asc"));
    Path file =
        Files.writeString(
            folder.resolve("two.cir"),
            "two\n.include volume.asc\nVin in 0\nXa in m volume\nE1 b 0 m 0 1\nXb b out volume\n");
    assertEquals(List.of("Xa.Volume", "Xb.Volume"), Netlist.read(file).knobs());
    LoadedCircuit stored = Bench.loaded(DrawingFormatsTest.load(file).storedText());
    assertEquals(Decibels.of(0.25 * 0.25), gain(stored), 0.01);
  }

  @Test
  void aDrawingThatIncludesItselfIsRefused() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("a.asc"),
            Files.readString(CASES.resolve("taper-by-func.asc"))
                + "TEXT 0 0 Left 2 !.include a.asc\n");
    assertContains(
        assertThrows(IllegalArgumentException.class, () -> Netlist.read(file)).getMessage(),
        "include itself");
  }
}
