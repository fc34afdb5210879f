package dev.halfstep.plugin;

import dev.halfstep.circuit.Korg35;
import dev.halfstep.kernel.Korg35Feedback;
import dev.halfstep.kernel.Tuned;
import dev.halfstep.method.Method;
import dev.halfstep.parameter.Parameter;
import dev.halfstep.parameter.Pedal;
import org.jspecify.annotations.Nullable;

/** The Korg35, whose cutoff can follow the level of the effect's input. */
final class Korg35Stage extends StateSpaceStage {
  private static final Korg35 CIRCUIT = new Korg35(1000, 0);

  /** The highest cutoff as a share of the rate. Pre-warping grows without bound at one half. */
  private static final double HIGHEST_CUTOFF = 0.47;

  private static final double LOWEST_HERTZ = 10;
  private static final double ATTACK_SECONDS = 0.004;
  private static final double RELEASE_SECONDS = 0.12;
  private static final double OCTAVE = Math.log(2);

  private final Korg35Feedback feedback;
  private final Glide logCutoff;
  private final Glide resonance;
  private final Glide octaves;
  private final double attack;
  private final double release;

  /** For each channel, the decaying peak of the input, and that peak smoothed. */
  private final double[] peak;

  private final double[] envelope;

  Korg35Stage(Workspace space) {
    this(space, new Korg35Feedback(CIRCUIT));
  }

  private Korg35Stage(Workspace space, Korg35Feedback feedback) {
    super(
        space,
        Pedal.KORG35,
        Parameter.KORG35_DRIVE,
        feedback.stateSpace(),
        () -> Tuned.kernels(feedback));
    this.feedback = feedback;
    logCutoff = new Glide(space.sampleRate);
    resonance = new Glide(space.sampleRate);
    octaves = new Glide(space.sampleRate);
    attack = 1 - Math.exp(-1 / (ATTACK_SECONDS * space.sampleRate));
    release = Math.exp(-1 / (RELEASE_SECONDS * space.sampleRate));
    peak = new double[space.channels];
    envelope = new double[space.channels];
  }

  @Override
  void start(Targets targets, @Nullable Stage before, boolean midStream) {
    for (int channel = 0; channel < space.channels; channel++) {
      peak[channel] = before instanceof Korg35Stage filter ? filter.peak[channel] : 0;
      envelope[channel] = before instanceof Korg35Stage filter ? filter.envelope[channel] : 0;
    }
    super.start(targets, before, midStream);
  }

  @Override
  void setTargets(Targets targets, boolean jump) {
    super.setTargets(targets, jump);
    logCutoff.setTarget(Math.log(targets.get(Parameter.KORG35_CUTOFF)), jump);
    resonance.setTarget(targets.get(Parameter.KORG35_RESONANCE), jump);
    octaves.setTarget(targets.get(Parameter.KORG35_ENVELOPE), jump);
  }

  @Override
  boolean isMoving() {
    return super.isMoving()
        || logCutoff.isMoving()
        || resonance.isMoving()
        || octaves.isMoving()
        || octaves.target() != 0;
  }

  @Override
  double speed(int channel) {
    double hertz = Math.exp(logCutoff.value() + OCTAVE * octaves.value() * envelope[channel]);
    double share = Math.min(Math.max(hertz, LOWEST_HERTZ) / fastRate, HIGHEST_CUTOFF);
    return fastRate / Math.PI * Math.tan(Math.PI * share) / CIRCUIT.cutoffHertz();
  }

  @Override
  double stepNanos(Method.Family family) {
    return family == Method.Family.IMPLICIT ? 13 : family == Method.Family.EXPLICIT ? 52 : 22;
  }

  @Override
  double highestVolts() {
    return 6 * drive.value() + 1;
  }

  /** In silence the envelope has as far to go as it is high. */
  @Override
  double drift() {
    return Math.max(super.drift(), Math.max(envelope[0], envelope[envelope.length - 1]));
  }

  @Override
  double shape() {
    return resonance.value();
  }

  @Override
  void tune(double alpha) {
    feedback.setResonance(resonance.value());
    super.tune(alpha);
  }

  @Override
  void process(int frames) {
    logCutoff.advance(frames);
    resonance.advance(frames);
    octaves.advance(frames);
    for (int channel = 0; channel < space.channels; channel++) {
      follow(channel, frames);
    }
    runCircuit(frames, true);
  }

  private void follow(int channel, int frames) {
    double[] input = space.history.input[channel];
    double held = peak[channel];
    double smooth = envelope[channel];
    int first = space.history.now - (int) Math.max(0, lag + 0.5);
    for (int i = first; i < first + frames; i++) {
      // The floor keeps both values clear of the denormal numbers.
      held = Math.max(held * release, Math.min(Math.abs(input[i]) + 1e-12, 1));
      smooth += attack * (held - smooth);
    }
    peak[channel] = held;
    envelope[channel] = smooth;
  }
}
