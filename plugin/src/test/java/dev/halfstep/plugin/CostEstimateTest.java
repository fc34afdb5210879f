package dev.halfstep.plugin;

import static dev.halfstep.testing.Checks.assertBelow;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The estimate on a simulated machine, where a circuit takes 100 ns when all is quiet. */
class CostEstimateTest {
  private static final double PERIOD = 64.0 / Rig.RATE;

  private final CostEstimate estimate = new CostEstimate(PERIOD);
  private final SplittableRandom random = new SplittableRandom(1);
  private double now;

  @BeforeEach
  void start() {
    estimate.start(100, now);
  }

  /** Measures for so many seconds, and returns how far into them the estimate moved. */
  private List<Double> measure(double seconds, DoubleUnaryOperator nanosAt) {
    List<Double> moves = new ArrayList<>();
    for (double time = 0; time < seconds; time += PERIOD, now += PERIOD) {
      if (estimate.add(nanosAt.applyAsDouble(time) * random.nextDouble(0.9, 1.1), now)) {
        moves.add(time);
      }
    }
    return moves;
  }

  @Test
  void interruptionsAndShortStallsLeaveNoTrace() {
    assertEquals(List.of(), measure(60, time -> random.nextInt(4) == 0 ? 5000 : 100));
    assertEquals(List.of(), measure(60, time -> time % 2 < 0.1 ? 1000 : 100));
  }

  @Test
  void aMachineWhoseSpeedWandersByAQuarterDoesNotMakeItHunt() {
    DoubleUnaryOperator wandering = time -> time % 8 < 4 ? 125 : 100;
    assertEquals(List.of(), measure(60, wandering));
    measure(5, time -> 400);
    measure(8, wandering);
    assertEquals(List.of(), measure(120, wandering));
  }

  @Test
  void itRisesWithinHalfASecondAndIsBackWithinFiveAfterEverySlowSpell() {
    for (double slow : new double[] {160, 300, 1000, 10_000, 300, 300}) {
      assertBelow(0.5, measure(3, time -> slow).get(0), "the rise");
      assertBelow(1.4, slow / estimate.nanos(), "while it is slow");
      measure(5, time -> 100);
      assertEquals(100, estimate.nanos(), 10);
    }
  }

  @Test
  void itFollowsTheJitDownWithinASecond() {
    estimate.start(300, now);
    measure(1, time -> 100);
    assertEquals(100, estimate.nanos(), 15);
  }

  @Test
  void aCircuitThatIsCheapOnlyWhileItIsLeftOutIsTriedEverMoreRarely() {
    DoubleUnaryOperator misleading = time -> estimate.nanos() > 130 ? 100 : 200;
    measure(120, misleading);
    assertBelow(5, measure(120, misleading).size(), "moves in two minutes");
  }
}
