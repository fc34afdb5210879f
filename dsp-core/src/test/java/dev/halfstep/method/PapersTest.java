package dev.halfstep.method;

import static dev.halfstep.testing.Checks.assertAbove;
import static dev.halfstep.testing.Checks.assertBelow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.halfstep.circuit.DiodeClipper;
import dev.halfstep.circuit.Law;
import dev.halfstep.circuit.RcLowPass;
import dev.halfstep.circuit.RingModulator;
import dev.halfstep.circuit.StateSpace;
import dev.halfstep.testing.Measure;
import dev.halfstep.testing.Signals;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The source papers' results. */
class PapersTest {
  private static final List<Method> ORDERS =
      List.of(
          Method.NON_ITERATIVE_1,
          Method.NON_ITERATIVE_2,
          Method.NON_ITERATIVE_3,
          Method.NON_ITERATIVE_4);

  private static double after(Law law, Method method, double start, double rate, int steps) {
    Stepper stepper = new Stepper(StateSpace.scalar(law), method, rate);
    stepper.reset(new double[] {start}, 0, 0);
    for (int i = 0; i < steps; i++) {
      stepper.step(0);
    }
    return stepper.output();
  }

  @Test
  void nonIterativeErrorsFallWithSlopesOneToFour() {
    double decay = Math.exp(-1);
    double sinh = Math.sinh(1) * decay;
    double tanh = Math.tanh(0.5) * decay;
    Map<Law, Double> exactAfterOneSecond =
        Map.of(
            Law.cubic(1), 1 / Math.sqrt(3),
            Law.tanh(1, 1), Math.log(sinh + Math.hypot(sinh, 1)),
            Law.sinh(1, 1), Math.log((1 + tanh) / (1 - tanh)),
            Law.exponential(1, 1), -Math.log(1 - (1 - decay) * decay));
    exactAfterOneSecond.forEach(
        (law, exact) -> {
          for (int order = 1; order <= 4; order++) {
            Method method = ORDERS.get(order - 1);
            double ratio =
                (after(law, method, 1, 64, 64) - exact) / (after(law, method, 1, 128, 128) - exact);
            assertEquals(
                order, Math.log(Math.abs(ratio)) / Math.log(2), 0.1, method + " towards " + exact);
          }
        });
  }

  @ParameterizedTest
  @CsvSource({
    "tanh,2,0.2129",
    "tanh,3,0.1372",
    "tanh,4,0.1017",
    "exponential,2,0.1492",
    "exponential,4,0.0579"
  })
  void stabilityEndsAtTheLimitsOfDb34And35(String name, int order, double limitRate) {
    Law law = name.equals("tanh") ? Law.tanh(1, 1) : Law.exponential(1, 1);
    assertTrue(shrinksEverywhere(law, ORDERS.get(order - 1), limitRate * 1.005));
    assertFalse(shrinksEverywhere(law, ORDERS.get(order - 1), limitRate * 0.995));
  }

  private static boolean shrinksEverywhere(Law law, Method method, double rate) {
    return IntStream.rangeClosed(-1000, 1000)
        .mapToDouble(i -> i * 0.02)
        .allMatch(x -> Math.abs(after(law, method, x, rate, 1)) <= Math.abs(x));
  }

  @ParameterizedTest
  @EnumSource(names = {"FORWARD_EULER", "RK4"})
  void explicitMethodsHoldTheClipperAt1300MillivoltsButNotAt1400(Method method) {
    assertBelow(
        1,
        Measure.peak(
            Runs.response(
                DiodeClipper.PAIR, method, 192_000, Signals.sine(1.3, 1000, 192_000, 1920))),
        "peak");
    assertFalse(
        Measure.peak(
                Runs.response(
                    DiodeClipper.PAIR, method, 192_000, Signals.sine(1.4, 1000, 192_000, 1920)))
            < 1e3);
  }

  private static double ringPeak(Method method, double carrier) {
    return Measure.peak(
        Runs.response(
            RingModulator.STANDARD,
            method,
            192_000,
            Signals.sine(1.2, 400, 192_000, 9600),
            Signals.sine(carrier, 1890, 192_000, 9600)));
  }

  @Test
  void nonIterativeRingDivergesAtFiveVoltsWhereTheTrapezoidRuleHolds() {
    assertBelow(2, ringPeak(Method.NON_ITERATIVE_2, 2), "2 V");
    assertFalse(ringPeak(Method.NON_ITERATIVE_2, 5) < 1e3);
    assertBelow(2, ringPeak(Method.TRAPEZOID, 5), "5 V");
  }

  private static int reversals(Method method) {
    double[] y = Runs.response(DiodeClipper.SINGLE, method, 44_100, Signals.of(25, i -> 0.5));
    return (int)
        IntStream.range(2, y.length)
            .filter(i -> (y[i] - y[i - 1]) * (y[i - 1] - y[i - 2]) < -1e-14)
            .count();
  }

  @Test
  void trapezoidRingsOnAStepWhereAlphaDoesNot() {
    assertAbove(10, reversals(Method.TRAPEZOID), "reversals");
    assertEquals(0, reversals(Method.ALPHA));
  }

  @Test
  void singleDiodeHasThePolesAndAlphasOfMt() {
    PoleRange poles = new PoleRange(DiodeClipper.SINGLE);
    poles.span(-0.5, 0.5, 0);
    assertEquals(0.274, poles.restAtHighestInput(), 0.001);
    assertEquals(-4.55e4, poles.damping(0), 100);
    assertEquals(-4.42e5, poles.damping(2), 1000);
    assertEquals(0.111, poles.monotonicAlpha(44_100), 0.0005);
    assertEquals(1.50, poles.stableAlpha(44_100), 0.005);
    Stepper stepper = new Stepper(DiodeClipper.SINGLE, Method.ALPHA_AUTO, 44_100);
    stepper.setRange(0, 0.5, 0);
    assertEquals(0.11, stepper.alpha(), 0.005);
  }

  @Test
  void midpointAndTrapezoidSequencesTurnIntoEachOther() {
    double[] u = Signals.sine(3, 1470, 44_100, 200);
    double[] midpoint = Runs.response(DiodeClipper.SINGLE, Method.MIDPOINT, 44_100, u);
    double[] trapezoid = Runs.response(DiodeClipper.SINGLE, Method.TRAPEZOID, 44_100, means(u));
    assertBelow(-160, Measure.errorDb(unaveraged(trapezoid), midpoint), "TM 4.2");
    double[] throughMidpoint =
        Runs.response(DiodeClipper.SINGLE, Method.MIDPOINT, 44_100, unaveraged(u));
    assertBelow(
        -160,
        Measure.errorDb(
            means(throughMidpoint),
            Runs.response(DiodeClipper.SINGLE, Method.TRAPEZOID, 44_100, u)),
        "TM 4.3");
    RcLowPass rc = new RcLowPass(3000);
    assertBelow(
        -250,
        Measure.errorDb(
            Runs.response(rc, Method.MIDPOINT, 44_100, u),
            Runs.response(rc, Method.TRAPEZOID, 44_100, u)),
        "rc");
  }

  private static double[] means(double[] x) {
    return Signals.of(x.length, i -> i == 0 ? 0 : (x[i] + x[i - 1]) / 2);
  }

  private static double[] unaveraged(double[] means) {
    double[] x = new double[means.length];
    for (int i = 1; i < x.length; i++) {
      x[i] = 2 * means[i] - x[i - 1];
    }
    return x;
  }
}
