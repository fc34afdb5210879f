package dev.halfstep.netlist;

import static dev.halfstep.testing.Checks.assertBelow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.parallel.ExecutionMode.CONCURRENT;

import dev.halfstep.method.Method;
import dev.halfstep.netlist.kernel.LoadedCircuit;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Valve amplifiers on a real guitar, against ngspice's traces. */
class AmplifiersIT {
  private static double error(String text, double[] want, int parts) throws IOException {
    LoadedCircuit loaded = Bench.loaded(text);
    assertEquals(List.of(), loaded.warnings());
    double error =
        Bench.error(Bench.play(loaded, Method.TRAPEZOID, Bench.guitar(), Bench.RATE, parts), want);
    System.out.printf(
        Locale.ROOT, "%s, at %d kHz: %.1f dB%n", loaded.parsed().title(), 192 * parts, error);
    return error;
  }

  @ParameterizedTest
  @Execution(CONCURRENT)
  @ValueSource(
      strings = {
        "cases/preamp",
        "amplifiers/preamp-devices",
        "amplifiers/power",
        "amplifiers/push-pull",
        "amplifiers/lead",
        "amplifiers/chains"
      })
  void eachAgreesAt192Kilohertz(String name) throws IOException {
    String text = Bench.resource(name);
    double[] want = Ngspice.stored(text, Bench.guitar(), Bench.RATE, 32);
    assertBelow(-65, error(text, want, 1), name);
    assertBelow(-85, error(text, want, 4), name);
  }

  /**
   * The edges are then too fast for the rule at 192 kHz, and its error falls as the step squared.
   */
  @ParameterizedTest
  @Execution(CONCURRENT)
  @CsvSource({"push-pull, 0.05", "lead, 0.2", "chains, 0.1"})
  void turnedUpEachConvergesOnIt(String name, String volume) throws IOException {
    String text =
        Bench.resource("amplifiers/" + name).replaceFirst("position=0.0\\d", "position=" + volume);
    double[] want = Ngspice.stored(text, Bench.guitar(), Bench.RATE, 32);
    assertBelow(error(text, want, 1) - 40, error(text, want, 16), name);
  }
}
