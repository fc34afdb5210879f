package dev.halfstep.measure.analysis;

import static dev.halfstep.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.halfstep.circuit.RcLowPass;
import dev.halfstep.measure.report.Report;
import dev.halfstep.method.Method;
import dev.halfstep.support.UserException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The analyses of an RC low-pass, whose every figure has a formula. */
class LowPassAnalysesTest {
  private static final double RATE = 48_000;
  private static final TestSetup SETUP = new TestSetup("rc", new RcLowPass(1000), RATE, 0, 0);

  private static double cell(Report report, String table, String method, String column) {
    return ((List<?>) report.asData().get(table))
        .stream()
            .map(row -> (Map<?, ?>) row)
            .filter(row -> method.equals(row.get("method")))
            .mapToDouble(row -> ((Number) row.get(column)).doubleValue())
            .findFirst()
            .orElseThrow();
  }

  private static double gainAt(double hertz) {
    return -10 * Math.log10(1 + Math.pow(hertz / 1000, 2));
  }

  @Test
  void theTrapezoidRuleHasTheAnalogResponseAtAWarpedFrequency() {
    Report report = ResponseAnalysis.of(SETUP, List.of(Method.TRAPEZOID), 0);
    assertEquals(gainAt(10_000), cell(report, "methods", "analog", "10000"), 0.01);
    assertEquals(
        gainAt(RATE / Math.PI * Math.tan(Math.PI * 10_000 / RATE)),
        cell(report, "methods", "trapezoid", "10000"),
        0.01);
  }

  @Test
  void backwardEulerNearsAStepByItsOwnPole() {
    Report report =
        StepAnalysis.of(
            SETUP,
            List.of(Method.BACKWARD_EULER),
            new Stimulus(Stimulus.Shape.STEP, 1, 1),
            10 / RATE);
    assertEquals(
        1 - Math.pow(1 + 2 * Math.PI * 1000 / RATE, -10),
        cell(report, "methods", "backward-euler", "peak"),
        1e-9);
  }

  @ParameterizedTest
  @CsvSource({"BACKWARD_EULER, 1", "TRAPEZOID, 2", "BDF2, 2"})
  void eachMethodHasItsOrder(Method method, double order) {
    Report report = OrderAnalysis.of(SETUP, List.of(method), 1, 500);
    assertEquals(order, cell(report, "slopes", method.key(), "slope"), 0.1);
  }

  @Test
  void aStepThatIsTooLongIsRefusedWithTheLimit() {
    Stimulus step = new Stimulus(Stimulus.Shape.STEP, 1, 1);
    assertContains(
        assertThrows(UserException.class, () -> StepAnalysis.of(SETUP, List.of(), step, 2))
            .getMessage(),
        "96000 steps",
        "1 to 50000");
  }
}
