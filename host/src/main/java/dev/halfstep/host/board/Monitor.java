package dev.halfstep.host.board;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.stream.IntStream;

/** What the audio thread reports for display. It alone writes; any thread may read. */
public final class Monitor {
  /** The histogram has a bin for each tenth of a percent, up to twice the period. */
  private static final int BINS = 2000;

  private static final double PEAK_FALL_SECONDS = 0.25;

  /** The signal going in. */
  public final Tap input = new Tap();

  /** The signal coming out. */
  public final Tap output = new Tap();

  private final AtomicLongArray loads = new AtomicLongArray(BINS + 1);
  private final AtomicInteger dropouts = new AtomicInteger();
  private volatile double rate = 48_000;
  private volatile double load;
  private volatile double inputPeak;
  private volatile double outputPeak;
  private volatile boolean unstable;

  void start(double sampleRate) {
    rate = sampleRate;
  }

  void noteInput(double[][] channels, int frames) {
    input.write(channels, frames);
    inputPeak = peak(channels, frames, inputPeak);
  }

  void noteOutput(double[][] channels, int frames, boolean guarded) {
    output.write(channels, frames);
    outputPeak = peak(channels, frames, outputPeak);
    unstable = guarded;
  }

  private double peak(double[][] channels, int frames, double before) {
    double peak = 1e-9 + before / (1 + frames / (PEAK_FALL_SECONDS * rate));
    for (double[] channel : channels) {
      for (int i = 0; i < frames; i++) {
        double size = Math.abs(channel[i]);
        peak = size > peak && size < 1e3 ? size : peak;
      }
    }
    return peak;
  }

  /** Notes how long a device's callback took for so many frames. Audio thread. */
  public void noteCallback(long nanoseconds, int frames) {
    double share = nanoseconds * 1e-9 * rate / frames;
    loads.incrementAndGet((int) Math.min(BINS, 1000 * share));
    double before = load;
    load = before + Math.min(1, 2 * frames / rate) * (share - before);
  }

  /** Notes a dropout. Any thread. */
  public void noteDropout() {
    dropouts.incrementAndGet();
  }

  /** Returns the sample rate in hertz. */
  public double rate() {
    return rate;
  }

  /** Returns the recent share of each period that the callback takes, in percent. */
  public double loadPercent() {
    return 100 * load;
  }

  /** Returns a percentile of that share since the start, in percent. */
  public double loadPercentile(double percentile) {
    double left = IntStream.rangeClosed(0, BINS).mapToDouble(loads::get).sum() * percentile / 100;
    int bin = 0;
    for (; bin < BINS && left > (double) loads.get(bin); bin++) {
      left -= (double) loads.get(bin);
    }
    return (bin + 1) / 10.0;
  }

  /** Returns the dropouts since the start. */
  public int dropouts() {
    return dropouts.get();
  }

  /** Returns the input's falling peak. */
  public double inputPeak() {
    return inputPeak;
  }

  /** Returns the output's falling peak. */
  public double outputPeak() {
    return outputPeak;
  }

  /** Returns whether the guard stands in for the method. */
  public boolean isUnstable() {
    return unstable;
  }
}
