package dev.halfstep.plugin;

import java.util.Arrays;

/** A delay of a few oversampled samples. Audio thread. */
final class DelayLine {
  private static final int LONGEST = 22;

  private final double[] past = new double[LONGEST];
  private int steps;

  /** Forgets the past, and takes a new length. */
  void reset(int newSteps) {
    steps = newSteps;
    Arrays.fill(past, 0);
  }

  /** Writes a block as it comes out, and does not move on. */
  void copy(double[] block, double[] delayed, int length) {
    int held = Math.min(steps, length);
    System.arraycopy(past, 0, delayed, 0, held);
    System.arraycopy(block, 0, delayed, held, length - held);
  }

  /** Moves on by a block. */
  void remember(double[] block, int length) {
    int held = Math.min(steps, length);
    System.arraycopy(past, held, past, 0, steps - held);
    System.arraycopy(block, length - held, past, steps - held, held);
  }
}
