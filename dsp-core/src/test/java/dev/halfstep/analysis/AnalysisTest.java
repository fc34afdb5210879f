package dev.halfstep.analysis;

import static dev.halfstep.testing.Checks.assertAbove;
import static dev.halfstep.testing.Checks.assertBelow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.halfstep.circuit.Circuit;
import dev.halfstep.circuit.Korg35;
import dev.halfstep.circuit.Law;
import dev.halfstep.circuit.RcLowPass;
import dev.halfstep.circuit.StateSpace;
import dev.halfstep.method.Method;
import dev.halfstep.method.PoleRange;
import dev.halfstep.method.Runs;
import dev.halfstep.method.Stepper;
import dev.halfstep.testing.Measure;
import dev.halfstep.testing.Signals;
import dev.halfstep.testing.Trace;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class AnalysisTest {
  private static final double RATE = 44_100;

  private static DoubleUnaryOperator sine(double peak, double hertz) {
    return t -> peak * Math.sin(2 * Math.PI * hertz * t);
  }

  private static void assertNear(Complex want, Complex got, double tolerance) {
    assertEquals(
        0,
        Math.hypot(want.real() - got.real(), want.imaginary() - got.imaginary()),
        tolerance,
        got + " for " + want);
  }

  @ParameterizedTest
  @MethodSource("dev.halfstep.testing.Trace#all")
  void exactSolutionMatchesTheReferenceAndKnowsItsError(Trace trace) {
    String name = trace.toString();
    DoubleUnaryOperator input =
        switch (trace.circuit()) {
          case "clipper" ->
              sine(name.contains("4.5V") ? 4.5 : 1, name.contains("5kHz") ? 5000 : 1000);
          case "clipper-single" -> name.contains("step") ? t -> 0.5 : sine(0.5, 1470);
          case "ring" -> sine(1.2, 400);
          default ->
              name.contains("resonant")
                  ? sine(0.1, 220)
                  : t -> 10 - 40 * Math.abs((1000 * t + 0.25) % 1 - 0.5);
        };
    Circuit circuit = Runs.circuit(trace);
    double[] want = trace.column("exact");
    ExactSolution exact =
        new ExactSolution(
            circuit,
            circuit.stateSpace().stateAt(0),
            input,
            sine(name.contains("2V") ? 2 : 0.5, 1890),
            trace.rate(),
            want.length,
            -110);
    assertBelow(-110, exact.errorEstimateDecibels(), "estimate");
    assertBelow(-110, Measure.errorDb(exact.outputs(), want), "error");
  }

  @Test
  void aMapAndItsInverseUndoEachOtherAndItsContoursAreCircles() {
    Mobius map = new Mobius(5e4, -4e4, 1.2, 0.3);
    for (Complex s :
        List.of(new Complex(-3000, 9000), new Complex(-2e5, 100), new Complex(10, -7e4))) {
      Complex z = map.toZ(s);
      assertNear(s, map.toS(z), 1e-7);
      for (Mobius.Circle circle :
          List.of(map.dampingContour(s.real()), map.frequencyContour(s.imaginary()))) {
        assertEquals(
            circle.radius(),
            Math.hypot(
                z.real() - circle.centre().real(), z.imaginary() - circle.centre().imaginary()),
            1e-9);
      }
    }
    assertThrows(IllegalArgumentException.class, () -> new Mobius(2, 4, 1, 2));
  }

  @Test
  void warpingKeepsTheChosenFrequency() {
    double half = Math.PI * 10_000 / RATE;
    assertEquals(
        half / Math.tan(half),
        Mobius.alpha(1, RATE).warpFactor(new Complex(0, 2 * Math.PI * 10_000), RATE),
        1e-12);
    Complex pole = new Complex(-20_000, 30_000);
    Mobius map = Mobius.alpha(0.3, RATE);
    assertEquals(
        30_000,
        Poles.heardAs(map.warped(map.warpFactor(pole, RATE)).toZ(pole), RATE).imaginary(),
        1e-6);
    assertThrows(
        IllegalArgumentException.class, () -> map.warpFactor(new Complex(0, 4 * RATE), RATE));
  }

  @Test
  void aDiscretisedFilterEqualsTheStepperOnALinearCircuit() {
    double w = 20_000;
    Mobius.Filter filter =
        Mobius.alpha(0.11, RATE).discretise(new double[] {w * w}, new double[] {1, 0.5 * w, w * w});
    double[] x = Signals.noise(1, 3, 200);
    x[0] = x[1] = 0;
    double[] y = new double[x.length];
    for (int i = 2; i < x.length; i++) {
      for (int k = 0; k <= 2; k++) {
        y[i] +=
            filter.numerator().get(k) * x[i - k]
                - (k == 0 ? 0 : filter.denominator().get(k) * y[i - k]);
      }
    }
    StateSpace resonator =
        new StateSpace(
            new double[][] {{0, w}, {-w, 0.5 * w}}, new double[] {w, 0}, new double[] {0, 1});
    assertBelow(
        -200, Measure.errorDb(y, Runs.response(resonator, Method.ALPHA, RATE, x)), "filter");
  }

  @Test
  void alphaBoundsAreWhereTheComplexPolesLeaveTheirRegions() {
    PoleRange range = new PoleRange(new Korg35(20_000, 0.6));
    Complex pole = new Complex(range.damping(0), range.frequency(0));
    assertAbove(1, Math.abs(pole.imaginary()), "frequency");
    assertTrue(Mobius.alpha(0.999 * range.monotonicAlpha(RATE), RATE).isMonotonicAt(pole));
    assertFalse(Mobius.alpha(1.001 * range.monotonicAlpha(RATE), RATE).isMonotonicAt(pole));
    assertEquals(1, Mobius.alpha(range.stableAlpha(RATE), RATE).toZ(pole).magnitude(), 1e-9);
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void responseAndMappedPoleAreThoseOfTheRunningStepper(Method method) {
    RcLowPass rc = new RcLowPass(2000);
    Stepper stepper = new Stepper(rc, method, RATE);
    Complex gain = new SmallSignal(rc, 0, 0).under(stepper).apply(5000);
    double[] output = Runs.response(rc, method, RATE, Signals.sine(1, 5000, RATE, 400));
    assertEquals(
        gain.magnitude() * Math.sin(2 * Math.PI * 5000 * 399 / RATE + gain.angle()),
        output[399],
        1e-7);
    stepper.reset(new double[] {1}, 0, 0);
    double[] decay = Signals.of(60, i -> stepper.step(0));
    assertNear(
        new Complex(decay[59] / decay[58], 0),
        Poles.mapped(Poles.at(rc, new double[1], 0).get(0), method, stepper.alpha(), RATE),
        1e-7);
    assertNear(new Complex(0.5, -0.5), new SmallSignal(rc, 0, 0).analog().apply(2000), 1e-12);
  }

  @ParameterizedTest
  @EnumSource(names = {"TRAPEZOID", "MIDPOINT"})
  void errorTermsPredictTheErrorOfAStep(Method method) {
    StateSpace circuit = StateSpace.scalar(Law.exponential(1, 1));
    ErrorTerms still = ErrorTerms.of(circuit, method, 0.7, 0.2);
    assertEquals(
        still.fourth(),
        (error(circuit, method, t -> 0.2, 0.004) - still.third() * Math.pow(0.004, 3))
            / Math.pow(0.004, 4),
        0.02 * Math.abs(still.fourth()));
    double moving = ErrorTerms.of(circuit, method, 0.7, 0.2, 3, -8).third();
    assertEquals(
        moving,
        error(circuit, method, t -> 0.2 + 3 * t - 4 * t * t, 0.001) / 1e-9,
        0.01 * Math.abs(moving));
  }

  private static double error(
      Circuit circuit, Method method, DoubleUnaryOperator input, double step) {
    Stepper stepper = new Stepper(circuit, method, 1 / step);
    stepper.reset(new double[] {0.7}, input.applyAsDouble(0), 0);
    return new ExactSolution(circuit, new double[] {0.7}, input, t -> 0, 1 / step, 2, -280)
            .outputs()[1]
        - stepper.step(input.applyAsDouble(step));
  }

  @Test
  void behaviourUsesSignedDistances() {
    assertEquals(
        List.of(Behaviour.values()),
        Stream.of(1.5, 0.5, 3.0, -1.0).map(after -> Behaviour.of(2, after, 1)).toList());
  }
}
