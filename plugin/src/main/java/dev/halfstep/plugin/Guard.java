package dev.halfstep.plugin;

import dev.halfstep.kernel.Kernel;
import dev.halfstep.kernel.KernelSet;
import dev.halfstep.method.Method;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Runs one channel of a circuit with the chosen method for as long as that holds. When it diverges
 * the trapezoid rule carries on. Later the method is tried again, unheard, and fades back in only
 * once it has held for a while; each failure doubles the wait. Audio thread.
 */
final class Guard {
  private static final double FIRST_WAIT_SECONDS = 0.25;
  private static final double LONGEST_WAIT_SECONDS = 2;
  private static final double TRIAL_SECONDS = 0.25;
  private static final double RETURN_SECONDS = 0.02;

  /** A period spent stuck counts two and any other takes one off; this many is a stall. */
  private static final int STALLED = 8;

  private enum State {
    /** The chosen method runs. */
    CHOSEN,
    /** Backward Euler finds the operating point, which a method that cannot iterate may miss. */
    PRIMING,
    /** The trapezoid rule runs. */
    WAITING,
    /** The trapezoid rule is heard while the chosen method runs beside it. */
    TRIAL,
    /** As in a trial, but fading to the chosen method. */
    RETURNING
  }

  private final KernelSet kernels;
  private final double periodSeconds;
  private final double[] trialOutput;
  private Kernel chosen;
  private Kernel spare;
  private Method method = Method.TRAPEZOID;
  private State state = State.CHOSEN;
  private double alpha;
  private double step;
  private double highest;
  private double wait;
  private double secondsLeft;
  private double returned;
  private double returnStep;
  private int stuck;

  /** The scratch buffer may be shared with anything that is not running at the same time. */
  Guard(KernelSet kernels, double sampleRate, double[] scratch) {
    this.kernels = kernels;
    spare = kernels.spare(false);
    chosen = kernels.kernel(method);
    periodSeconds = History.PERIOD / sampleRate;
    trialOutput = scratch;
  }

  /** Returns whether a method can diverge on a stable circuit. */
  static boolean isRisky(Method method, double alpha) {
    return method.family() != Method.Family.IMPLICIT || (method == Method.ALPHA && alpha > 1);
  }

  /** Returns the method that runs in place of one. */
  Method substitute(Method wanted) {
    return kernels.substitute(wanted);
  }

  /**
   * Picks the method, which for anti-aliasing is implicit. {@link #tune} and then {@link #start}
   * follow.
   */
  void choose(Method wanted, boolean antialias, double fastRate, boolean midStream) {
    method = substitute(wanted);
    chosen = antialias ? kernels.antialiased() : kernels.kernel(method);
    spare = kernels.spare(antialias);
    state = midStream && method.family() != Method.Family.IMPLICIT ? State.PRIMING : State.CHOSEN;
    returnStep = 1 / (RETURN_SECONDS * fastRate);
    wait = FIRST_WAIT_SECONDS;
    stuck = 0;
  }

  /** Sets α, the step, and the voltages outside which a risky method has diverged. */
  void tune(double newAlpha, double seconds, double lowestVolts, double highestVolts) {
    alpha = newAlpha;
    step = seconds;
    highest = highestVolts;
    if (isRisky(method, alpha)) {
      chosen.limit(lowestVolts, highestVolts);
    } else {
      chosen.limit(-Double.MAX_VALUE, Double.MAX_VALUE);
    }
    retune();
  }

  /** Has the kernels catch up with their circuit's values. */
  void retune() {
    chosen.configure(method, alpha, step);
    if (state != State.CHOSEN) {
      spare.configure(state == State.PRIMING ? Method.BACKWARD_EULER : Method.TRAPEZOID, 0, step);
    }
  }

  /** Starts from another guard's state, scaled, or from rest. */
  void start(@Nullable Guard before, double scale) {
    if (before == null) {
      heard().rest();
    } else {
      heard().takeOver(before.heard(), scale);
    }
  }

  /** Carries on exactly as another would, which was started and tuned alike. */
  void copy(Guard other) {
    state = other.state;
    wait = other.wait;
    secondsLeft = other.secondsLeft;
    returned = other.returned;
    stuck = other.stuck;
    retune();
    chosen.copy(other.chosen);
    if (state != State.CHOSEN) {
      spare.copy(other.spare);
    }
  }

  /** See {@link Kernel#followControls}. */
  void followControls(double[] before) {
    heard().followControls(before);
  }

  private Kernel heard() {
    return state == State.CHOSEN ? chosen : spare;
  }

  /** Returns by how many steps the output is late. */
  int delay() {
    return chosen.delay();
  }

  /** Returns the iterations of the chosen method so far. */
  long iterations() {
    return chosen.iterations();
  }

  /** See {@link Kernel#drift}. It is infinite unless the chosen method runs alone. */
  double drift() {
    return state == State.CHOSEN ? chosen.drift() : Double.POSITIVE_INFINITY;
  }

  /** Returns whether the trapezoid rule stands in. */
  boolean hasSteppedIn() {
    return state != State.CHOSEN && state != State.PRIMING;
  }

  /** Runs two channels in one loop as far as it can, and returns how far that was. */
  int runWith(Guard other, double[] signal, double[] otherSignal, int length) {
    return state == State.CHOSEN && other.state == State.CHOSEN
        ? chosen.runWith(other.chosen, signal, otherSignal, 0, length)
        : 0;
  }

  /** Replaces input by output, in volts. */
  void run(double[] signal, double[] carrier, int from, int to) {
    if (state == State.CHOSEN) {
      int held = chosen.run(signal, carrier, from, to);
      if (held < to) {
        fail();
        runSpare(signal, carrier, held, to);
      }
    } else if (state == State.TRIAL || state == State.RETURNING) {
      System.arraycopy(signal, from, trialOutput, from, to - from);
      int held = chosen.run(trialOutput, carrier, from, to);
      runSpare(signal, carrier, from, to);
      for (int i = from; state == State.RETURNING && i < held; i++) {
        returned += returnStep;
        signal[i] += Fade.weight(returned) * (trialOutput[i] - signal[i]);
      }
      if (held < to) {
        fail();
      }
    } else {
      runSpare(signal, carrier, from, to);
    }
  }

  private void runSpare(double[] signal, double[] carrier, int from, int to) {
    int held = spare.run(signal, carrier, from, to);
    if (held < to) {
      spare.rest();
      Arrays.fill(signal, held, to, 0);
    }
  }

  private void fail() {
    if (state == State.CHOSEN) {
      spare.configure(Method.TRAPEZOID, 0, step);
      spare.takeOver(chosen, 1);
    }
    state = State.WAITING;
    secondsLeft = wait;
    wait = Math.min(2 * wait, LONGEST_WAIT_SECONDS);
    stuck = 0;
  }

  /** Housekeeping, once a period. */
  void endPeriod() {
    heard().flush();
    secondsLeft -= periodSeconds;
    if (state == State.PRIMING || (state == State.WAITING && secondsLeft <= 0)) {
      chosen.takeOver(spare, 1);
      state = state == State.PRIMING ? State.CHOSEN : State.TRIAL;
      secondsLeft = TRIAL_SECONDS;
    } else if (state != State.WAITING && hasStalled()) {
      fail();
    } else if (state == State.TRIAL && secondsLeft <= 0) {
      state = State.RETURNING;
      returned = 0;
    } else if (state == State.RETURNING && returned >= 1) {
      state = State.CHOSEN;
    }
  }

  /**
   * A linearised method can also fail within its limits: deep in a diode's conduction its steps
   * shrink to nothing or just flip the sign, while the equations pull the state far away.
   */
  private boolean hasStalled() {
    if (method.family() != Method.Family.LINEARLY_IMPLICIT) {
      return false;
    }
    chosen.flush();
    stuck = kernels.pull(chosen) * step < 8 * highest ? Math.max(0, stuck - 1) : stuck + 2;
    return stuck >= STALLED;
  }
}
