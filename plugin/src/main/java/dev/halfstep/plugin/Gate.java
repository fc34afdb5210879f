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

  /**
   * A pick takes the level far past the threshold at once, and the gate opens in so many seconds.
   */
  private static final double ATTACK_SECONDS = 1e-4;

  /** While the level is under so many times the threshold, as in a swell, it opens in so many. */
  private static final double SWELL_LEVEL = 1.5;

  private static final double SWELL_SECONDS = 0.04;

  /** Release is the time to fall to this gain, −60 dB, which the fall is bent to end at 0 by. */
  private static final double FLOOR = 1e-3;

  /** An interface's offset is no note. */
  private static final double OFFSET_HERTZ = 20;

  private final double sampleRate;
  private final int holdFrames;
  private final double attack;
  private final double swell;
  private final double offsetCoefficient;
  private final double[] offsets;

  /**
   * The input's offset, followed only between notes. A note that stops dead misleads the running
   * one for a while.
   */
  private final double[] idleOffsets;

  private boolean on;
  private double threshold;
  private double release;
  private int heldFor;
  private double gain;

  Gate(double sampleRate, int channels) {
    this.sampleRate = sampleRate;
    holdFrames = (int) (HOLD_SECONDS * sampleRate);
    attack = 1 / (ATTACK_SECONDS * sampleRate);
    offsetCoefficient = 1 - Math.exp(-2 * Math.PI * OFFSET_HERTZ / sampleRate);
    offsets = new double[channels];
    idleOffsets = new double[channels];
    swell = 1 / (SWELL_SECONDS * sampleRate);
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
    Arrays.fill(idleOffsets, 0);
    heldFor = on ? 0 : holdFrames;
    gain = on ? 0 : 1;
  }

  void process(double[][] signal, int from, int frames) {
    for (int i = from; i < from + frames && (on || gain < 1); i++) {
      double level = 0;
      for (int channel = 0; channel < offsets.length; channel++) {
        double swing = signal[channel][i] - offsets[channel];
        // The constant keeps the offset clear of the denormal numbers.
        offsets[channel] += offsetCoefficient * swing + 1e-20;
        double idleSwing = signal[channel][i] - idleOffsets[channel];
        double size = Math.abs(swing) < Math.abs(idleSwing) ? Math.abs(swing) : Math.abs(idleSwing);
        level = size > level ? size : level;
      }
      follow(level);
      for (int channel = 0; heldFor == 0 && channel < offsets.length; channel++) {
        idleOffsets[channel] +=
            offsetCoefficient * (signal[channel][i] - idleOffsets[channel]) + 1e-20;
      }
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
      double risen = gain + (on && level < SWELL_LEVEL * threshold ? swell : attack);
      gain = risen < 1 ? risen : 1;
    } else {
      double fallen = (gain + FLOOR) * release - FLOOR;
      gain = fallen > 0 ? fallen : 0;
    }
  }
}
