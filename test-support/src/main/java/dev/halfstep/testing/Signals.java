package dev.halfstep.testing;

import java.util.Arrays;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Test signals. */
public final class Signals {
  private Signals() {}

  /** Returns samples of a function of their index. */
  public static double[] of(int length, IntToDoubleFunction sample) {
    return IntStream.range(0, length).mapToDouble(sample).toArray();
  }

  /** Returns a sine that starts at zero. */
  public static double[] sine(double peak, double hertz, double rate, int length) {
    return of(length, i -> peak * Math.sin(2 * Math.PI * hertz * i / rate));
  }

  /** Returns uniform noise. */
  public static double[] noise(double peak, long seed, int length) {
    return new Random(seed).doubles(length, -peak, peak).toArray();
  }

  /** Returns the last samples. */
  public static double[] tail(double[] signal, int length) {
    return Arrays.copyOfRange(signal, signal.length - length, signal.length);
  }
}
