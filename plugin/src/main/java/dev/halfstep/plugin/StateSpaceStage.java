package dev.halfstep.plugin;

import dev.halfstep.circuit.Circuit;
import dev.halfstep.kernel.KernelSet;
import dev.halfstep.method.Method;
import dev.halfstep.method.PoleRange;
import dev.halfstep.netlist.kernel.CpuBudget;
import dev.halfstep.parameter.Parameter;
import dev.halfstep.parameter.Pedal;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A stage whose circuit has the state-space form, in which alpha-auto searches for the poles. Audio
 * thread.
 */
abstract class StateSpaceStage extends Stage {
  /** While the circuit glides, the poles are looked for again every so many periods. */
  private static final int PERIODS_PER_POLE_SEARCH = 8;

  private final PoleRange poles;
  private double driveOfPoles;
  private double shapeOfPoles;
  private int periodsToPoleSearch;

  StateSpaceStage(
      Workspace space,
      Pedal pedal,
      Parameter driveParameter,
      Circuit circuit,
      Supplier<KernelSet> kernels) {
    super(space, pedal, driveParameter, channel -> kernels.get());
    poles = new PoleRange(circuit);
  }

  /** Returns about how long a step takes. See the manual's figures of the methods. */
  abstract double stepNanos(Method.Family family);

  @Override
  final void charge(
      CpuBudget budget, Method wanted, boolean antialias, double stepsASecond, int channels) {
    budget.add(1e-9 * stepNanos(wanted.family()) * stepsASecond * space.channels);
  }

  /** Returns whatever other than the drive moves the poles. */
  double shape() {
    return 0;
  }

  /** Finds the poles for an input of a peak. */
  void findPoles(PoleRange range, double peakVolts) {
    range.span(-peakVolts, peakVolts, 0);
  }

  @Override
  void start(Targets targets, @Nullable Stage before, boolean midStream) {
    periodsToPoleSearch = 0;
    super.start(targets, before, midStream);
  }

  @Override
  boolean isMoving() {
    return super.isMoving() || arePolesStale();
  }

  private boolean arePolesStale() {
    return method == Method.ALPHA_AUTO
        && (driveOfPoles != drive.value() || shapeOfPoles != shape());
  }

  @Override
  final double automaticAlpha(double step) {
    if (periodsToPoleSearch <= 0 && arePolesStale()) {
      periodsToPoleSearch = PERIODS_PER_POLE_SEARCH;
      driveOfPoles = drive.value();
      shapeOfPoles = shape();
      findPoles(poles, driveOfPoles);
    }
    return poles.automaticAlpha(1 / step);
  }

  @Override
  void endPeriod() {
    periodsToPoleSearch = Math.max(0, periodsToPoleSearch - 1);
    super.endPeriod();
  }
}
