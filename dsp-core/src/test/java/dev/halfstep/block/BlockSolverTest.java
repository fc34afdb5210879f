package dev.halfstep.block;

import static dev.halfstep.testing.Checks.assertAbove;
import static dev.halfstep.testing.Checks.assertBelow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.halfstep.circuit.Circuit;
import dev.halfstep.circuit.DiodeClipper;
import dev.halfstep.circuit.Korg35;
import dev.halfstep.circuit.RcLowPass;
import dev.halfstep.circuit.RingModulator;
import dev.halfstep.method.Method;
import dev.halfstep.method.Stepper;
import dev.halfstep.testing.Measure;
import dev.halfstep.testing.Signals;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class BlockSolverTest {
  private static final double RATE = 768_000;

  /** It starts gently, since the stepper's BDF2 takes its first step by another rule. */
  private static final double[] INPUT = Signals.of(800, i -> 0.5 * Math.pow(Math.sin(i / 60.0), 3));

  private static final double[] CARRIER = Signals.sine(0.3, 3100, RATE, 800);

  /** With the usual values and with others, for which no tuned kernel may be wrong. */
  static List<Circuit> circuits() {
    return List.of(
        DiodeClipper.PAIR,
        DiodeClipper.SINGLE,
        new DiodeClipper(4700, 22e-9, DiodeClipper.PAIR.diode(), true),
        RingModulator.STANDARD,
        new Korg35(900, 1.7),
        new RcLowPass(1000),
        DiodeClipper.PAIR.stateSpace());
  }

  @ParameterizedTest
  @MethodSource("circuits")
  void itAgreesWithTheStepperUnderEveryMethodThatHolds(Circuit circuit) {
    for (Method method : Method.values()) {
      BlockSolver solver = BlockSolver.of(circuit, RATE);
      if (!method.supports(circuit.stateSpace().states())) {
        assertThrows(IllegalArgumentException.class, () -> solver.setMethod(method));
      } else if (method.family() != Method.Family.EXPLICIT || !(circuit instanceof RingModulator)) {
        solver.setMethod(method);
        Stepper stepper = new Stepper(circuit, method, RATE);
        double[] got = INPUT.clone();
        assertEquals(300, solver.process(got, CARRIER, 1, 300));
        assertEquals(got.length, solver.process(got, CARRIER, 300, got.length));
        double[] want =
            Signals.of(got.length, i -> i == 0 ? 0 : stepper.step(INPUT[i], CARRIER[i]));
        assertBelow(-100, Measure.errorDb(got, want), method);
      }
    }
  }

  @Test
  void aResetGoesToRestUnderItsInputAndNothingAllocates() {
    BlockSolver solver = BlockSolver.of(DiodeClipper.PAIR, 48_000);
    double rest = solver.reset(2);
    double[] signal = Signals.of(100, i -> 2);
    solver.process(signal, 0, signal.length);
    assertEquals(rest, signal[99], 1e-6);
    assertAbove(0.2, rest, "volts");
    assertEquals(0, Measure.allocatedBytes(() -> () -> solver.process(signal, 0, signal.length)));
  }

  @Test
  void aMethodThatDivergesStopsShort() {
    BlockSolver solver = BlockSolver.of(DiodeClipper.PAIR, 48_000);
    solver.setMethod(Method.FORWARD_EULER);
    assertBelow(100, solver.process(Signals.of(100, i -> 5), 0, 100), "samples done");
  }
}
