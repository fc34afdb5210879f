package dev.halfstep.host.board;

import java.util.Arrays;

/** The latest samples of a signal. The audio thread writes, and any other may read. */
public final class Tap {
  /** A power of two, and twice the most that is read, so that a reader is never overtaken. */
  private static final int LENGTH = 1 << 17;

  private final float[] ring = new float[LENGTH];

  /** Stored after the samples, so that a reader who sees it sees them. */
  private volatile int end;

  /** Takes the mean of two channels. */
  void write(double[][] channels, int frames) {
    int start = end;
    for (int i = 0; i < frames; i++) {
      ring[(start + i) & (LENGTH - 1)] = (float) (0.5 * (channels[0][i] + channels[1][i]));
    }
    end = start + frames;
  }

  /** Returns the latest samples, at most 65536. */
  public double[] latest(int count) {
    int start = end - count;
    double[] samples = new double[count];
    Arrays.setAll(samples, i -> ring[(start + i) & (LENGTH - 1)]);
    return samples;
  }
}
