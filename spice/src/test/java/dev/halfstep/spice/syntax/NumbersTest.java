package dev.halfstep.spice.syntax;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumbersTest {
  @ParameterizedTest
  @CsvSource({
    "2.2k, 2200",
    "4k7, 4700",
    "4R7, 4.7",
    "1Meg, 1e6",
    "1M, 1e-3",
    "10uF, 1e-5",
    "0.1µ, 1e-7",
    "1e3k, 1e6",
    "-9V, -9",
    "1kΩ, 1000",
    "1mil, 25.4e-6",
    "1F, 1e-15",
    "4.7k7, NaN",
    "k, NaN",
    "10к, NaN",
    "0.1Âµ, NaN",
    "1 k, NaN"
  })
  void aNumberHasItsScaleAndAnyUnit(String text, double value) {
    assertEquals(value, Numbers.parse(text), Double.isNaN(value) ? 0 : 1e-15 * Math.abs(value));
  }

  @ParameterizedTest
  @CsvSource({"4700, 4.7k", "1e6, 1meg", "0.1, 0.1", "47e-9, 47n", "-0.01, -10m", "0, 0"})
  void whatIsPrintedReadsBack(double value, String text) {
    assertEquals(text, Numbers.format(value));
    assertEquals(value, Numbers.parse(text));
  }

  @Test
  void aScaleInThePlaceOfThePointIsSpeltOutButNotInAName() {
    assertEquals("a=4.7k*r4k7+v(1k5)+2.2nF", Numbers.withPoints("a=4k7*r4k7+v(1k5)+2n2F"));
  }
}
