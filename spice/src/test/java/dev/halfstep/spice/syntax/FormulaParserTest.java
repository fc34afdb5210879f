package dev.halfstep.spice.syntax;

import static dev.halfstep.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulaParserTest {
  private static Formula parse(String text) {
    return FormulaParser.whole(new Cursor(new Statement("a.cir", 3, text)));
  }

  /** Shows a tree with brackets round each of its branches. */
  private static String show(Formula formula) {
    if (formula instanceof Formula.Chain chain) {
      return chain.links().stream()
          .map(link -> " " + link.operator() + " " + show(link.operand()))
          .collect(Collectors.joining("", "(" + show(chain.first()), ")"));
    } else if (formula instanceof Formula.Signed signed) {
      return "(" + signed.sign() + show(signed.operand()) + ")";
    } else if (formula instanceof Formula.Conditional choice) {
      return "("
          + show(choice.test())
          + " ? "
          + show(choice.then())
          + " : "
          + show(choice.otherwise())
          + ")";
    } else if (formula instanceof Formula.Call call) {
      return call.function() + call.arguments().stream().map(FormulaParserTest::show).toList();
    } else if (formula instanceof Formula.Group group) {
      return show(group.inner());
    } else if (formula instanceof Formula.Literal number) {
      return Numbers.format(number.value());
    }
    return formula instanceof Formula.Name name ? name.name() : formula.toString();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "1+2*A-3; (1 + (2 * a) - 3)",
        "-a^2; (-(a ** 2))",
        "2**-x; (2 ** (-x))",
        "{a>1 && !b}; ((a > 1) && (!b))",
        "a ? 1 : b ? 2 : 3; (a ? 1 : (b ? 2 : 3))",
        "PWR{x,1.5}/4k7; (pwr[x, 1.5] / 4.7k)",
        "V(1k5,Out)*i(V1); (Voltage[nodes=[1k5, Out]] * Current[part=V1])"
      })
  void operatorsBindAsInNgspice(String text, String tree) {
    assertEquals(tree, show(parse(text)));
  }

  @Test
  void aLongSumIsFlatAndDeepBracketsAreRefused() {
    assertEquals(9000, ((Formula.Chain) parse("1" + "+1".repeat(9000))).links().size());
    assertContains(
        assertThrows(SpiceException.class, () -> parse("(".repeat(61) + "1")).getMessage(),
        "a.cir:3",
        "limit of 60");
  }

  @Test
  void aNumberWithAForeignLetterIsNamed() {
    assertContains(
        assertThrows(SpiceException.class, () -> parse("2*10к")).getMessage(),
        "'10к' is not a number");
  }
}
