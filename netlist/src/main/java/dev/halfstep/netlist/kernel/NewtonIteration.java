package dev.halfstep.netlist.kernel;

import dev.halfstep.netlist.bytecode.Program;
import dev.halfstep.netlist.network.Limiter;
import dev.halfstep.netlist.network.Network;
import dev.halfstep.netlist.network.StepArguments;
import dev.halfstep.netlist.network.StepSettings;

/** Newton's method on one implicit step of a compiled circuit. It allocates nothing. */
final class NewtonIteration {
  /** After a step that took more, the guesses are not extrapolated. */
  private static final int SMOOTH_ITERATIONS = 3;

  /** Any finite residual is small when it is multiplied by this. */
  private static final double LENIENT = 1e-300;

  final Program program;

  private final double[] positions;
  private final double[] settings;
  private final double[] arguments = new double[StepArguments.LENGTH];
  private final double[] report;
  private final double[] forced;
  private final double[] factors = new double[2];
  private final Damping damping;
  private final int guesses;
  private long iterations;
  private boolean looksBack;

  /** Takes the knobs from an array, whenever it is set up. */
  NewtonIteration(Program program, Network network, double[] knees, double[] positions) {
    this.program = program;
    this.positions = positions;
    settings = new double[StepSettings.FIRST_KNEE + knees.length];
    System.arraycopy(knees, 0, settings, StepSettings.FIRST_KNEE, knees.length);
    guesses = network.guessed().size();
    report = new double[2 * guesses];
    forced = new double[network.stores().size() + guesses];
    damping = new Damping(guesses);
    arguments[StepArguments.MOST_MISS] = Double.POSITIVE_INFINITY;
    arguments[StepArguments.STRICTNESS] = 1;
  }

  /** Returns the length of a state. */
  int stateLength() {
    return forced.length;
  }

  /** Sets 1/h and the weights of the next memory, as in {@link StepSettings}. */
  void setUp(double rate, double a, double b, double c) {
    if (settings[StepSettings.RATE] != rate
        || settings[StepSettings.A] != a
        || settings[StepSettings.MINUS_B] != -b) {
      settings[StepSettings.RATE] = rate;
      settings[StepSettings.A] = a;
      settings[StepSettings.MINUS_B] = -b;
      settings[StepSettings.MINUS_C] = -c;
      program.setUp(settings);
    }
    program.turn(positions);
  }

  /**
   * Sets up a step of backward Euler. That is about as much work as an iteration, and counts as
   * one.
   */
  void setUp(double seconds) {
    iterations++;
    setUp(1 / seconds, 1, 0, 0);
  }

  /** Sets whether each step is kept for the next but one, whatever the weights are meanwhile. */
  void lookBack(boolean twoStep) {
    looksBack = twoStep;
  }

  /** Sets whether a solution counts only where the circuit is not inverted, and no switch flips. */
  void refuseInverted(boolean refuse) {
    arguments[StepArguments.INVERSION_PENALTY] = refuse ? Limiter.UNSOLVED : 0;
    arguments[StepArguments.FLIP_PENALTY] = arguments[StepArguments.INVERSION_PENALTY];
  }

  /** Returns whether it was inverted at the last guesses. */
  boolean isInverted() {
    return arguments[StepArguments.INVERTED] > 0;
  }

  /** Returns whether a switch would change its state, by the last attempt. */
  boolean flipsSwitch() {
    return arguments[StepArguments.FLIPS] > 0.5;
  }

  /** Returns whether the last guesses were refused for either. */
  boolean isRefused() {
    return arguments[StepArguments.INVERSION_PENALTY] > 0
        && arguments[StepArguments.INVERTED] + arguments[StepArguments.FLIPS] > 0.5;
  }

  /** Sets the input and the time at which the step is solved. */
  void setSources(double volts, double seconds) {
    arguments[StepArguments.INPUT] = volts;
    arguments[StepArguments.TIME] = seconds;
  }

  /** Returns the output of the last step that was taken. */
  double output() {
    return arguments[StepArguments.OUTPUT];
  }

  /** Returns the iterations so far. */
  long iterations() {
    return iterations;
  }

  /** Takes the step if the guesses are close enough as they are. */
  boolean attempt() {
    iterations++;
    return program.attempt(arguments) && (!looksBack || program.lookBack(arguments));
  }

  /**
   * Takes the step if the residual times a factor is at most 1, and the output does not miss a
   * voltage by too much.
   */
  boolean attempt(double strictness, double expected, double mostMiss) {
    arguments[StepArguments.STRICTNESS] = strictness;
    arguments[StepArguments.EXPECTED] = expected;
    arguments[StepArguments.MOST_MISS] = mostMiss;
    boolean taken = attempt();
    arguments[StepArguments.STRICTNESS] = 1;
    arguments[StepArguments.MOST_MISS] = Double.POSITIVE_INFINITY;
    return taken;
  }

  /** Takes the step on the tangents at the last solution, if that gives numbers. */
  boolean linearise() {
    extrapolate(false);
    return attemptLeniently();
  }

  private boolean attemptLeniently() {
    return attempt(LENIENT, 0, Double.POSITIVE_INFINITY);
  }

  /** Returns the square of how far the last guesses were off, in units of what is allowed. */
  double residual() {
    return arguments[StepArguments.RESIDUAL];
  }

  /** Carries on exactly as another would that is set up alike. */
  void copy(NewtonIteration other) {
    program.copy(other.program);
    System.arraycopy(other.arguments, 0, arguments, 0, arguments.length);
    iterations = other.iterations;
  }

  /** Prepares a step of another length. {@link StepPlan#of} explains the factors. */
  void rescale(double memories, double guesses) {
    factors[0] = memories;
    factors[1] = guesses;
    program.rescale(factors);
  }

  private boolean isLost() {
    return Double.isNaN(arguments[StepArguments.RESIDUAL]);
  }

  /** Takes the step if so many iterations solve it, none of them refused. */
  boolean iterate(int most, boolean extrapolate) {
    extrapolate(extrapolate);
    return attempt() || carryOn(most);
  }

  /** Goes on iterating after an attempt that has failed, and returns whether the step was taken. */
  boolean carryOn(int most) {
    for (int taken = 1; taken < most && !isRefused() && !isLost(); taken++) {
      program.correct(arguments);
      if (taken == SMOOTH_ITERATIONS) {
        extrapolate(false);
      }
      if (attempt()) {
        return true;
      }
    }
    return false;
  }

  /** Sets whether the next step's guesses are extrapolated from the solution. */
  void extrapolate(boolean extrapolate) {
    arguments[StepArguments.EXTRAPOLATION] = extrapolate ? 1 : 0;
  }

  /** Takes the step if so many iterations with {@link Damping} solve it, none of them refused. */
  boolean search(int most) {
    return damped(most, false);
  }

  /**
   * Searches with {@link Damping}, and lets the circuit flip: a switch may change, and the guesses
   * pass where it is inverted.
   */
  boolean flip(int most) {
    arguments[StepArguments.FLIP_PENALTY] = 0;
    boolean taken = damped(most, true);
    arguments[StepArguments.FLIP_PENALTY] = arguments[StepArguments.INVERSION_PENALTY];
    return taken;
  }

  private boolean damped(int most, boolean mayFlip) {
    extrapolate(false);
    damping.begin();
    for (int taken = 1; !attempt(); taken++) {
      if (taken == most || (isRefused() && !mayFlip) || isLost()) {
        return false;
      }
      program.report(report);
      damping.steer(report, mayFlip && isInverted(), arguments[StepArguments.RESIDUAL] <= 1);
      program.setSolved(report);
      program.correct(arguments);
    }
    return true;
  }

  /** Takes the step on the tangents at the present guesses, and keeps those, if it has numbers. */
  boolean force() {
    program.report(report);
    boolean taken = attemptLeniently();
    program.save(forced);
    System.arraycopy(report, 0, forced, forced.length - guesses, guesses);
    program.load(forced);
    return taken;
  }
}
