package dev.halfstep.testing;

/** A tone under a filter whose cutoff swings twice a second, and its zipper noise. At 48 kHz. */
public final class Sweep {
  /** Half a second to settle in, and three to measure. */
  public static final int FRAMES = 168_000;

  private static final int RATE = 48_000;
  private static final double HERTZ = 1000;

  /** The sweep's own side bands lie within this of each harmonic. */
  private static final double BAND_HERTZ = 36;

  private Sweep() {}

  /** Returns the input. */
  public static double[] tone() {
    return Signals.sine(0.3, HERTZ, RATE, FRAMES);
  }

  /** Returns the cutoff at a frame: three octaves, around the tone. */
  public static double cutoffAt(int frame) {
    return HERTZ * Math.pow(2, 1.5 * Math.sin(2 * Math.PI * 2 * frame / RATE));
  }

  /** Returns what the output has between the harmonics, relative to what it has around them. */
  public static double zipperDb(double[] output) {
    double[] spectrum = Measure.spectrum(Signals.tail(output, 3 * RATE));
    return Measure.decibels(
        Measure.within(spectrum, RATE, hertz -> !isNearHarmonic(hertz))
            / Measure.within(spectrum, RATE, Sweep::isNearHarmonic));
  }

  private static boolean isNearHarmonic(double hertz) {
    return Math.abs(Math.IEEEremainder(hertz, HERTZ)) <= BAND_HERTZ;
  }
}
