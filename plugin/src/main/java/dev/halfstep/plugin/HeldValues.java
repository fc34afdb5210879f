package dev.halfstep.plugin;

import dev.halfstep.parameter.Parameter;
import java.util.Arrays;

/**
 * The values of a DAW's preset, while its files are still on their way. They would be wrong for the
 * files that play meanwhile, perhaps by tens of decibels. Audio thread.
 */
final class HeldValues {
  /** A DAW hands over all of a preset's values within so long of its files. */
  private static final double PRESET_SECONDS = 0.25;

  /** NaN where none is held. */
  private final double[] values = new double[Parameter.ALL.size()];

  private final long presetFrames;
  private long presetEndsAt;
  private int awaited;

  HeldValues(double sampleRate) {
    presetFrames = (long) (PRESET_SECONDS * sampleRate);
    Arrays.fill(values, Double.NaN);
  }

  /** See {@link Processor#awaitFiles}. Returns whether the wait has just ended. */
  boolean await(int files, long frame) {
    boolean changed = files != awaited;
    presetEndsAt = changed ? frame + presetFrames : presetEndsAt;
    awaited = files;
    return changed && files == 0;
  }

  boolean isWaiting() {
    return awaited != 0;
  }

  /**
   * Holds a value that belongs to the preset, and returns whether it did. A later change is the
   * player's, and does not wait. Neither does Bypass, nor the latency that the DAW has been told.
   */
  boolean hold(Parameter parameter, double value, long frame) {
    boolean held =
        isWaiting()
            && (frame < presetEndsAt || value == values[parameter.index()])
            && parameter != Parameter.BYPASS
            && parameter.automatable();
    values[parameter.index()] = held ? value : Double.NaN;
    return held;
  }

  /** Returns the value that is held, or NaN. */
  double get(Parameter parameter) {
    return values[parameter.index()];
  }
}
