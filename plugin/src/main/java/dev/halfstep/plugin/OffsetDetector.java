package dev.halfstep.plugin;

import dev.halfstep.numeric.Decibels;
import dev.halfstep.parameter.Parameter;
import dev.halfstep.parameter.Values;

/**
 * Tells whether a signal has a steady offset now. A high gain clips that before it clips the notes,
 * and the sound is then thin or gone. It allocates nothing.
 */
public final class OffsetDetector {
  /** The signal is averaged under smooth windows of so many seconds, which no note gets through. */
  private static final double WINDOW_SECONDS = 0.2;

  /** −54 dBFS after Input. */
  private static final double HARMFUL = 0.002;

  private final double[] sums;
  private final double[] means;
  private int position;
  private volatile double offset;

  /** Creates one that has heard nothing. */
  public OffsetDetector(int channels) {
    sums = new double[channels];
    means = new double[channels];
  }

  /** Hears some frames of each channel. One thread. */
  public void add(double[][] signal, int from, int count, double rate) {
    int length = Math.max(1, (int) (WINDOW_SECONDS * rate));
    for (int i = from; i < from + count; i++) {
      double share = (position + 0.5) / length;
      double parabola = share * (1 - share);
      // The mean of its cube is 1/140.
      double weight = 140 * parabola * parabola * parabola / length;
      for (int channel = 0; channel < sums.length; channel++) {
        sums[channel] += weight * History.safe(signal[channel][i]);
      }
      if (++position >= length) {
        endWindow();
      }
    }
  }

  /** A mean counts if it is within a factor of two of the one before, which a thump is not. */
  private void endWindow() {
    double largest = 0;
    for (int channel = 0; channel < sums.length; channel++) {
      double ratio = sums[channel] / means[channel];
      largest = ratio > 0.5 && ratio < 2 ? Math.max(largest, Math.abs(sums[channel])) : largest;
      means[channel] = sums[channel];
      sums[channel] = 0;
    }
    offset = largest;
    position = 0;
  }

  /** Returns the offset in dBFS if it harms a sound, or else NaN. Any thread. */
  public double harming(Values sound) {
    double decibels = Decibels.of(offset);
    return decibels + sound.get(Parameter.INPUT) > Decibels.of(HARMFUL)
            && !sound.isOn(Parameter.INPUT_HIGHPASS)
            && !sound.isOn(Parameter.BYPASS)
        ? decibels
        : Double.NaN;
  }
}
