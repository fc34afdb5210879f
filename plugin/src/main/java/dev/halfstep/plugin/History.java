package dev.halfstep.plugin;

import java.util.Arrays;

/**
 * The recent input and side-chain, made safe, and the clock that everything periodic follows.
 * Because that clock counts samples since the reset, the host's blocks leave no trace. Audio
 * thread.
 */
final class History {
  /** Frames between rounds of housekeeping, and the most that are processed at once. */
  static final int PERIOD = 64;

  /** Frames kept: enough to fill a resampler's memory, and more than the latency. */
  static final int PAST = 192;

  /** +24 dBFS. Input beyond it is clipped, so that no state takes long to recover. */
  static final double LOUDEST = 16;

  private static final double QUIETEST = 1e-20;

  /** As it came, which is what bypass passes on. */
  final double[][] raw;

  /** After the {@link InputProcessor}. */
  final double[][] input;

  final double[][] sidechain;

  /** The index of the first frame that is still to be processed. */
  int now = PAST;

  private boolean equalChannels = true;
  private long periods;

  History(int channels) {
    raw = new double[channels][PAST + PERIOD];
    input = new double[channels][PAST + PERIOD];
    sidechain = new double[channels][PAST + PERIOD];
  }

  /** Returns room for a period of one channel, and of two. */
  static double[][][] buffers() {
    return new double[][][] {new double[1][PERIOD], new double[2][PERIOD]};
  }

  void clear() {
    now = PAST;
    equalChannels = true;
    for (int channel = 0; channel < input.length; channel++) {
      Arrays.fill(raw[channel], 0);
      Arrays.fill(input[channel], 0);
      Arrays.fill(sidechain[channel], 0);
    }
  }

  /** Returns the frames since the period began. */
  int position() {
    return now - PAST;
  }

  /** Returns the periods that have ended, through all resets. */
  long periods() {
    return periods;
  }

  /**
   * Returns whether the channels have been the same since the reset, as far as anything has noted.
   */
  boolean hasEqualChannels() {
    return equalChannels;
  }

  /** Takes note of whether stretches of two channels are the same, and returns that. */
  boolean compare(double[][] channels, int from, int to) {
    boolean equal = Arrays.equals(channels[0], from, to, channels[channels.length - 1], from, to);
    equalChannels &= equal;
    return equal;
  }

  /** Takes in frames. A side-chain with too few channels repeats its last; none is silence. */
  void append(double[][] inputs, double[][] sidechains, int from, int count) {
    for (int channel = 0; channel < input.length; channel++) {
      copy(inputs[channel], from, count, raw[channel]);
      if (sidechains.length == 0) {
        Arrays.fill(sidechain[channel], now, now + count, 0);
      } else {
        copy(sidechains[Math.min(channel, sidechains.length - 1)], from, count, sidechain[channel]);
      }
    }
    if (equalChannels) {
      compare(raw, now, now + count);
    }
  }

  private void copy(double[] source, int from, int count, double[] target) {
    for (int i = 0; i < count; i++) {
      target[now + i] = safe(source[from + i]);
    }
  }

  /** Returns whether every channel of the input is zero, so many frames from now. */
  boolean isSilentAt(int frame) {
    return input[0][now + frame] == 0 && input[input.length - 1][now + frame] == 0;
  }

  /** Clips a sample, and turns NaN, infinity and next to nothing into 0. */
  static double safe(double x) {
    double size = Math.abs(x);
    if (size > LOUDEST) {
      return size < Double.POSITIVE_INFINITY ? Math.copySign(LOUDEST, x) : 0;
    }
    return size > QUIETEST ? x : 0;
  }

  /** Marks frames as processed. */
  void advance(int count) {
    now += count;
    if (now == PAST + PERIOD) {
      now = PAST;
      periods++;
      for (int channel = 0; channel < input.length; channel++) {
        System.arraycopy(raw[channel], PERIOD, raw[channel], 0, PAST);
        System.arraycopy(input[channel], PERIOD, input[channel], 0, PAST);
        System.arraycopy(sidechain[channel], PERIOD, sidechain[channel], 0, PAST);
      }
    }
  }
}
