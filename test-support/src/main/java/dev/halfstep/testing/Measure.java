package dev.halfstep.testing;

import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.function.DoublePredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jtransforms.fft.DoubleFFT_1D;

/** Levels, errors and spectra, kept apart from the product's own so that they can check it. */
public final class Measure {
  private Measure() {}

  /** Returns an amplitude in decibels. */
  public static double decibels(double amplitude) {
    return 20 * Math.log10(amplitude);
  }

  /** Returns the largest magnitude. */
  public static double peak(double[] signal) {
    return Arrays.stream(signal).map(Math::abs).max().orElse(0);
  }

  /** Returns the root of the mean square. */
  public static double rms(double[] signal) {
    return Math.sqrt(Arrays.stream(signal).map(x -> x * x).average().orElse(0));
  }

  /** Returns 10·log10(Σ(got − want)² / Σ want²). */
  public static double errorDb(double[] got, double[] want) {
    if (got.length != want.length) {
      throw new AssertionError("got " + got.length + " samples for " + want.length);
    }
    return decibels(rms(Signals.of(want.length, i -> got[i] - want[i])) / rms(want));
  }

  /** Returns the amplitude of each bin under a window whose side lobes are far below -150 dB. */
  public static double[] spectrum(double[] signal) {
    int n = signal.length;
    double[] window = Signals.of(n, i -> Math.pow(Math.sin(Math.PI * i / n), 12));
    double gain = 2 / Arrays.stream(window).sum();
    double[] bins = Arrays.copyOf(Signals.of(n, i -> signal[i] * window[i]), 2 * n);
    new DoubleFFT_1D(n).realForwardFull(bins);
    return Signals.of(n / 2 + 1, k -> gain * Math.hypot(bins[2 * k], bins[2 * k + 1]));
  }

  /** Returns the root of the summed squares of the bins whose frequency passes a test. */
  public static double within(double[] spectrum, double rate, DoublePredicate hertz) {
    double width = rate / 2 / (spectrum.length - 1);
    return Math.sqrt(
        IntStream.range(0, spectrum.length)
            .filter(k -> hertz.test(k * width))
            .mapToDouble(k -> spectrum[k] * spectrum[k])
            .sum());
  }

  /** Returns the amplitude of a tone that falls on a bin. */
  public static double tone(double[] spectrum, double rate, double hertz) {
    return spectrum[(int) Math.round(hertz / rate * 2 * (spectrum.length - 1))];
  }

  /**
   * Returns the bytes that this thread allocates while it runs some work, and fails if that loads a
   * class. The JVM interns a class's strings on whichever thread first makes it worth optimising,
   * so this is the least of three tries; what the work itself allocates comes back each time.
   */
  public static long allocatedBytes(Supplier<Runnable> freshWork) {
    var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    var loading = ManagementFactory.getClassLoadingMXBean();
    long least = Long.MAX_VALUE;
    for (int attempt = 0; attempt < 3 && least > 0; attempt++) {
      Runnable work = freshWork.get();
      threads.getCurrentThreadAllocatedBytes();
      long classes = loading.getTotalLoadedClassCount();
      long before = threads.getCurrentThreadAllocatedBytes();
      work.run();
      long bytes = threads.getCurrentThreadAllocatedBytes() - before;
      // Loading a class allocates, so with no bytes any new class was another thread's.
      if (bytes > 0 && loading.getTotalLoadedClassCount() > classes) {
        throw new AssertionError("the work loaded a class");
      }
      least = Math.min(least, bytes);
    }
    return least;
  }
}
