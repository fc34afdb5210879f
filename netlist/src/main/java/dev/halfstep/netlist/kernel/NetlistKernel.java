package dev.halfstep.netlist.kernel;

import dev.halfstep.analysis.Complex;
import dev.halfstep.kernel.Kernel;
import dev.halfstep.netlist.bytecode.Program;
import dev.halfstep.netlist.network.Network;
import dev.halfstep.netlist.solve.OperatingPoint;
import dev.halfstep.netlist.solve.StepPlan;

/**
 * A compiled netlist under every implicit method. Its output is the node's voltage less that at
 * rest.
 *
 * <p>A step that does not converge in time repeats the last output and leaves the stores alone; the
 * next one carries on from its guesses. If that goes on, or the output leaves its limits, the
 * kernel goes back to rest and reports that it has diverged.
 */
public final class NetlistKernel extends Kernel {
  /** A few steps of backward Euler, each this many seconds long, end at the operating point. */
  private static final double SETTLING_SECONDS = 100;

  private static final int SETTLING_STEPS = 8;

  /** After a step that took more, the guesses are not extrapolated. */
  private static final int SMOOTH_ITERATIONS = 3;

  /** The iterations that can be saved up for a hard passage. */
  private static final int MOST_CREDIT = 1000;

  private static final int MOST_MISSES = 64;

  /** No circuit's output is beyond this, whatever the limits say. */
  private static final double WILD_VOLTS = 1e9;

  /** The state is the program's, and then these two, counted from its end. */
  static final int TIME = 2;

  static final int REST = 1;

  private final Program program;
  private final Dials dials;
  private final double[] resting;
  private final double[] settings;
  private final boolean linear;
  private final double[] slots = new double[StepPlan.MISS + 1];
  private double step;

  /** The scheme's, but 0 on a linear circuit, where the midpoint rule is the trapezoid rule. */
  private double lag;

  private double time;
  private double restVolts;
  private int credit = MOST_CREDIT;
  private int misses;
  private long iterations;

  /** The last two solutions at the output, less that at rest. */
  private double solved1;

  private double solved2;

  NetlistKernel(Program program, Dials dials, double[] resting, double[] knees, boolean linear) {
    super(resting.length + TIME);
    this.program = program;
    this.dials = dials;
    this.resting = resting;
    this.linear = linear;
    settings = new double[Network.FIRST_KNEE + knees.length];
    System.arraycopy(knees, 0, settings, Network.FIRST_KNEE, knees.length);
  }

  /** Returns the output's voltage when it last came to rest. */
  public double restVolts() {
    return restVolts;
  }

  /** Returns the iterations so far. */
  public long iterations() {
    return iterations;
  }

  /** See {@link Program#ranOptimised}. */
  boolean ranOptimised() {
    return program.ranOptimised();
  }

  /** Returns whether the last step converged. */
  public boolean converged() {
    return misses == 0;
  }

  @Override
  protected void tune(double seconds) {
    step = seconds;
    lag = linear ? 0 : scheme.lag;
    setUp(1 / (scheme.share * seconds), scheme.a, scheme.b, scheme.c);
  }

  private void setUp(double rate, double a, double b, double c) {
    int at = StepPlan.RATE;
    if (settings[at] != rate || settings[at + 1] != a || settings[at + 2] != -b) {
      settings[at] = rate;
      settings[at + 1] = a;
      settings[at + 2] = -b;
      settings[at + 3] = -c;
      program.setUp(settings);
    }
    program.turn(dials.positions);
  }

  @Override
  protected void save() {
    program.save(state);
    state[state.length - TIME] = time;
    state[state.length - REST] = restVolts;
  }

  @Override
  protected void load() {
    program.load(state);
    time = state[state.length - TIME];
    restVolts = state[state.length - REST];
    solved1 = Double.NaN;
    misses = 0;
  }

  /** Goes to the operating point for the present knobs, from that for the netlist's own. */
  @Override
  public void rest() {
    program.load(resting);
    setUp(1 / SETTLING_SECONDS, 1, 0, 0);
    input = dials.restingVolts;
    int saved = credit;
    boolean settled = true;
    for (int i = 0; i < SETTLING_STEPS; i++) {
      credit = MOST_CREDIT;
      settled = solve(input, 0, 0);
    }
    credit = saved;
    time = 0;
    restVolts = settled ? slots[StepPlan.OUTPUT] : restVolts;
    if (!settled) {
      program.load(resting);
    }
    save();
    load();
    tune(step);
  }

  /** The floor under each memory does this. */
  @Override
  public void flush() {}

  @Override
  public int run(double[] signal, double[] carriers, int from, int to) {
    double high = Math.min(highest, WILD_VOLTS);
    double low = Math.max(lowest, -WILD_VOLTS);
    for (int i = from; i < to; i++) {
      time += step;
      boolean found = solve(signal[i] + lag * (input - signal[i]), time - lag * step, 1);
      double solved =
          found ? slots[StepPlan.OUTPUT] - restVolts : Double.isNaN(solved1) ? 0 : solved1;
      misses = found ? 0 : misses + 1;
      if (!(solved >= low && solved <= high) || misses > MOST_MISSES) {
        rest();
        return i;
      }
      input = signal[i];
      signal[i] = lag > 0 ? atEnd(solved) : solved;
      solved2 = Double.isNaN(solved1) ? solved : solved1;
      solved1 = solved;
    }
    return to;
  }

  /**
   * The midpoint rule solves for the middle of a step. Its own 2y − z would let a node that is no
   * state ring for ever; this agrees with it to third order, and does not.
   */
  private double atEnd(double solved) {
    return Double.isNaN(solved1) ? solved : 1.75 * solved - solved1 + 0.25 * solved2;
  }

  /** Returns its gain for small signals about a point of rest, given 1/z. */
  Complex gain(OperatingPoint point, Complex delay) {
    Complex memory = delay.affine(-scheme.c, scheme.a).times(delay).over(delay.affine(scheme.b, 1));
    double rate = 1 / (scheme.share * step);
    Complex solved = point.transfer(memory.affine(-rate, rate)).times(delay.affine(lag, 1 - lag));
    return lag > 0 ? solved.times(delay.affine(0.25, -1).times(delay).affine(1, 1.75)) : solved;
  }

  private boolean solve(double volts, double seconds, double leap) {
    slots[0] = volts;
    slots[1] = seconds;
    slots[StepPlan.LEAP] = leap;
    credit = Math.min(MOST_CREDIT, credit + dials.allowance);
    int most = Math.min(credit, Dials.MOST_ITERATIONS);
    int taken = 1;
    boolean found;
    while (!(found = program.attempt(slots)) && !Double.isNaN(slots[StepPlan.MISS])) {
      program.correct(slots);
      if (taken == most) {
        break;
      }
      slots[StepPlan.LEAP] = ++taken > SMOOTH_ITERATIONS ? 0 : leap;
    }
    credit -= taken;
    iterations += taken;
    return found;
  }
}
