package dev.halfstep.netlist.kernel;

import static dev.halfstep.netlist.kernel.KernelControls.MOST_CREDIT;

import dev.halfstep.analysis.Complex;
import dev.halfstep.kernel.Kernel;
import dev.halfstep.netlist.bytecode.Program;
import dev.halfstep.netlist.network.Network;
import dev.halfstep.netlist.solve.Linearised;

/**
 * A compiled netlist under every implicit and semi-implicit method. Its output is the node's
 * voltage less that at rest.
 *
 * <p>A step that Newton's method does not solve is damped, and then taken in {@link Substeps}. One
 * step of backward Euler follows those, so that the method does not ring with the slope of a flip.
 * Steps that have taken more than their allowance are paid for by the next, which repeat the
 * output. If the equations keep giving no numbers, or the output leaves its limits, the kernel goes
 * back to rest and reports that it has diverged.
 *
 * <p>A semi-implicit method takes one iteration from the last solution, whatever that gives. It has
 * diverged too if it keeps landing far from there.
 */
public final class NetlistKernel extends Kernel {
  /** A few steps of backward Euler, each this many seconds long, end at the operating point. */
  private static final double SETTLING_SECONDS = 100;

  private static final int SETTLING_STEPS = 8;

  private static final int SETTLING_ITERATIONS = 100;
  private static final int PLAIN_ITERATIONS = 12;
  private static final int DAMPED_ITERATIONS = 20;

  private static final int MOST_LOST_STEPS = 64;

  /** A semi-implicit step is wild if its residual is over this. Each counts so many calm ones. */
  private static final double WILD_RESIDUAL = 1e6;

  private static final int WILD_STEP = 4;

  /** No circuit's output is beyond this, whatever the limits say. */
  private static final double WILD_VOLTS = 1e9;

  /** The state is the program's, and then these two, counted from its end. */
  static final int TIME = 2;

  static final int REST = 1;

  private final NewtonIteration newton;
  private final Substeps substeps;
  private final KernelControls controls;
  private final InitialState start;
  private final int stores;

  /** Room for two points of rest. */
  private final double[] oldRest;

  private final double[] newRest;

  private final boolean linear;

  /** Otherwise the time is no part of its state, which can then stand still. */
  private final boolean usesTime;

  private double step;

  /** Whether the next step is the one of backward Euler. */
  private boolean dampsNextStep;

  /** The scheme's, but 0 on a linear circuit, where the midpoint rule is the trapezoid rule. */
  private double lag;

  private double time;
  private double restVolts;
  private int lostSteps;
  private boolean converged = true;

  /** The count of iterations at which the allowance is used up. */
  private double affordable = MOST_CREDIT;

  /** The count when that was last brought up to date. Each step since has taken one. */
  private long accounted;

  /** Whether the next step may simply be attempted, with nothing left over from the last. */
  private boolean easy;

  /** The last two solutions at the output, less that at rest. */
  private double solved1;

  private double solved2;

  NetlistKernel(
      NewtonIteration newton,
      Network network,
      KernelControls controls,
      InitialState start,
      boolean usesTime) {
    super(newton.stateLength() + TIME);
    this.newton = newton;
    this.controls = controls;
    this.start = start;
    this.usesTime = usesTime;
    substeps = new Substeps(newton);
    stores = network.stores().size();

    oldRest = new double[state.length];
    newRest = new double[state.length];
    linear = network.limiters().isEmpty();
    newton.refuseInverted(start.refusesInverted());
  }

  /** Returns the output's voltage when it last came to rest. */
  public double restVolts() {
    return restVolts;
  }

  @Override
  public long iterations() {
    return newton.iterations();
  }

  /** See {@link Program#ranOptimised}. */
  boolean ranOptimised() {
    return newton.program.ranOptimised();
  }

  /**
   * Takes the paths that only a hard step takes, so that the JIT has compiled them when one comes.
   */
  void warmUpFallbacks() {
    newton.setSources(input + 1, time);
    newton.flip(DAMPED_ITERATIONS);
    newton.force();
    converged = false;
    recover(input);
    easy = false;
  }

  /** Returns whether the last step converged. */
  public boolean converged() {
    return converged;
  }

  @Override
  protected void tune(double seconds) {
    step = seconds;
    newton.lookBack(scheme.c != 0);
    lag = linear || scheme.semiImplicit ? 0 : scheme.lag;
    if (dampsNextStep) {
      // This leaves each memory as the method itself would, given the slope over the step.
      newton.setUp(1 / seconds, 2 - scheme.share, 1 - scheme.share, 0);
    } else {
      newton.setUp(1 / (scheme.share * seconds), scheme.a, scheme.b, scheme.c);
    }
  }

  @Override
  protected void save() {
    newton.program.save(state);
    state[state.length - TIME] = usesTime ? time : 0;
    state[state.length - REST] = restVolts;
  }

  int stateLength() {
    return state.length;
  }

  /** Writes its state to an array, and returns the input there. */
  double saveTo(double[] saved) {
    save();
    System.arraycopy(state, 0, saved, 0, state.length);
    return input;
  }

  @Override
  protected void load() {
    newton.program.load(state);
    time = state[state.length - TIME];
    restVolts = state[state.length - REST];
    solved1 = Double.NaN;
    lostSteps = 0;
    converged = true;
    easy = false;
  }

  @Override
  public void copy(Kernel other) {
    copyUntuned((NetlistKernel) other);
    tune(step);
  }

  /** Carries on from another of the same family of methods, whose steps have another length. */
  void resume(NetlistKernel other) {
    boolean tunedAlike = dampsNextStep == other.dampsNextStep;
    copyUntuned(other);
    newton.rescale(lead() / other.lead(), step / other.step);
    if (!tunedAlike) {
      tune(step);
    }
  }

  /** Returns the seconds of its slope by which a memory is ahead of its store. */
  private double lead() {
    return (1 - scheme.share) * step;
  }

  private void copyUntuned(NetlistKernel twin) {
    newton.copy(twin.newton);
    input = twin.input;
    dampsNextStep = twin.dampsNextStep;
    time = twin.time;
    restVolts = twin.restVolts;
    lostSteps = twin.lostSteps;
    converged = twin.converged;
    affordable = twin.affordable;
    accounted = twin.accounted;
    easy = twin.easy;
    solved1 = twin.solved1;
    solved2 = twin.solved2;
  }

  /**
   * Moves the state as far as the point of rest has moved since the controls were at other
   * positions. So a switch that changes the bias makes no thump, and an oscillator keeps its phase.
   */
  @Override
  public void followControls(double[] before) {
    save();
    boolean settled = settle(before);
    double shift = -newton.output();
    newton.program.save(oldRest);
    settled &= settle(controls.positions);
    newton.program.save(newRest);
    for (int i = 0; settled && i < state.length - TIME; i++) {
      state[i] += newRest[i] - oldRest[i];
    }
    state[state.length - REST] += settled ? shift + newton.output() : 0;

    load();
    tune(step);
  }

  /**
   * Goes to the operating point for the present knobs, and from there to where the circuit starts.
   */
  @Override
  public void rest() {
    input = controls.restingVolts;
    time = 0;
    boolean settled = settle(controls.positions);
    restVolts = settled ? newton.output() : start.resting().volts;
    if (!settled) {
      newton.program.load(start.resting().state);
    }
    save();
    start.displace(state, stores);
    load();
    dampsNextStep = false;
    tune(step);
  }

  /** Its iterations are not taken from the allowance. */
  private boolean settle(double[] positions) {
    earn(0);
    newton.program.load(start.resting().state);
    newton.setUp(SETTLING_SECONDS);
    newton.program.turn(positions);
    newton.setSources(controls.restingVolts, 0);
    newton.refuseInverted(false);
    boolean settled = true;
    for (int i = 0; settled && i < SETTLING_STEPS; i++) {
      settled = newton.iterate(PLAIN_ITERATIONS, false) || newton.search(SETTLING_ITERATIONS);
    }
    newton.refuseInverted(start.refusesInverted());
    affordable += (double) (newton.iterations() - accounted);
    accounted = newton.iterations();
    return settled;
  }

  /** Nothing to flush: the compiled step keeps each state above the denormal range. */
  @Override
  public void flush() {}

  @Override
  public int run(double[] signal, double[] carriers, int from, int to) {
    newton.program.markCaller();
    for (int i = from; i < to; i++) {
      double end = signal[i];
      aim(end);
      boolean found =
          scheme.semiImplicit ? runLinearStep() : (easy && newton.attempt()) || runHardStep(end);
      double before = solved1;
      double earlier = solved2;
      if (!endStep(found, end)) {
        return i;
      }
      signal[i] = lag > 0 ? atEnd(solved1, before, earlier) : solved1;
    }
    return to;
  }

  /**
   * Takes the step to an input of so many volts if one iteration solves it so strictly, and the
   * output is then near enough to what is expected. Otherwise nothing changes.
   */
  boolean attempt(double end, double strictness, double expected, double mostMiss) {
    aim(end);
    return easy && newton.attempt(strictness, expected + restVolts, mostMiss);
  }

  private void aim(double end) {
    newton.setSources(sourceVolts(end), time + step - lag * step);
  }

  private double sourceVolts(double end) {
    return end + lag * (input - end);
  }

  /** Returns the residual of the last iteration. */
  double residual() {
    return newton.residual();
  }

  /** Moves on to the step's end. If it has diverged, it goes back to rest and returns false. */
  boolean endStep(boolean found, double end) {
    double solved = found ? newton.output() - restVolts : Double.isNaN(solved1) ? 0 : solved1;
    if (!(solved >= lowest && solved <= highest && Math.abs(solved) <= WILD_VOLTS)
        || lostSteps > MOST_LOST_STEPS) {
      rest();
      return false;
    }
    time += step;
    input = end;
    solved2 = Double.isNaN(solved1) ? solved : solved1;
    solved1 = solved;
    return true;
  }

  /** Returns the last solution at the output, less that at rest. */
  double solved() {
    return solved1;
  }

  /**
   * The midpoint rule solves for the middle of a step. Its own 2y − z would let a node that is no
   * state ring for ever; this agrees with it to third order, and does not.
   */
  private static double atEnd(double solved, double before, double earlier) {
    return Double.isNaN(before) ? solved : 1.75 * solved - before + 0.25 * earlier;
  }

  /** Returns its gain for small signals about a point of rest, given 1/z. */
  Complex gain(Linearised point, Complex delay) {
    Complex memory = delay.affine(-scheme.c, scheme.a).times(delay).over(delay.affine(scheme.b, 1));
    double rate = 1 / (scheme.share * step);
    Complex solved = point.transfer(memory.affine(-rate, rate)).times(delay.affine(lag, 1 - lag));
    return lag > 0 ? solved.times(delay.affine(0.25, -1).times(delay).affine(1, 1.75)) : solved;
  }

  private boolean runLinearStep() {
    boolean taken = newton.linearise();
    lostSteps =
        taken && newton.residual() < WILD_RESIDUAL
            ? Math.max(0, lostSteps - 1)
            : lostSteps + WILD_STEP;
    return taken;
  }

  /** Takes a step that one attempt has not, and returns whether it has an output. */
  boolean runHardStep(double end) {
    earn(easy ? 0 : 1);
    boolean found = affordable > newton.iterations() && solve(sourceVolts(end));
    converged &= found;
    accounted = newton.iterations();
    easy = converged && !dampsNextStep && affordable > accounted;
    newton.extrapolate(true);
    return found;
  }

  /** Adds the allowance of the steps that have not been accounted for, and of some more. */
  private void earn(int more) {
    double steps = (double) (newton.iterations() - accounted + more);
    affordable =
        Math.min(
            (double) newton.iterations() + MOST_CREDIT, affordable + steps * controls.allowance);
    accounted = newton.iterations();
  }

  private boolean solve(double volts) {
    converged =
        (easy ? newton.carryOn(PLAIN_ITERATIONS) : newton.iterate(PLAIN_ITERATIONS, true))
            || (!newton.isRefused() && newton.search(DAMPED_ITERATIONS));
    if (converged && !dampsNextStep) {
      lostSteps = 0;
      return true;
    }
    return recover(volts);
  }

  private boolean recover(double volts) {
    dampsNextStep = !converged;
    Substeps.Outcome outcome =
        dampsNextStep
            ? substeps.take(input, volts, time + step - lag * step, step)
            : Substeps.Outcome.SOLVED;
    tune(step);
    converged = outcome == Substeps.Outcome.SOLVED;
    lostSteps = outcome == Substeps.Outcome.LOST ? lostSteps + 1 : 0;
    return lostSteps == 0;
  }
}
