package dev.halfstep.plugin;

import dev.halfstep.circuit.RingModulator;
import dev.halfstep.kernel.Tuned;
import dev.halfstep.method.Method;
import dev.halfstep.method.PoleRange;
import dev.halfstep.parameter.Parameter;
import dev.halfstep.parameter.Pedal;
import dev.halfstep.resample.Oversampler;
import org.jspecify.annotations.Nullable;

/** The ring modulator, with its carrier and its own mix. */
final class RingStage extends StateSpaceStage {
  private final Glide logFrequency;
  private final Glide level;
  private final Glide mix;
  private final Oversampler[] sidechain;
  private boolean fromSidechain;

  /** The sine carrier is a point that turns on the unit circle. */
  private double cosine = 1;

  private double sine;
  private double turnCosine;
  private double turnSine;

  /** The turn back that makes up for its lag. */
  private double lagCosine;

  private double lagSine;

  RingStage(Workspace space) {
    super(
        space,
        Pedal.RING,
        Parameter.RING_DRIVE,
        RingModulator.STANDARD,
        () -> Tuned.kernels(RingModulator.STANDARD));
    logFrequency = new Glide(space.sampleRate);
    level = new Glide(space.sampleRate);
    mix = new Glide(space.sampleRate);
    sidechain = space.oversamplers();
  }

  @Override
  void start(Targets targets, @Nullable Stage before, boolean midStream) {
    super.start(targets, before, midStream);
    cosine = before instanceof RingStage ring ? ring.cosine : 1;
    sine = before instanceof RingStage ring ? ring.sine : 0;
    fromSidechain = targets.isOn(Parameter.RING_SOURCE);
    if (fromSidechain) {
      space.prime(sidechain, targets, space.history.sidechain);
    }
  }

  @Override
  void setTargets(Targets targets, boolean jump) {
    super.setTargets(targets, jump);
    logFrequency.setTarget(Math.log(targets.get(Parameter.RING_FREQUENCY)), jump);
    level.setTarget(targets.get(Parameter.RING_CARRIER), jump);
    mix.setTarget(targets.get(Parameter.RING_MIX) / 100, jump);
  }

  @Override
  boolean isMoving() {
    return super.isMoving() || logFrequency.isMoving() || level.isMoving();
  }

  @Override
  double stepNanos(Method.Family family) {
    return family == Method.Family.IMPLICIT ? 69 : family == Method.Family.EXPLICIT ? 419 : 50;
  }

  @Override
  double highestVolts() {
    return 4 * drive.value() + 2 * level.value() + 1;
  }

  @Override
  double shape() {
    return level.value();
  }

  @Override
  void findPoles(PoleRange range, double peakVolts) {
    range.span(-peakVolts, peakVolts, level.value());
  }

  @Override
  void tune(double alpha) {
    super.tune(alpha);
    double turn = 2 * Math.PI * Math.exp(logFrequency.value()) / fastRate;
    turnCosine = Math.cos(turn);
    turnSine = Math.sin(turn);
    lagCosine = Math.cos(turn * lag * (1 << doublings));
    lagSine = Math.sin(turn * lag * (1 << doublings));
  }

  /** Its carrier never stands still. */
  @Override
  double drift() {
    return Double.POSITIVE_INFINITY;
  }

  @Override
  void endPeriod() {
    super.endPeriod();
    double shrink = 1.5 - (cosine * cosine + sine * sine) / 2;
    cosine *= shrink;
    sine *= shrink;
  }

  @Override
  void process(int frames) {
    logFrequency.advance(frames);
    level.advance(frames);
    mix.advance(frames);
    makeCarrier(frames);
    boolean mixed = !mix.restsAt(1);
    for (int channel = 0; mixed && channel < space.channels; channel++) {
      System.arraycopy(space.fast[channel], 0, space.unmodulated[channel], 0, frames << doublings);
    }
    runCircuit(frames, true);
    for (int channel = 0; mixed && channel < space.channels; channel++) {
      mix.blend(space.fast[channel], space.unmodulated[channel], frames, doublings);
    }
  }

  private void makeCarrier(int frames) {
    double[][] carrier = space.carrier;
    for (int channel = 0; channel < space.channels; channel++) {
      if (fromSidechain) {
        sidechain[channel].up(
            space.history.sidechain[channel], space.history.now, frames, carrier[channel]);
        level.scale(carrier[channel], frames, doublings, false);
      } else if (channel == 0) {
        oscillate(carrier[0], frames << doublings);
        level.scale(carrier[0], frames, doublings, false);
      } else {
        System.arraycopy(carrier[0], 0, carrier[channel], 0, frames << doublings);
      }
    }
  }

  private void oscillate(double[] carrier, int length) {
    double x = cosine;
    double y = sine;
    for (int i = 0; i < length; i++) {
      carrier[i] = y * lagCosine - x * lagSine;
      double turned = x * turnCosine - y * turnSine;
      y = x * turnSine + y * turnCosine;
      x = turned;
    }
    cosine = x;
    sine = y;
  }
}
