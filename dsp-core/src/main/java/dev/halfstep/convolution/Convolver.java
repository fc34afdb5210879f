package dev.halfstep.convolution;

import static dev.halfstep.numeric.Fused.fma;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Convolves two channels, each with its own response, and adds no delay.
 *
 * <p>What the input adds to the output within one tick of {@link #TICK} frames is summed directly.
 * The rest goes to {@link Level}s with ever longer blocks, which work at the end of each tick. The
 * ticks are counted from the reset, so the output does not depend on how the stream is cut into
 * blocks.
 *
 * <p>Only the constructor allocates. Everything else belongs to the audio thread.
 */
public final class Convolver {
  static final int TICK = 64;

  private static final int GROWTH = 8;
  private static final int LONGEST_PARTITION = 4096;

  /** A longer partition pays for its transforms only if it takes over this many shorter ones. */
  private static final int WORTH_A_LEVEL = 24;

  /** The first taps, last first. */
  private final double[][] head = new double[2][TICK];

  /** A tick of zeros, and then this tick's input. */
  private final double[][] input = new double[2][2 * TICK];

  /** What the levels add to this tick's output. */
  private final double[][] tail = new double[2][TICK];

  private final Level[] levels;
  private int position;

  /** Takes the two responses, which may differ in length. */
  public Convolver(double[] left, double[] right) {
    double[][] responses = {left, right};
    for (int channel = 0; channel < 2; channel++) {
      for (int tap = 0; tap < Math.min(TICK, responses[channel].length); tap++) {
        head[channel][TICK - 1 - tap] = responses[channel][tap];
      }
    }
    int taps = Math.max(left.length, right.length);
    List<Level> made = new ArrayList<>();
    for (int size = TICK, covered = 1; covered < taps; size *= GROWTH) {
      int next = Level.firstTap(GROWTH * size);
      boolean last = size == LONGEST_PARTITION || taps < next + WORTH_A_LEVEL * size;
      covered = last ? taps : next;
      made.add(new Level(size, responses, covered));
    }
    levels = made.toArray(Level[]::new);
  }

  /** Forgets the past. */
  public void reset() {
    position = 0;
    for (int channel = 0; channel < 2; channel++) {
      Arrays.fill(input[channel], 0);
      Arrays.fill(tail[channel], 0);
    }
    for (Level level : levels) {
      level.reset();
    }
  }

  /** Replaces frames of two channels, from an index on. The samples must be finite. */
  public void process(double[] left, double[] right, int from, int frames) {
    for (int at = from; at < from + frames; ) {
      int count = Math.min(from + frames - at, TICK - position);
      System.arraycopy(left, at, input[0], TICK + position, count);
      System.arraycopy(right, at, input[1], TICK + position, count);
      runHead(head[0], input[0], tail[0], left, at, count);
      runHead(head[1], input[1], tail[1], right, at, count);
      at += count;
      position += count;
      if (position == TICK) {
        tick();
      }
    }
  }

  /** Eight outputs at a time, whose sums do not wait for each other and share their loads. */
  private void runHead(double[] taps, double[] x, double[] rest, double[] out, int at, int count) {
    int i = 0;
    for (; i + 8 <= count; i += 8) {
      int n = position + i;
      double y0 = rest[n];
      double y1 = rest[n + 1];
      double y2 = rest[n + 2];
      double y3 = rest[n + 3];
      double y4 = rest[n + 4];
      double y5 = rest[n + 5];
      double y6 = rest[n + 6];
      double y7 = rest[n + 7];
      for (int k = TICK - 8 - n; k < TICK; k++) {
        double tap = taps[k];
        y0 = fma(tap, x[n + k + 1], y0);
        y1 = fma(tap, x[n + k + 2], y1);
        y2 = fma(tap, x[n + k + 3], y2);
        y3 = fma(tap, x[n + k + 4], y3);
        y4 = fma(tap, x[n + k + 5], y4);
        y5 = fma(tap, x[n + k + 6], y5);
        y6 = fma(tap, x[n + k + 7], y6);
        y7 = fma(tap, x[n + k + 8], y7);
      }
      out[at + i] = y0;
      out[at + i + 1] = y1;
      out[at + i + 2] = y2;
      out[at + i + 3] = y3;
      out[at + i + 4] = y4;
      out[at + i + 5] = y5;
      out[at + i + 6] = y6;
      out[at + i + 7] = y7;
    }
    for (; i < count; i++) {
      double y = rest[position + i];
      for (int k = TICK - 1 - position - i; k < TICK; k++) {
        y = fma(taps[k], x[position + i + k + 1], y);
      }
      out[at + i] = y;
    }
  }

  private void tick() {
    position = 0;
    for (int channel = 0; channel < 2; channel++) {
      Arrays.fill(tail[channel], 0);
    }
    for (Level level : levels) {
      level.process(input, tail);
    }
  }
}
