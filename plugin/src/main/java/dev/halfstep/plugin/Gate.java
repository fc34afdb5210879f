package dev.halfstep.plugin;

import java.util.Arrays;

/**
 * A noise gate that all channels share. It opens at the threshold, stays open while peaks come
 * within 6 dB of that, and then fades to exact silence. It does not look ahead. Audio thread.
 */
final class Gate {
  private static final double HYSTERESIS = 0.5;

  /** Longer than a period of a bass's lowest string, so that no note chatters. */
  private static final double HOLD_SECONDS = 0.05;

  private static final double ATTACK_SECONDS = 1e-4;

  /** Release is the time to fall to this gain, −60 dB, which the fall is bent to end at 0 by. */
  private static final double FLOOR = 1e-3;

  /** An interface's offset is no note. */
  private static final double OFFSET_HERTZ = 20;

  private final double sampleRate;
  private final int holdFrames;
  private final double attack;
  private final double offsetPace;
  private final double[] offsets;
  private boolean on;
  private double threshold;
  private double release;
  private int heldFor;
  private double gain;

  Gate(double sampleRate, int channels) {
    this.sampleRate = sampleRate;
    holdFrames = (int) (HOLD_SECONDS * sampleRate);
    attack = 1 / (ATTACK_SECONDS * sampleRate);
    offsetPace = 1 - Math.exp(-2 * Math.PI * OFFSET_HERTZ / sampleRate);
    offsets = new double[channels];
  }

  /** Takes the threshold as a peak, where full scale is 1. */
  void set(boolean switchedOn, double peak, double releaseSeconds) {
    heldFor = on ? heldFor : holdFrames;
    on = switchedOn;
    threshold = peak;
    release = Math.exp(Math.log(FLOOR) / (releaseSeconds * sampleRate));
  }

  /** Starts shut if it is on. */
  void reset() {
    Arrays.fill(offsets, 0);
    heldFor = on ? 0 : holdFrames;
    gain = on ? 0 : 1;
  }

  void process(double[][] signal, int from, int frames) {
    for (int i = from; i < from + frames && (on || gain < 1); i++) {
      double level = 0;
      for (int channel = 0; channel < offsets.length; channel++) {
        double swing = signal[channel][i] - offsets[channel];
        // The constant keeps the offset clear of the denormal numbers.
        offsets[channel] += offsetPace * swing + 1e-20;
        level = Math.abs(swing) > level ? Math.abs(swing) : level;
      }
      follow(level);
      for (double[] channel : signal) {
        channel[i] *= gain;
      }
    }
  }

  private void follow(double level) {
    if (!on || level > (heldFor > 0 ? HYSTERESIS * threshold : threshold)) {
      heldFor = holdFrames;
    }
    if (heldFor > 0) {
      heldFor--;
      gain = gain + attack < 1 ? gain + attack : 1;
    } else {
      double fallen = (gain + FLOOR) * release - FLOOR;
      gain = fallen > 0 ? fallen : 0;
    }
  }
}
