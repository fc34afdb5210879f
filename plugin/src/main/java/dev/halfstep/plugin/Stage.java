package dev.halfstep.plugin;

import dev.halfstep.kernel.KernelSet;
import dev.halfstep.method.Method;
import dev.halfstep.netlist.kernel.CpuBudget;
import dev.halfstep.parameter.Fallback;
import dev.halfstep.parameter.Parameter;
import dev.halfstep.parameter.Pedal;
import java.util.Arrays;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** One circuit in a chain, with its drive, for all channels. Audio thread. */
abstract class Stage {
  private static final double RUNAWAY_VOLTS = 1e300;

  final Workspace space;
  final Pedal pedal;
  final Glide drive;
  final Guard[] guards;

  /** The channels that are worked out. With fewer than there are, the others equal the first. */
  int active;

  int doublings;
  double fastRate;
  Method method = Method.TRAPEZOID;

  /**
   * In a reference, the frames by which the signal reaches it later than the sound's stage. What
   * moves by itself must lag as much.
   */
  double lag;

  /**
   * At {@link Rest}, how many samples' time each sample stands for. Only a slow circuit need care.
   */
  int stretch = 1;

  private final Parameter driveParameter;

  Stage(Workspace space, Pedal pedal, Parameter driveParameter, IntFunction<KernelSet> kernels) {
    this.space = space;
    this.pedal = pedal;
    this.driveParameter = driveParameter;
    drive = new Glide(space.sampleRate);
    active = space.channels;
    guards = new Guard[space.channels];
    Arrays.setAll(
        guards, channel -> new Guard(kernels.apply(channel), space.sampleRate, space.trialOutput));
  }

  /** Returns whether the settings call for it. */
  boolean isWanted(Targets targets) {
    return targets.isOn(pedal.footswitch());
  }

  /**
   * Adds what it takes of real time to a budget.
   *
   * @param channels those that differ from each other
   */
  abstract void charge(
      CpuBudget budget, Method wanted, boolean antialias, double stepsASecond, int channels);

  /** Takes its part of the time, before it starts and whenever the costs change. */
  void allot(BoardFit fit, Targets targets) {}

  /** Meets the stages that play just ahead of it and just after it, before it starts. */
  void link(Targets targets, @Nullable Stage ahead, @Nullable Stage after) {}

  /** Returns whether a switch of its circuit has been moved since it started. */
  boolean hasSwitched(Targets targets) {
    return false;
  }

  /** Returns how it runs other than asked, once it has started. */
  Fallback fallback() {
    return Fallback.NONE;
  }

  /**
   * Takes up the targets at once, and the state of its counterpart in the chain before, if that
   * ran.
   */
  void start(Targets targets, @Nullable Stage before, boolean midStream) {
    doublings = targets.doublings();
    fastRate = space.sampleRate * (1 << doublings);
    method = targets.method();
    stretch = 1;
    setTargets(targets, true);
    for (Guard guard : guards) {
      guard.choose(method, targets.antialiases(), fastRate, midStream);
    }
    tune(targets.get(Parameter.ALPHA));
    for (int channel = 0; channel < guards.length; channel++) {
      guards[channel].start(
          before == null ? null : before.guards[channel < before.active ? channel : 0],
          before == null ? 1 : shareCarriedFrom(before));
    }
  }

  /** A state built up under more drive would come out louder by the difference. */
  double shareCarriedFrom(Stage before) {
    return Math.min(1, drive.value() / before.drive.value());
  }

  /** Glides or jumps to the targets. */
  void setTargets(Targets targets, boolean jump) {
    drive.setTarget(targets.gain(driveParameter), jump);
  }

  /** Returns whether {@link #tune} would come out differently later. */
  boolean isMoving() {
    return drive.isMoving();
  }

  /** Returns by how much a channel's circuit is faster than its kernels' component values. */
  double speed(int channel) {
    return 1;
  }

  /** Returns the α of alpha-auto for a step, in the time of its kernels. */
  abstract double automaticAlpha(double step);

  /** Returns the voltage above which a method has diverged. */
  abstract double highestVolts();

  double lowestVolts() {
    return -highestVolts();
  }

  /** Brings the kernels up to the gliding values. */
  void tune(double alpha) {
    for (int channel = 0; channel < guards.length; channel++) {
      double step = speed(channel) / fastRate;
      guards[channel].tune(
          method == Method.ALPHA_AUTO ? automaticAlpha(step) : alpha,
          step,
          space.guarded ? lowestVolts() : -RUNAWAY_VOLTS,
          space.guarded ? highestVolts() : RUNAWAY_VOLTS);
    }
  }

  /** Housekeeping, once a period. */
  void endPeriod() {
    for (int channel = 0; channel < active; channel++) {
      guards[channel].endPeriod();
    }
  }

  /** Returns the furthest that anything in it has moved since the last call, in about volts. */
  double drift() {
    double most = 0;
    for (int channel = 0; channel < active; channel++) {
      most = Math.max(most, guards[channel].drift());
    }
    return most;
  }

  /** Housekeeping, once a period, while it is wanted but too heavy. */
  void endPeriodLeftOut(Method wanted) {}

  /** Returns by how many oversampled samples its output is late. */
  final int delay() {
    return guards[0].delay();
  }

  /** Returns the pedal's bit if a guard has stepped in, else 0. */
  final int unstable() {
    for (int channel = 0; channel < active; channel++) {
      if (guards[channel].hasSteppedIn()) {
        return 1 << pedal.index();
      }
    }
    return 0;
  }

  /** Runs the workspace's fast signal through the stage. */
  abstract void process(int frames);

  /** Applies the drive, runs the circuit, and if asked divides by the drive again. */
  final void runCircuit(int frames, boolean undoDrive) {
    int length = frames << doublings;
    double[][] fast = space.fast;
    applyDrive(frames);
    int done = guards.length == 2 ? guards[0].runWith(guards[1], fast[0], fast[1], length) : 0;
    runChannels(done, length);
    for (int channel = 0; undoDrive && channel < guards.length; channel++) {
      drive.scale(fast[channel], frames, doublings, true);
    }
  }

  final void applyDrive(int frames) {
    drive.advance(frames);
    for (double[] channel : space.fast) {
      drive.scale(channel, frames, doublings, false);
    }
  }

  /** Runs the circuit on a stretch of the fast signal, a channel at a time. */
  final void runChannels(int from, int to) {
    for (int channel = 0; from < to && channel < active; channel++) {
      guards[channel].run(space.fast[channel], space.carrier[channel], from, to);
    }
  }
}
