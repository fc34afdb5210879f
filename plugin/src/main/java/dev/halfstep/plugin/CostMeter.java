package dev.halfstep.plugin;

import dev.halfstep.kernel.Scheme;
import dev.halfstep.method.Method;
import dev.halfstep.netlist.kernel.CircuitTimer;
import dev.halfstep.netlist.kernel.CpuBudget;
import dev.halfstep.netlist.kernel.StepCost;
import java.util.Arrays;

/**
 * What a slot's circuit costs in one processor, under each family of methods. While the circuit
 * plays, that is what it is measured to take. Otherwise it is what its {@link CircuitTimer} finds.
 * Times are those of {@link StepCost#nanos}. Audio thread, except where noted.
 */
class CostMeter {
  /** Makes one. The tests' own simulate a machine. */
  interface Maker {
    CostMeter make(Workspace space, CircuitTimer timer);
  }

  private static final int FAMILIES = Method.Family.values().length;

  /** An estimate that has had no measurement for so many seconds is out of date. */
  private static final double STALE_SECONDS = 1;

  private final Workspace space;
  private final CircuitTimer timer;
  private final CostEstimate[] estimates = new CostEstimate[FAMILIES];
  private final double[] measuredAt = new double[FAMILIES];

  CostMeter(Workspace space, CircuitTimer timer) {
    this.space = space;
    this.timer = timer;
    Arrays.setAll(estimates, family -> new CostEstimate(History.PERIOD / space.sampleRate));
    Arrays.fill(measuredAt, Double.NEGATIVE_INFINITY);
  }

  /** Adds the circuit to a budget, under a method that it has. Any thread. */
  void charge(
      CpuBudget budget, Method method, boolean antialias, double stepsASecond, int channels) {
    Method.Family family = timedAs(method);
    StepCost cost = timer.cost();
    double nanos = isStale(family) ? timedNanos(family) : estimates[family.ordinal()].nanos();
    double share = 1e-9 * nanos * stepsASecond * channels;
    if (method.family() == Method.Family.IMPLICIT) {
      budget.add(
          share,
          cost.usualIterations(stepsASecond, antialias),
          cost.loudIterations(stepsASecond, antialias));
    } else {
      budget.add(share);
    }
  }

  /** Returns the family whose time a method has. A semi-implicit step is one implicit iteration. */
  static Method.Family timedAs(Method method) {
    return Scheme.isSemiImplicit(method) ? Method.Family.IMPLICIT : method.family();
  }

  double timedNanos(Method.Family family) {
    return timer.cost().nanos(family);
  }

  private boolean isStale(Method.Family family) {
    return space.seconds() - measuredAt[family.ordinal()] > STALE_SECONDS;
  }

  /** Starts from the timer's figure, unless it has a recent one of its own. */
  void start(Method.Family family) {
    if (isStale(family)) {
      estimates[family.ordinal()].start(timedNanos(family), space.seconds());
      measuredAt[family.ordinal()] = space.seconds();
    }
  }

  /** Takes what it took in the last period. */
  void notePlayed(Method.Family family, double nanos) {
    start(family);
    measuredAt[family.ordinal()] = space.seconds();
    if (estimates[family.ordinal()].add(nanos, space.seconds())) {
      space.costChanges++;
    }
  }

  /** Follows the timer through a period in which it was left out. */
  void noteLeftOut(Method.Family family) {
    timer.askAgain();
    notePlayed(family, timedNanos(family));
  }
}
