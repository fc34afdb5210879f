package dev.halfstep.editor.display;

import dev.halfstep.editor.effect.DisplaySignals;
import dev.halfstep.editor.widget.Theme;
import dev.halfstep.numeric.Fourier;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.util.concurrent.TimeUnit;

/** The output's spectrum over the input's, from 30 Hz to 20 kHz. */
public final class Analyser extends SignalPlot {
  private static final int SAMPLES = 4096;
  private static final int POINTS = 240;
  private static final double LOWEST = 30;
  private static final double SPAN = 20_000 / LOWEST;
  private static final double RANGE_DB = 100;
  private static final double CEILING = 22;

  /** How fast a point may fall, in heights a second. */
  private static final double FALL = 0.75;

  private final DisplaySignals signals;
  private final Fourier fourier = new Fourier(SAMPLES);
  private final double[] window = new double[SAMPLES];
  private final double[] hertz = new double[POINTS + 1];
  private final double[] real = new double[SAMPLES];
  private final double[] imaginary = new double[SAMPLES];
  private final double[] powers = new double[SAMPLES / 2];
  private long lastNanos = System.nanoTime() - TimeUnit.MINUTES.toNanos(1);

  public Analyser(String name, DisplaySignals signals, Color colour) {
    super(name, POINTS, colour);
    this.signals = signals;
    for (int i = 0; i < SAMPLES; i++) {
      double square = Math.pow(Math.sin(Math.PI * i / SAMPLES), 2);
      // The mean of sin⁴ is 3/8, so that a full-scale sine gives 1.
      window[i] = square * square * 8 / 3 / SAMPLES;
    }
    for (int i = 0; i <= POINTS; i++) {
      hertz[i] = LOWEST * Math.pow(SPAN, (double) i / POINTS);
    }
  }

  /** One transform takes both signals, as its real and imaginary parts. */
  @Override
  protected void refresh() {
    long now = System.nanoTime();
    double fall = FALL * (floor() - CEILING) * (now - lastNanos) / 1e9;
    lastNanos = now;
    signals.input.latest(real, SAMPLES);
    signals.output.latest(imaginary, SAMPLES);
    for (int i = 0; i < SAMPLES; i++) {
      real[i] *= window[i];
      imaginary[i] *= window[i];
    }
    fourier.forward(real, imaginary);
    follow(input, 1, fall);
    follow(output, -1, fall);
  }

  /** Adding a bin's mirror image leaves the real part's spectrum, and subtracting it the other. */
  private void follow(float[] curve, int sign, double fall) {
    for (int k = 1; k < powers.length; k++) {
      int own = fourier.placeOf(k);
      int mirror = fourier.placeOf(SAMPLES - k);
      double re = real[own] + sign * real[mirror];
      double im = imaginary[own] - sign * imaginary[mirror];
      powers[k] = re * re + im * im;
    }
    double binsPerHertz = SAMPLES / signals.rate();
    for (int i = 0; i < POINTS; i++) {
      double from = Math.min(powers.length - 2, hertz[i] * binsPerHertz);
      int whole = (int) from;
      double decibels = decibels(powers[whole]);
      decibels += (from - whole) * (decibels(powers[whole + 1]) - decibels);
      double peak = 0;
      for (int k = whole + 1; k < Math.min(powers.length, hertz[i + 1] * binsPerHertz); k++) {
        peak = powers[k] > peak ? powers[k] : peak;
      }
      double depth = Math.max(0, -Math.max(decibels, decibels(peak)) / RANGE_DB);
      double y = CEILING + (floor() - CEILING) * depth;
      curve[i] = (float) Math.min(floor(), Math.min(y, curve[i] + fall));
    }
  }

  private static double decibels(double power) {
    return 10 * Math.log10(power + 1e-20);
  }

  @Override
  double floor() {
    return height() - 8;
  }

  @Override
  void drawGround(Graphics2D g) {
    for (int mark = 100; mark <= 10_000; mark *= 10) {
      double x = MARGIN + (width() - 2 * MARGIN) * Math.log(mark / LOWEST) / Math.log(SPAN);
      Theme.stroke(g, new Line2D.Double(x, CEILING, x, floor()), Theme.alpha(Theme.LINE, 0.7), 1);
      Theme.text(g, mark < 1000 ? "100" : mark / 1000 + "k", Theme.plain(9), Theme.DIM, x, 17, 0.5);
    }
  }
}
