package dev.halfstep.plugin;

import dev.halfstep.kernel.KernelSet;
import dev.halfstep.method.Method;
import dev.halfstep.method.PoleRange;
import dev.halfstep.preset.Parameter;
import dev.halfstep.preset.Pedal;
import java.util.Arrays;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One circuit in a chain, with its drive, for all channels. Audio thread. */
abstract class Stage {
  /** While the drive glides, alpha-auto looks for the poles again every so many periods. */
  private static final int PERIODS_PER_SURVEY = 8;

  private static final double RUNAWAY_VOLTS = 1e300;

  final Workspace space;
  final Glide drive;
  int doublings;
  double fastRate;

  private final Pedal pedal;
  private final Parameter driveParameter;
  private final Guard[] guards;
  private final PoleRange poles;
  private Method method = Method.TRAPEZOID;
  private double surveyedDrive;
  private double surveyedShape;
  private int periodsToSurvey;

  Stage(Workspace space, Pedal pedal, Parameter driveParameter, Supplier<KernelSet> kernels) {
    this.space = space;
    this.pedal = pedal;
    this.driveParameter = driveParameter;
    drive = new Glide(space.sampleRate);
    guards = new Guard[space.channels];
    Arrays.setAll(guards, channel -> new Guard(kernels.get(), space.sampleRate, space.shadow));
    poles = new PoleRange(guards[0].kernels().circuit());
  }

  /** Takes up the targets at once, and the state of the same stage in the chain before, if any. */
  void start(Targets targets, @Nullable Stage before, boolean midStream) {
    doublings = targets.doublings();
    fastRate = space.sampleRate * (1 << doublings);
    method = targets.method();
    aim(targets, true);
    for (Guard guard : guards) {
      guard.choose(method, targets.antialiases(), fastRate, midStream);
    }
    periodsToSurvey = 0;
    tune(targets.get(Parameter.ALPHA));
    for (int channel = 0; channel < guards.length; channel++) {
      // A state built up under more drive would come out louder by the difference.
      guards[channel].start(
          before == null ? null : before.guards[channel],
          before == null ? 1 : Math.min(1, drive.value() / before.drive.value()));
    }
  }

  /** Glides or jumps to the targets. */
  void aim(Targets targets, boolean jump) {
    drive.aim(targets.gain(driveParameter), jump);
  }

  /** Returns whether {@link #tune} would come out differently later. */
  boolean isMoving() {
    return drive.isMoving() || isSurveyStale();
  }

  /** Returns by how much a channel's circuit is faster than its kernels' component values. */
  abstract double speed(int channel);

  /** Returns the voltage above which a method has diverged. */
  abstract double highestVolts();

  double lowestVolts() {
    return -highestVolts();
  }

  double carrierVolts() {
    return 0;
  }

  double resonance() {
    return 0;
  }

  /** Brings the kernels up to the gliding values. */
  void tune(double alpha) {
    for (Guard guard : guards) {
      guard.kernels().setResonance(resonance());
    }
    if (periodsToSurvey <= 0 && isSurveyStale()) {
      periodsToSurvey = PERIODS_PER_SURVEY;
      surveyedDrive = drive.value();
      surveyedShape = carrierVolts() + resonance();
      poles.span(-surveyedDrive, surveyedDrive, carrierVolts());
    }
    for (int channel = 0; channel < guards.length; channel++) {
      double step = speed(channel) / fastRate;
      guards[channel].tune(
          method == Method.ALPHA_AUTO ? poles.automaticAlpha(1 / step) : alpha,
          step,
          space.guarded ? lowestVolts() : -RUNAWAY_VOLTS,
          space.guarded ? highestVolts() : RUNAWAY_VOLTS);
    }
  }

  private boolean isSurveyStale() {
    return method == Method.ALPHA_AUTO
        && (surveyedDrive != drive.value() || surveyedShape != carrierVolts() + resonance());
  }

  /** Housekeeping, once a period. */
  void review() {
    periodsToSurvey = Math.max(0, periodsToSurvey - 1);
    for (Guard guard : guards) {
      guard.review();
    }
  }

  /** Returns by how many oversampled samples its output is late. */
  final int delay() {
    return guards[0].delay();
  }

  /** Returns the pedal's bit if a guard has stepped in, else 0. */
  final int unstable() {
    for (Guard guard : guards) {
      if (guard.hasSteppedIn()) {
        return 1 << pedal.ordinal();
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
    drive.advance(frames);
    for (double[] channel : fast) {
      drive.scale(channel, frames, doublings, false);
    }
    int done = guards.length == 2 ? guards[0].runWith(guards[1], fast[0], fast[1], length) : 0;
    for (int channel = 0; channel < guards.length; channel++) {
      if (done < length) {
        guards[channel].run(fast[channel], space.carrier[channel], done, length);
      }
      if (undoDrive) {
        drive.scale(fast[channel], frames, doublings, true);
      }
    }
  }
}
