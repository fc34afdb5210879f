package dev.halfstep.editor.effect;

import dev.halfstep.plugin.InputLevel;
import dev.halfstep.plugin.OffsetDetector;

/** The latest samples of a signal, and its peak. One thread writes, and any other may read. */
public final class Tap {
  /** The most samples that can be read. */
  public static final int LONGEST = 1 << 16;

  /** A power of two, and twice that, so that a reader is never overtaken. */
  private static final int LENGTH = 2 * LONGEST;

  private static final double PEAK_FALL_SECONDS = 0.25;

  private final float[] ring = new float[LENGTH];

  /** Stored after the samples, so that a reader who sees it sees them. */
  private volatile int end;

  private volatile double peak;

  /** A reader asks for the level to be found anew, and the writer begins on that. */
  private volatile boolean levelIsStale;

  /** Read without a lock: a figure that is a block old does no harm. */
  private final InputLevel level = new InputLevel(2);

  public final OffsetDetector offset = new OffsetDetector(2);

  /** Takes two channels. It keeps their mean, and the peak of either. Audio thread. */
  public void write(double[][] channels, int frames, double rate) {
    int start = end;
    double highest = 0;
    for (int i = 0; i < frames; i++) {
      double size = Math.max(Math.abs(channels[0][i]), Math.abs(channels[1][i]));
      boolean sane = size < 1e3;
      highest = sane && size > highest ? size : highest;
      ring[(start + i) & (LENGTH - 1)] =
          sane ? (float) (0.5 * (channels[0][i] + channels[1][i])) : 0;
    }
    peak = Math.max(highest, 1e-9 + peak / (1 + frames / (PEAK_FALL_SECONDS * rate)));
    if (levelIsStale) {
      level.clear();
      levelIsStale = false;
    }
    level.add(channels, frames);
    offset.add(channels, 0, frames, rate);
    end = start + frames;
  }

  /** Returns the falling peak. */
  public double peak() {
    return peak;
  }

  /** Forgets the level so far. */
  void restartLevel() {
    levelIsStale = true;
  }

  /** Returns the level since then. */
  InputLevel level() {
    return levelIsStale ? new InputLevel(2) : level;
  }

  /** Returns a count of the frames, which wraps around. */
  public int frames() {
    return end;
  }

  /** Returns the latest samples. */
  public double[] latest(int count) {
    return latest(new double[count], count);
  }

  /** Puts the latest samples at the start of an array, and returns that. */
  public double[] latest(double[] samples, int count) {
    return read(end, samples, count);
  }

  /** Fills an array with the samples that lead up to a recent count of {@link #frames}. */
  double[] read(int until, double[] samples, int count) {
    int start = until - count;
    for (int i = 0; i < count; i++) {
      samples[i] = ring[(start + i) & (LENGTH - 1)];
    }
    return samples;
  }
}
