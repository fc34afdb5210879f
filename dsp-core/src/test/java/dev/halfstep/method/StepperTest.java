package dev.halfstep.method;

import static dev.halfstep.testing.Checks.assertBelow;
import static dev.halfstep.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.halfstep.circuit.Circuit;
import dev.halfstep.circuit.Diode;
import dev.halfstep.circuit.DiodeClipper;
import dev.halfstep.circuit.Korg35;
import dev.halfstep.circuit.Law;
import dev.halfstep.circuit.RcLowPass;
import dev.halfstep.circuit.RingModulator;
import dev.halfstep.circuit.StateSpace;
import dev.halfstep.testing.Measure;
import dev.halfstep.testing.Signals;
import dev.halfstep.testing.Trace;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class StepperTest {
  @ParameterizedTest
  @MethodSource("dev.halfstep.testing.Trace#all")
  void everyMethodMatchesItsReferenceColumn(Trace trace) {
    for (String key : trace.methods()) {
      double[] got =
          Runs.response(
              Runs.circuit(trace),
              Runs.method(key),
              trace.rate(),
              trace.column("input"),
              trace.column("carrier"));
      assertBelow(-140, Measure.errorDb(got, trace.column(key)), key);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"NON_ITERATIVE_3", "NON_ITERATIVE_4"})
  void higherOrdersAreRefusedForMoreThanOneState(Method method) {
    assertContains(
        assertThrows(
                IllegalArgumentException.class,
                () -> new Stepper(RingModulator.STANDARD, method, 48_000))
            .getMessage(),
        method.key(),
        "one state");
  }

  @Test
  void newtonConvergesOnHundredVoltNoise() {
    double[] input = Signals.noise(100, 1, 2000);
    double[] carrier = Signals.noise(100, 2, 2000);
    for (Circuit circuit :
        List.of(
            DiodeClipper.PAIR,
            DiodeClipper.SINGLE,
            RingModulator.STANDARD,
            new Korg35(20_000, 3.5),
            StateSpace.scalar(Law.tanh(1e7, 1e-3)))) {
      for (Method method : List.of(Method.TRAPEZOID, Method.MIDPOINT, Method.BDF2)) {
        Stepper stepper = new Stepper(circuit, method, 22_050);
        for (int i = 0; i < input.length; i++) {
          stepper.step(input[i], carrier[i]);
          assertTrue(stepper.converged(), circuit + " " + method + " at " + i);
        }
      }
    }
  }

  @Test
  void newtonsCapAndToleranceAreObeyed() {
    Stepper stepper = new Stepper(DiodeClipper.PAIR, Method.TRAPEZOID, 48_000);
    stepper.setNewton(new Newton(1e-14, 2, true));
    stepper.step(5);
    assertEquals(2, stepper.iterations());
    assertFalse(stepper.converged());
    assertBelow(iterations(1e-12), iterations(1e-3), "iterations at a loose tolerance");
  }

  private static int iterations(double tolerance) {
    Stepper stepper = new Stepper(DiodeClipper.PAIR, Method.TRAPEZOID, 48_000);
    stepper.setNewton(new Newton(tolerance, 100, true));
    stepper.step(5);
    return stepper.iterations();
  }

  @Test
  void steppingAndSwitchingAllocateNothing() {
    Stepper stepper = new Stepper(DiodeClipper.PAIR, Method.TRAPEZOID, 1e6);
    Method[] methods = Method.values();
    Runnable work =
        () -> {
          for (int i = 0; i < 2000; i++) {
            stepper.setMethod(methods[i % methods.length]);
            stepper.step(Math.sin(i * 0.01));
          }
        };
    work.run();
    assertEquals(0, Measure.allocatedBytes(() -> work));
  }

  @Test
  void componentValuesAreChecked() {
    assertThrows(IllegalArgumentException.class, () -> new Diode(0, 0.02));
    assertThrows(IllegalArgumentException.class, () -> new Korg35(1000, 4));
    assertThrows(IllegalArgumentException.class, () -> new RcLowPass(Double.NaN));
    assertThrows(
        IllegalArgumentException.class,
        () -> new StateSpace(new double[][] {{1, 2}}, new double[1], new double[1]));
  }
}
