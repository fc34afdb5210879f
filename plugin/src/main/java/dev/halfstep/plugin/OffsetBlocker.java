package dev.halfstep.plugin;

import static dev.halfstep.numeric.Fused.fma;

import org.jspecify.annotations.Nullable;

/** Blocks DC in one channel: the trapezoid rule's high-pass at 5 Hz. Audio thread. */
final class OffsetBlocker {
  private static final double HERTZ = 5;

  private double pace;
  private boolean inPairs;
  private double offset;

  /** Carries on from another one, or starts at rest. */
  void start(double sampleRate, int doublings, @Nullable OffsetBlocker before) {
    pace = 2 * Math.PI * HERTZ / (sampleRate * (1 << doublings));
    inPairs = doublings > 0;
    offset = before == null ? 0 : before.offset;
  }

  /** Ends a decay, and forgets what a method left as it diverged, which would take a second. */
  void flush() {
    offset = Math.abs(offset) < 1e-15 ? 0 : History.safe(offset);
  }

  void process(double[] signal, int length) {
    double keep = 1 - pace;
    // With this gain it is equally loud at every factor.
    double level = 1 - pace / 2;
    double mean = offset;
    int i = 0;
    // Two samples wait for one multiply-add.
    for (; inPairs && i < length; i += 2) {
      double first = signal[i];
      double second = signal[i + 1];
      signal[i] = level * (first - mean);
      signal[i + 1] = level * (second - fma(keep, mean, pace * first));
      mean = fma(keep * keep, mean, pace * fma(keep, first, second));
    }
    for (; i < length; i++) {
      double x = signal[i];
      signal[i] = level * (x - mean);
      mean = fma(keep, mean, pace * x);
    }
    offset = mean;
  }
}
