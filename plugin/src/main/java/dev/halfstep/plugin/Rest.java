package dev.halfstep.plugin;

/**
 * Tells when a chain is at rest: its input is zero, nothing can be heard of it, and its circuits
 * only drift. It then plays one frame in each period, unheard, with steps that are as much longer.
 * So capacitors go on discharging, and it wakes in the state that it would have had. Audio thread.
 */
final class Rest {
  /** The circuits are looked at every so many seconds of silence. */
  private static final double LOOK_SECONDS = 0.25;

  /** In that time they may move by so many volts, times the stretch of their steps. */
  private static final double MOST_DRIFT = 1e-3;

  /** Less movement than this is rounding. */
  private static final double ROUNDING = 1e-9;

  /** −100 dBFS, at the output. */
  private static final double INAUDIBLE = 1e-5;

  /** −60 dBFS ahead of the cabinet, which hides what is left of a slow drift. */
  private static final double STIRRING = 1e-3;

  private final int lookFrames;
  private long silentFrames;
  private long inaudibleFrames;
  private long nextLook;
  private double lastDrift;
  private boolean resting;

  Rest(double sampleRate) {
    lookFrames = (int) (LOOK_SECONDS * sampleRate);
  }

  boolean isResting() {
    return resting;
  }

  /** Ends a rest, and starts the wait for one afresh. */
  void disturb() {
    resting = false;
    silentFrames = 0;
    inaudibleFrames = 0;
    nextLook = lookFrames;
    lastDrift = Double.NaN;
  }

  /** Takes frames that the chain has played, of which the history still has the input. */
  void watch(History history, double[][] output, int from, int frames) {
    int first = frames;
    while (first > 0 && history.isSilentAt(first - 1)) {
      first--;
    }
    if (first > 0) {
      disturb();
    }
    for (int i = from + first; i < from + frames; i++) {
      inaudibleFrames = size(output, i) < INAUDIBLE ? inaudibleFrames + 1 : 0;
    }
    silentFrames += frames - first;
  }

  /** Takes the one frame of a period at rest. */
  void watchUnheard(double[][] frame) {
    silentFrames += History.PERIOD;
    if (size(frame, 0) > STIRRING) {
      disturb();
    }
  }

  private static double size(double[][] signal, int frame) {
    return Math.max(Math.abs(signal[0][frame]), Math.abs(signal[signal.length - 1][frame]));
  }

  /** Returns whether it is time for {@link #look}. Ask once a period. */
  boolean isDue() {
    return silentFrames >= nextLook;
  }

  /**
   * Decides whether to rest.
   *
   * @param drift how far the circuits have moved since the last look
   * @param stretch by how much their steps can be longer
   * @param tail the frames for which the cabinet can ring on
   */
  void look(double drift, int stretch, int tail) {
    // An oscillation that is building up from nothing must go on.
    boolean settling = drift <= 2 * lastDrift + ROUNDING && drift <= MOST_DRIFT * stretch;
    resting = settling && inaudibleFrames >= lookFrames + tail;
    // The first look of a silence measures from an earlier one, which tells nothing.
    lastDrift = nextLook == lookFrames ? 0 : drift;
    nextLook = silentFrames + lookFrames;
  }
}
