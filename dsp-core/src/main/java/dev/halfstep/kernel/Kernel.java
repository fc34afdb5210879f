package dev.halfstep.kernel;

import dev.halfstep.method.Method;
import dev.halfstep.solver.Equations;
import java.util.Arrays;

/**
 * One channel of one circuit, run a block at a time by one family of methods. Nothing allocates
 * after construction. One thread at a time.
 */
public abstract class Kernel {
  /** An implicit method's r exceeds its state by the step's stiffness, so it has this much room. */
  private static final double MEMORY_ROOM = 200;

  /** States below this, about −240 dB, are rounding or on their way to becoming denormal. */
  static final double QUIET = 1e-12;

  /** The method. */
  protected final Scheme scheme = new Scheme();

  /** The state as {@link #save} and {@link #load} pass it, in the circuit's own units. */
  protected final double[] state;

  /** The sources at the last step, in volts. */
  protected double input;

  double carrier;

  /** The range, in volts, outside which the method has diverged. */
  protected double lowest = -Double.MAX_VALUE;

  protected double highest = Double.MAX_VALUE;
  double memoryLimit = Double.POSITIVE_INFINITY;

  /** The state when its drift was last asked for. */
  private final double[] noted;

  /** Creates one whose state has so many entries. */
  protected Kernel(int states) {
    state = new double[states];
    noted = new double[states];
  }

  /**
   * Sets the method and the step in seconds, and keeps the state. Tone and cutoff scale a circuit's
   * whole right-hand side, so a caller changes them by scaling the step. The α serves both {@code
   * alpha} and {@code alpha-auto}.
   */
  public final void configure(Method method, double alpha, double step) {
    scheme.set(method, alpha);
    tune(step);
  }

  /** Sets the voltages between which the state is to stay. */
  public final void limit(double lowestVolts, double highestVolts) {
    lowest = lowestVolts;
    highest = highestVolts;
    memoryLimit = MEMORY_ROOM * Math.max(highestVolts, -lowestVolts);
  }

  /**
   * Carries on from another kernel of the same circuit. An implicit method starts with no slope,
   * since the slope at another method's state can be astronomical.
   *
   * @param scale a gain on the state, for when the signal ahead of the circuit shrinks
   */
  public final void takeOver(Kernel other, double scale) {
    other.save();
    for (int k = 0; k < state.length; k++) {
      state[k] = scale * other.state[k];
    }
    input = scale * other.input;
    carrier = other.carrier;
    load();
  }

  /**
   * Carries on exactly as another would, which is of its own kind and configured alike. Taking over
   * does that for a method that remembers nothing but the state.
   */
  public void copy(Kernel other) {
    takeOver(other, 1);
  }

  /** Starts from a state, with the input at a voltage and no carrier. */
  public final void startAt(double[] given, double inputVolts) {
    System.arraycopy(given, 0, state, 0, state.length);
    input = inputVolts;
    carrier = 0;
    load();
  }

  /** Takes note that its circuit's controls have jumped from some positions. */
  public void followControls(double[] before) {}

  /** Puts the circuit at rest. */
  public void rest() {
    Arrays.fill(state, 0);
    input = 0;
    carrier = 0;
    load();
  }

  /** Ends a decay that has become inaudible, before it reaches the slow denormal numbers. */
  public void flush() {
    save();
    for (double value : state) {
      if (Math.abs(value) > QUIET) {
        return;
      }
    }
    rest();
  }

  /** Returns the furthest that an entry of its state has moved since the last call. */
  public final double drift() {
    save();
    double most = 0;
    for (int k = 0; k < state.length; k++) {
      most = Math.max(most, Math.abs(state[k] - noted[k]));
      noted[k] = state[k];
    }
    return most;
  }

  /** Returns by how many steps its output is late. */
  public int delay() {
    return 0;
  }

  /** Returns the iterations of Newton's method so far, or 0 if it does not count them. */
  public long iterations() {
    return 0;
  }

  /** Returns zero for an inaudible value. */
  protected static double flushed(double value) {
    return Math.abs(value) < QUIET * QUIET ? 0 : value;
  }

  /**
   * Replaces input by output, in volts, from one index up to another.
   *
   * @return {@code to}, or the index of the first sample left undone because the method diverged
   */
  public abstract int run(double[] signal, double[] carriers, int from, int to);

  /**
   * Runs this kernel and another channel's in one loop, where that is faster than one by one.
   *
   * @return the index of the first sample left for {@link #run} to do in both
   */
  public int runWith(Kernel other, double[] signal, double[] otherSignal, int from, int to) {
    return from;
  }

  /** Writes how fast some equations of its circuit would move its state. */
  protected void slope(Equations equations, double[] slope) {
    save();
    equations.slope(state, input, carrier, slope);
  }

  /** Takes up the scheme, and a step in seconds. */
  protected abstract void tune(double step);

  /** Writes the last good state to {@link #state}. */
  protected abstract void save();

  /** Starts from {@link #state}. */
  protected abstract void load();
}
