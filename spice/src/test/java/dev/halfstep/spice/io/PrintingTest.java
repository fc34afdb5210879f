package dev.halfstep.spice.io;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.halfstep.spice.document.CircuitDocument;
import dev.halfstep.spice.document.Figure;
import dev.halfstep.spice.syntax.Statement;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PrintingTest {
  /** A drawing as the third release stored it while one of its nodes was listened to. */
  private static final String RELEASED =
      """
      ** Boost
      * halfstep: dialect=ltspice
      * halfstep: input=V1 output=OUT
      * halfstep: name=p1("Level 2") subckt="my amp" audio=Gain,Tone
      R1 in OUT 1k
      *! R1 (1k, on sheet Boost): it is taken as it is
      *|wire\t\t\t\tOUT\t0\t0\t\tOUT\t40\t0
      * halfstep: output=halfstep_tap
      Ehalfstep_tap halfstep_tap 0 in 0 1.0E-4
      """;

  private static CircuitDocument stored(String text) {
    return StoredText.parse(text, "a", new SpiceReader());
  }

  @Test
  void aStoredCircuitHasItsPortsControlsNotesFigureAndProbeAsData() {
    for (CircuitDocument circuit :
        List.of(stored(RELEASED), stored(StoredText.print(stored(RELEASED))))) {
      assertEquals("Boost", circuit.title());
      assertEquals(
          List.of("R1 in OUT 1k"), circuit.statements().stream().map(Statement::text).toList());
      assertEquals(
          List.of(
              "input=V1",
              "output=OUT",
              "dialect=ltspice",
              "name=p1(\"Level 2\")",
              "subckt=\"my amp\" audio=Gain",
              "subckt=\"my amp\" audio=Tone"),
          circuit.hints().texts());
      assertEquals("R1 (1k, on sheet Boost): it is taken as it is", circuit.notes().get(0).brief());
      assertEquals(new Figure.End("", "OUT", 40, 0), circuit.figure().items().get(0).ends().get(1));
      assertEquals(new CircuitDocument.Probe("in", 1e-4), circuit.probe());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        ".param Rb=4k7; .param Rb=4.7k",
        "R1 1k5 0 4R7; R1 1k5 0 4.7R",
        "D1 a b 1N4148 area={2m2}; D1 a b 1N4148 area={2.2m}",
        ".model 1N4148 D(is=2n5); .model 1N4148 D(is=2.5n)",
        "B1 a 0 V=if(v(1k5)>0,1m5,0); B1 a 0 V=ternary_fcn(v(1k5)>0,1.5m,0)",
        "L1 a b 1m Rser=2; L1 a L1_inner 1m|Rser_L1 L1_inner b 2"
      })
  void whatNgspiceWouldMisreadIsSpeltOut(String line, String printed) {
    assertEquals(
        "title\n" + printed.replace('|', '\n') + "\n.op\n.end\n",
        NgspiceText.of(new SpiceReader().parse("title\n" + line + "\n.tran 1 2\n", "a")));
  }
}
