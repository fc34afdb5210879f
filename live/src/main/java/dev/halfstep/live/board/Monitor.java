package dev.halfstep.live.board;

import dev.halfstep.editor.effect.DisplaySignals;
import dev.halfstep.parameter.Fallback;
import dev.halfstep.parameter.Pedal;
import dev.halfstep.preset.Settings;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.stream.IntStream;

/** What the audio thread reports for display. It alone writes; any thread may read. */
public final class Monitor {
  /** The histogram has a bin for each tenth of a percent, up to twice the period. */
  private static final int BINS = 2000;

  /** What the panel's displays show. */
  public final DisplaySignals signals = new DisplaySignals();

  private final AtomicLongArray loads = new AtomicLongArray(BINS + 1);
  private final AtomicInteger dropouts = new AtomicInteger();
  private volatile double load;
  private volatile Fallback fallback = Fallback.NONE;
  private volatile Pedal subject = Pedal.ALL.get(Pedal.FIRST_SLOT);

  /** Audio thread. */
  void noteFallback(Fallback now, Pedal pedal) {
    subject = pedal;
    fallback = now;
  }

  /** Returns what the user must know of a circuit that is too heavy, or nothing. */
  public String overload(Settings settings) {
    Fallback now = fallback;
    return now.isOfSpeed() ? now.text(settings.titleOf(subject)) : "";
  }

  /** Notes how long a device's callback took for so many frames. Audio thread. */
  public void noteCallback(long nanoseconds, int frames) {
    double share = nanoseconds * 1e-9 * rate() / frames;
    loads.incrementAndGet((int) Math.min(BINS, 1000 * share));
    double before = load;
    load = before + Math.min(1, 2 * frames / rate()) * (share - before);
  }

  /** Notes a dropout. Any thread. */
  public void noteDropout() {
    dropouts.incrementAndGet();
  }

  /** Returns the sample rate in hertz. */
  public double rate() {
    return signals.rate();
  }

  /** Returns the recent share of each period that the callback takes, in percent. */
  public double loadPercent() {
    return 100 * load;
  }

  /** Returns a percentile of that share since the start, in percent. */
  public double loadPercentile(double percentile) {
    // A copy, since counts that came meanwhile would hide the highest bins.
    double[] counts = IntStream.rangeClosed(0, BINS).mapToDouble(loads::get).toArray();
    double left = Arrays.stream(counts).sum() * percentile / 100;
    int bin = 0;
    for (; bin < BINS && left > counts[bin]; bin++) {
      left -= counts[bin];
    }
    return (bin + 1) / 10.0;
  }

  /** Returns the dropouts since the start. */
  public int dropouts() {
    return dropouts.get();
  }
}
