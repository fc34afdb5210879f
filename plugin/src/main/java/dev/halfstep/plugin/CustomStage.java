package dev.halfstep.plugin;

import dev.halfstep.method.Method;
import dev.halfstep.netlist.kernel.Compiled;
import dev.halfstep.netlist.kernel.CpuBudget;
import dev.halfstep.netlist.kernel.KernelControls;
import dev.halfstep.netlist.kernel.PedalLinks;
import dev.halfstep.netlist.kernel.PiecewiseCubic;
import dev.halfstep.netlist.network.CircuitControl;
import dev.halfstep.parameter.Fallback;
import dev.halfstep.parameter.Parameter;
import dev.halfstep.parameter.Pedal;
import dev.halfstep.parameter.Slot;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The user's own circuit, with its controls. What it puts out is the node's voltage less that at
 * rest.
 *
 * <p>Its knobs glide. Its switches stay as they were at its start, and moving one takes another
 * chain. While the channels are equal, it works out only the first.
 */
final class CustomStage extends Stage {

  private final Slot slot;
  private final Compiled circuit;
  private final CostMeter meter;
  private final KernelControls controls;
  private final PedalLinks[] links;
  private final List<CircuitControl> described;
  private final Glide[] knobs;
  private final Glide output;

  /**
   * Whether there is time for a second channel. Without, that copies the first until it is faded
   * out.
   */
  private boolean affordsEveryChannel;

  /** In this period: the time that it has taken, and its iterations or steps. */
  private long nanos;

  private long work;

  /** Whether it has had a lone frame at rest, whose time says nothing. */
  private boolean rested;

  CustomStage(Workspace space, Slot slot, Compiled circuit, CostMeter meter) {
    this(
        space,
        slot,
        circuit,
        meter,
        circuit.controls(),
        Stream.generate(PedalLinks::new).limit(space.channels).toArray(PedalLinks[]::new));
  }

  private CustomStage(
      Workspace space,
      Slot slot,
      Compiled circuit,
      CostMeter meter,
      KernelControls controls,
      PedalLinks[] links) {
    super(
        space,
        Pedal.of(slot),
        slot.input(),
        channel ->
            circuit
                .kernels(controls)
                .withAntialiasing(() -> circuit.adaptive(controls, links[channel])));
    this.links = links;
    this.slot = slot;
    this.circuit = circuit;
    this.meter = meter;
    this.controls = controls;
    described = circuit.knobs();
    knobs = new Glide[controls.positions.length];
    Arrays.setAll(knobs, knob -> new Glide(space.sampleRate));
    output = new Glide(space.sampleRate);
  }

  @Override
  void charge(
      CpuBudget budget, Method wanted, boolean antialias, double stepsASecond, int channels) {
    meter.charge(budget, guards[0].substitute(wanted), antialias, stepsASecond, channels);
  }

  @Override
  void allot(BoardFit fit, Targets targets) {
    double iterations =
        circuit
            .timer()
            .cost()
            .loudIterations(
                space.sampleRate * (1 << targets.doublings()),
                BoardFit.chargesAntialiasing(targets, targets.doublings()));
    controls.allowance =
        targets.isOffline() ? KernelControls.MOST_ITERATIONS : fit.budget().allowance(iterations);
    affordsEveryChannel = fit.affordsEveryChannel();
  }

  @Override
  void link(Targets targets, @Nullable Stage ahead, @Nullable Stage after) {
    controls.halvings = space.halvings(targets.doublings());
    for (int channel = 0; channel < links.length; channel++) {
      PiecewiseCubic input =
          ahead instanceof CustomStage pedal ? pedal.links[channel].output : null;
      PiecewiseCubic[] pair = space.waveforms[channel];
      links[channel].input = input;
      links[channel].output =
          targets.antialiases() && after instanceof CustomStage
              ? pair[input == pair[0] ? 1 : 0]
              : null;
    }
  }

  @Override
  boolean hasSwitched(Targets targets) {
    for (int i = 0; i < knobs.length; i++) {
      CircuitControl control = described.get(i);
      if (control.choiceAt(targets.goal(slot.knobs().get(i)) / 100)
          != control.choiceAt(controls.positions[i])) {
        return true;
      }
    }
    return false;
  }

  @Override
  Fallback fallback() {
    return guards[0].substitute(method) == method ? Fallback.NONE : Fallback.OTHER_METHOD;
  }

  @Override
  void start(Targets targets, @Nullable Stage before, boolean midStream) {
    super.start(targets, before, midStream);
    meter.start(family(method));
    active = before == null ? 1 : before.active;
    if (before instanceof CustomStage old && old.hasSwitched(targets)) {
      for (int channel = 0; channel < active; channel++) {
        guards[channel].followControls(old.controls.positions);
      }
    }
  }

  /** Its state holds the supply's voltages too. */
  @Override
  double shareCarriedFrom(Stage before) {
    return 1;
  }

  @Override
  void setTargets(Targets targets, boolean jump) {
    super.setTargets(targets, jump);
    output.setTarget(targets.gain(slot.output()), jump);
    for (int i = 0; i < knobs.length; i++) {
      Parameter knob = slot.knobs().get(i);
      if (!described.get(i).isSwitch()) {
        knobs[i].setTarget(targets.get(knob) / 100, jump);
      } else if (jump) {
        knobs[i].setTarget(targets.goal(knob) / 100, true);
      }
      controls.positions[i] = knobs[i].value();
    }
  }

  @Override
  double speed(int channel) {
    return stretch;
  }

  @Override
  double automaticAlpha(double step) {
    return circuit.automaticAlpha(drive.value(), 1 / step);
  }

  /**
   * Nothing bounds the gain of a circuit that has no supply, but a hundred is ample within a step.
   */
  @Override
  double highestVolts() {
    return 4 * circuit.supplyVolts() + 100 * drive.value() + 1;
  }

  private Method.Family family(Method wanted) {
    return CostMeter.timedAs(guards[0].substitute(wanted));
  }

  private long iterations() {
    long sum = 0;
    for (int channel = 0; channel < active; channel++) {
      sum += guards[channel].iterations();
    }
    return sum;
  }

  /** While the guard stands in, the time is not that of the method. */
  @Override
  void endPeriod() {
    if (work > 0 && unstable() == 0 && !rested) {
      meter.notePlayed(family(method), (double) nanos / (double) work);
    }
    nanos = 0;
    work = 0;
    rested = false;
    super.endPeriod();
  }

  @Override
  void endPeriodLeftOut(Method wanted) {
    meter.noteLeftOut(family(wanted));
  }

  @Override
  void process(int frames) {
    int length = frames << doublings;
    if (active < guards.length
        && !space.history.compare(space.fast, 0, length)
        && affordsEveryChannel) {
      guards[active++].copy(guards[0]);
    }
    long began = System.nanoTime();
    long iterationsBefore = iterations();
    boolean turning = false;
    for (Glide knob : knobs) {
      turning |= knob.isMoving();
      knob.advance(frames);
    }
    applyDrive(frames);
    for (int channel = 0; channel < active; channel++) {
      drive.scale(links[channel].input, frames, doublings);
    }
    // A level control would be heard to step if it moved less often than each frame.
    for (int frame = 0; turning && frame < frames; frame++) {
      for (int i = 0; i < knobs.length; i++) {
        controls.positions[i] = knobs[i].frames[frame];
      }
      for (int channel = 0; channel < active; channel++) {
        guards[channel].retune();
      }
      runChannels(frame << doublings, (frame + 1) << doublings);
    }
    runChannels(0, turning ? 0 : length);
    nanos += System.nanoTime() - began;
    rested |= stretch > 1;
    work +=
        family(method) == Method.Family.IMPLICIT
            ? iterations() - iterationsBefore
            : (long) length * active;
    putOut(frames);
  }

  private void putOut(int frames) {
    int length = frames << doublings;
    output.advance(frames);
    for (int channel = 0; channel < active; channel++) {
      double[] signal = space.fast[channel];
      output.scale(signal, frames, doublings, false);
      for (int i = 0; i < length; i++) {
        signal[i] = History.safe(signal[i]);
      }
      PiecewiseCubic passedOn = links[channel].output;
      if (passedOn != null) {
        output.scale(passedOn, frames, doublings);
        passedOn.clip(length, History.LOUDEST);
      }
    }
    if (active < guards.length) {
      System.arraycopy(space.fast[0], 0, space.fast[1], 0, length);
      if (links[0].output != null && links[1].output != null) {
        links[1].output.copy(links[0].output, length);
      }
    }
  }
}
