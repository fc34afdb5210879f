package dev.halfstep.live.board;

import dev.halfstep.parameter.Parameter;
import dev.halfstep.plugin.Controls;
import dev.halfstep.plugin.ErrorSignal;
import dev.halfstep.plugin.Processor;
import dev.halfstep.plugin.WarmUp;
import dev.halfstep.preset.Settings;
import dev.halfstep.resample.Phase;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** The effect between a device's two inputs and two outputs. */
public final class Pedalboard {
  /** The most frames for one {@link #process}. */
  public static final int MAX_FRAMES = 4096;

  /** The time that fading in, muting and changing the input take. */
  public static final Duration RAMP = Duration.ofMillis(80);

  private final Controls controls;
  private final Monitor monitor = new Monitor();
  private final @Nullable Loop loop;

  /** The first input is the ring's side-chain when the guitar is on the second, and vice versa. */
  private final double[][] sidechain = new double[1][MAX_FRAMES];

  private volatile InputChannels input = InputChannels.FIRST;
  private volatile boolean muted;
  private volatile double tuning = Tuner.USUAL_A4;
  private Processor processor;
  private double step;
  private double level;

  /** For each channel, the share of the second input in it. */
  private final double[] second = new double[2];

  /** Creates a pedalboard that plays its input, or a loop in its place. */
  public Pedalboard(Controls controls, @Nullable Loop loop) {
    this.controls = controls;
    this.loop = loop;
    processor = new Processor(monitor.rate(), 2, controls);
  }

  /** Returns the settings. */
  public Controls controls() {
    return controls;
  }

  /** Returns the meters. */
  public Monitor monitor() {
    return monitor;
  }

  /** Returns whether it needs a device's input. */
  public boolean listens() {
    return loop == null;
  }

  /** Returns the chosen input. */
  public InputChannels input() {
    return input;
  }

  /** Chooses the input. Any thread. */
  public void setInput(InputChannels input) {
    this.input = input;
  }

  /** Returns the tuner's A4 in hertz. */
  public double tuning() {
    return tuning;
  }

  /** Sets the tuner's A4 in hertz. Any thread. */
  public void setTuning(double hertz) {
    tuning = hertz;
  }

  /** Fades the output out, or in again. Any thread. */
  public void setMuted(boolean muted) {
    this.muted = muted;
  }

  /** Returns the effect's own delay in samples. */
  public int latency() {
    return Phase.values()[(int) controls.settings().get(Parameter.PHASE)].latency();
  }

  /** Readies it for a device, to start with a fade-in. Not while another device runs it. */
  public void prepare(double sampleRate) {
    processor = new Processor(sampleRate, 2, controls);
    step = 1000 / (sampleRate * (double) RAMP.toMillis());
    level = 0;
    monitor.signals.setRate(sampleRate);
    if (loop != null) {
      loop.prepare(sampleRate);
    }
  }

  /** Runs the board's own loops, unheard, so that they are compiled before a device starts. */
  public static void warmUp() {
    Pedalboard board = new Pedalboard(new Controls(Settings.DEFAULT), null);
    board.prepare(48_000);
    double[][] audio = new double[2][8];
    WarmUp.once(
        () -> {
          for (int block = 0; block < 20; block++) {
            board.process(audio, audio[0].length);
            board.monitor.noteCallback(1, audio[0].length);
          }
        });
  }

  /** Replaces two inputs by two outputs. Audio thread. */
  public void process(double[][] audio, int frames) {
    InputChannels chosen = input;
    System.arraycopy(audio[chosen == InputChannels.SECOND ? 0 : 1], 0, sidechain[0], 0, frames);
    if (loop != null) {
      loop.play(audio, frames);
    } else {
      route(audio[0], audio[1], frames, chosen);
    }
    monitor.signals.input.write(audio, frames, monitor.rate());
    processor.process(audio, sidechain, audio, 0, frames);
    double target = muted ? 0 : 1;
    for (int i = 0; i < frames; i++) {
      level = towards(level, target);
      audio[0][i] *= level * level;
      audio[1][i] *= level * level;
    }
    monitor.signals.output.write(audio, frames, monitor.rate());
    monitor.signals.setUnstable(processor.isUnstable());
    ErrorSignal error = processor.error();
    monitor.signals.setError(error.referenceFactor(), error.decibels(), error.limitedDecibels());
    monitor.signals.setShortfall(processor.leftOut(), processor.loweredFactor());
    monitor.noteFallback(processor.fallback(), processor.fallbackPedal());
  }

  private void route(double[] left, double[] right, int frames, InputChannels chosen) {
    for (int i = 0; i < frames; i++) {
      second[0] = towards(second[0], chosen == InputChannels.SECOND ? 1 : 0);
      second[1] = towards(second[1], chosen == InputChannels.FIRST ? 0 : 1);
      double first = left[i];
      left[i] = (1 - second[0]) * first + second[0] * right[i];
      right[i] = (1 - second[1]) * first + second[1] * right[i];
    }
  }

  private double towards(double value, double target) {
    return Math.abs(target - value) <= step ? target : value + Math.copySign(step, target - value);
  }
}
