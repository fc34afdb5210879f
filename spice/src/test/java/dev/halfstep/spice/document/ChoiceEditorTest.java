package dev.halfstep.spice.document;

import static dev.halfstep.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.halfstep.spice.io.SpiceReader;
import dev.halfstep.spice.syntax.Note;
import dev.halfstep.spice.syntax.Statement;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChoiceEditorTest {
  private static CircuitDocument choose(String lines, String choice) {
    return ChoiceEditor.apply(
        new SpiceReader().parse("title\n" + lines.replace('|', '\n'), "a.cir"),
        CircuitChoices.OPEN.with(choice));
  }

  @ParameterizedTest
  @CsvSource({
    "R1 a b 1k tc1=0|R2 b 0 1k, part=r1=30k, R1 a b 30k tc1=0|R2 b 0 1k",
    "C1 a b c={2*x} ic=1, part=C1=1n, C1 a b 1n ic=1",
    "R1 a b 1k|R2 b 0 1K, part=1k=2k, R1 a b 2k|R2 b 0 2k",
    "R1 a b 1k|R2 b 0 1k, part=R1=none, R2 b 0 1k",
    "Q1 3 2 1 0 OLD 2 off, part=Q1=AC128, Q1 3 2 1 0 AC128 2 off",
    "X1 a b 741 gain=2, part=X1=TL072, X1 a b TL072 gain=2",
    ".subckt s a|D1 a 0 OLD|.ends|D1 b 0 OLD, part=D1=NEW, .subckt s a|D1 a 0 OLD|.ends|D1 b 0 NEW",
    ".subckt s a|D1 a 0 OLD|.ends|D1 b 0 OLD, part=old=NEW, .subckt s a|D1 a 0 NEW|.ends|D1 b 0"
        + " NEW",
    "V1 vcc 0 DC 9, supply=VCC=18, V1 vcc 0 18",
    "V1 0 vee 9, supply=vee=-15V, V1 0 vee 15",
    "V1 vcc 0 9|R1 vcc 0 1k, supply=vcc=none, R1 vcc 0 1k",
    "R1 vcc 0 1k, supply=vcc=9, R1 vcc 0 1k|Vsupply_vcc vcc 0 9"
  })
  void aChoiceChangesOnlyWhatItNames(String before, String choice, String after) {
    CircuitDocument circuit = choose(before, choice);
    assertEquals(List.of(), circuit.notes());
    assertEquals(
        after, circuit.statements().stream().map(Statement::text).collect(Collectors.joining("|")));
  }

  @ParameterizedTest
  @CsvSource({
    "part=R9=1k, there is no part 'R9'",
    "part=R9=none, there is no part 'R9'",
    "part=R1=AC128, 'AC128' is no value for 'R1'",
    "part=R1=1k ic, neither a value nor a type",
    "part=E1=2, cannot be chosen",
    "supply=rail=9, there is no node 'rail'",
    "supply=a=high, 'high' is no voltage"
  })
  void oneThatCannotBeMadeIsAnError(String choice, String sentence) {
    Note note = choose("R1 a 0 1k|E1 b 0 a 0 1", choice).notes().get(0);
    assertEquals(Note.Kind.ERROR, note.kind());
    assertContains(note.sentence(), sentence);
  }
}
