package dev.halfstep.plugin;

import dev.halfstep.method.Method;
import dev.halfstep.netlist.kernel.CircuitTimer;
import dev.halfstep.netlist.kernel.StepCost;
import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;

/** Makes live processors in which a circuit takes what it was first timed at, times a factor. */
final class SimulatedMachine {
  private static final Map<CircuitTimer, StepCost> FIRST =
      Collections.synchronizedMap(new WeakHashMap<>());

  private double slowness = 1;

  /** Returns a circuit's cost while the machine is quiet. */
  static StepCost costOf(CircuitTimer timer) {
    timer.awaitOptimised();
    return FIRST.computeIfAbsent(timer, CircuitTimer::cost);
  }

  void setSlowness(double factor) {
    slowness = factor;
  }

  Processor processor(double rate, int channels, Controls controls) {
    return new Processor(rate, channels, controls, Meter::new);
  }

  private final class Meter extends CostMeter {
    private final StepCost quiet;

    Meter(Workspace space, CircuitTimer timer) {
      super(space, timer);
      quiet = costOf(timer);
    }

    @Override
    double timedNanos(Method.Family family) {
      return slowness * quiet.nanos(family);
    }

    @Override
    void notePlayed(Method.Family family, double nanos) {
      super.notePlayed(family, timedNanos(family));
    }
  }
}
