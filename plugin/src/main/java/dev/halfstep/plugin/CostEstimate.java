package dev.halfstep.plugin;

/**
 * A time that follows its measurements, but steadily enough to choose the factor by.
 *
 * <p>It tracks their median, so a thread that is interrupted now and then leaves no trace. The
 * estimate moves to that median only when it has stayed well above or below for a while. It rises
 * quickly, since the audio may be dropping out, and falls slowly. Audio thread.
 */
final class CostEstimate {
  /** The median can double or halve in so many seconds. */
  private static final double DOUBLING_SECONDS = 0.1;

  /** The median counts as above or below the estimate beyond these ratios. */
  private static final double ABOVE = 1.4;

  private static final double BELOW = 0.85;

  /** For how many seconds it must stay there: to rise, to fall at first, and after a rise. */
  private static final double RISE_SECONDS = 0.25;

  private static final double FIRST_FALL_SECONDS = 0.25;
  private static final double FALL_SECONDS = 2;

  /**
   * A rise so soon after a fall shows that the fall was wrong, and the next waits twice as long.
   */
  private static final double RELAPSE_SECONDS = 1.5;

  private static final double LONGEST_FALL_SECONDS = 64;

  private final double stride;
  private volatile double nanos;
  private double median;
  private double fallSeconds = FIRST_FALL_SECONDS;
  private double notAboveAt;
  private double notBelowAt;
  private double fellAt = Double.NEGATIVE_INFINITY;

  /** Since the last fall. One slow spell can raise the estimate in several steps. */
  private boolean hasRisen;

  /** Takes the seconds between two measurements. */
  CostEstimate(double interval) {
    stride = Math.pow(2, interval / DOUBLING_SECONDS);
  }

  /** Returns the estimate. Any thread. */
  double nanos() {
    return nanos;
  }

  /** Starts afresh from a figure, at a time in seconds. */
  void start(double figure, double now) {
    median = figure;
    settle(now);
  }

  /** Takes a measurement at a time in seconds, and returns whether the estimate has moved. */
  boolean add(double measured, double now) {
    median = Math.max(median / stride, Math.min(median * stride, measured));
    notAboveAt = median > ABOVE * nanos ? notAboveAt : now;
    notBelowAt = median < BELOW * nanos ? notBelowAt : now;
    if (now - notAboveAt >= RISE_SECONDS) {
      if (!hasRisen) {
        boolean relapse = now - fellAt < RELAPSE_SECONDS;
        fallSeconds =
            Math.max(FALL_SECONDS, relapse ? Math.min(LONGEST_FALL_SECONDS, 2 * fallSeconds) : 0);
      }
      hasRisen = true;
    } else if (now - notBelowAt >= fallSeconds) {
      fellAt = now;
      hasRisen = false;
    } else {
      return false;
    }
    settle(now);
    return true;
  }

  private void settle(double now) {
    nanos = median;
    notAboveAt = now;
    notBelowAt = now;
  }
}
