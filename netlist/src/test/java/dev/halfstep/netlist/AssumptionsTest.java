package dev.halfstep.netlist;

import static dev.halfstep.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.halfstep.netlist.kernel.LoadedCircuit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a person would understand is accepted with a note, and a likely slip gets a warning. */
class AssumptionsTest {
  @TempDir Path folder;

  private static LoadedCircuit loaded(String lines) {
    return Bench.loaded("Title\n" + lines.replace('|', '\n'));
  }

  private static double output(LoadedCircuit loaded, double input) {
    return loaded.operatingPoint(loaded.network().positions(), input).output();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '"',
      textBlock =
          """
          V1 rail 0 9|R0 rail 0 1|R1 IN out 1k|R2 out 0 1k # :4: node 'IN' has no source
          R1 /input out 1k|R2 out 0 1k # :2: node '/input' has no source
          V1 lfo 0 SIN(0 1 5)|R0 lfo 0 1|R1 in out 1k|R2 out 0 1k # :4: node 'in' has no source
          V1 lfo 0 PULSE(0 1)|R0 lfo 0 1|V2 a 0 SIN(0 1 440)|R1 a out 1k|R2 out 0 1k # :4: 'V2' is taken as the input
          V1 in 0 0|R1 in out 1k|R2 out 0 1k # :2: 'V1' is taken as the input
          Vin a 0 0|R1 a Fuzz_Out 1k|R2 Fuzz_Out 0 1k # :3: node 'Fuzz_Out' is taken as the output
          Vin a 0 0|R1 a out 1k|R2 out 0 1k|C1 out b 1n|R3 b c 1|C2 c 0 1n # :5: node 'b' floats
          Vin a 0 DC 3|R1 a out 1k|R2 out 0 1k # :2: the input's own offset is left out
          Vin a 0 0|R1 a out 1k|R2 out 0 1k|R3 out otu 1k # :5: node 'otu' has only one pin
          Vin a 0 0|R1 a b 1M|R2 b out 1k|R3 out 0 1k # :3: '1M' is 1 mΩ
          .param big=4M7|Vin a 0 0|R1 a b {big/2}|R2 b out 1k|R3 out 0 1k # :4: '4M7' is 4.7 mΩ
          Vin a 0 0|A1 0 out a p|.model p potentiometer(r=1M) # :3: '1M' is 1 mΩ
          """)
  void aDividerPlaysWithOneNote(String lines, String note) {
    LoadedCircuit loaded = loaded(lines);
    assertEquals(0.5, output(loaded, 1), 1e-5);
    assertEquals(1, loaded.warnings().size(), Bench.warnings(loaded));
    assertContains(Bench.warnings(loaded), "test.cir" + note);
  }

  @Test
  void aCommentMayNameTheNodeThatIsTheInput() {
    LoadedCircuit loaded = loaded("* halfstep: input=jack|R1 jack out 1k|R2 out 0 1k");
    assertEquals(0.5, output(loaded, 1), 1e-9);
    assertEquals(List.of(), loaded.warnings());
  }

  @ParameterizedTest
  @ValueSource(strings = {"DC 4.5", "4.5 AC 1", "SIN(4.5 0.1 1k)", "DC 0 SINE({half} 1 440)"})
  void theInputsOffsetIsKeptWhereItBiasesATransistor(String source) {
    LoadedCircuit loaded =
        loaded(
            "Vin in 0 "
                + source
                + "|V1 rail 0 9|Q1 rail in out q|R1 out 0 10k|.model q NPN|.param half=4.5");
    assertEquals(3.75, output(loaded, 0), 0.01);
    assertContains(Bench.warnings(loaded), "test.cir:2: the input's offset is kept");
  }

  @Test
  void aThirteenthPotentiometerIsNamed() {
    String pots =
        IntStream.range(0, 13)
            .mapToObj(i -> "|AK" + i + " in out 0 pot")
            .collect(Collectors.joining());
    assertContains(
        Bench.warnings(loaded("Vin in 0 0|.model pot potentiometer" + pots)),
        "test.cir:16: 'AK12' is beyond the last of the 12 knobs");
  }

  @Test
  void aSilentOutputIsNamedButARectifierIsNotSilent() {
    assertContains(
        loaded("Vin in 0 0|R1 in 0 1k|R2 out 0 1k").warnings().toString(),
        "test.cir:4: nothing of the input reaches the output");
    assertEquals(List.of(), loaded("Vin in 0 0|B1 out 0 V=v(in)*v(in)").warnings());
  }

  @ParameterizedTest
  @ValueSource(strings = {"pedals/models", "pedals/models/diodes", "models", "."})
  void anIncludeIsFoundInAFolderNearby(String place) throws IOException {
    Path library = Files.createDirectories(folder.resolve(place)).resolve("Parts.LIB").normalize();
    Files.writeString(
        library,
        "Parts for pedals. Use as you like.\n.subckt half a b\nR1 a b 1k\nR2 b 0 1k\n.ends\n");
    Path file = Files.createDirectories(folder.resolve("pedals")).resolve("a.cir");
    Files.writeString(
        file, "Title\n.lib C:\\lib\\parts.lib\n.lib standard.dio\nVin in 0 0\nX1 in out half\n");
    Netlist netlist = Netlist.read(file);
    assertEquals(0.5, netlist.solver(48_000).reset(1), 1e-9);
    assertContains(
        String.join("\n", netlist.warnings()),
        "a.cir:2: 'C:\\lib\\parts.lib' is not there, so " + library + " is included",
        "Parts.LIB:1: this is no part",
        "a.cir:3: cannot include 'standard.dio': there is no such file; the circuit is whole");
  }
}
