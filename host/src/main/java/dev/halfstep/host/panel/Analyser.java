package dev.halfstep.host.panel;

import dev.halfstep.host.board.Monitor;
import dev.halfstep.host.board.Tap;
import dev.halfstep.host.signal.Spectrum;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;

/** The output's spectrum over the input's, from 30 Hz to 20 kHz. */
@SuppressWarnings("serial")
final class Analyser extends Drawn {
  private static final int SAMPLES = 4096;
  private static final int POINTS = 240;
  private static final double LOWEST = 30;
  private static final double SPAN = 20_000 / LOWEST;
  private static final double RANGE_DB = 100;

  /** How far a point may fall in one frame, as a share of the height. */
  private static final double FALL = 0.025;

  private final Monitor monitor;
  private final double[] input = new double[POINTS];
  private final double[] output = new double[POINTS];

  Analyser(Monitor monitor) {
    super("Spectrum", 300, 132);
    this.monitor = monitor;
  }

  void refresh() {
    measure(monitor.input, input);
    measure(monitor.output, output);
    repaint();
  }

  private void measure(Tap tap, double[] levels) {
    double[] bins = Spectrum.amplitudes(tap.latest(SAMPLES), 4);
    for (int i = 0; i < POINTS; i++) {
      double from = Math.min(bins.length - 2, bin(i));
      int whole = (int) from;
      double peak = bins[whole] + (from - whole) * (bins[whole + 1] - bins[whole]);
      for (int k = whole + 1; k < Math.min(bins.length, bin(i + 1)); k++) {
        peak = Math.max(peak, bins[k]);
      }
      double level = Double.isFinite(peak) ? 1 + Spectrum.decibels(peak) / RANGE_DB : 0;
      levels[i] = Math.max(Math.max(0, levels[i] - FALL), Math.min(1, level));
    }
  }

  private double bin(int point) {
    return LOWEST * Math.pow(SPAN, (double) point / POINTS) * SAMPLES / monitor.rate();
  }

  @Override
  void draw(Graphics2D g, double width, double height) {
    plate(g, width, height, Theme.WELL);
    for (int hertz = 100; hertz <= 10_000; hertz *= 10) {
      double x = 10 + (width - 20) * Math.log(hertz / LOWEST) / Math.log(SPAN);
      Theme.stroke(g, new Line2D.Double(x, 22, x, height - 8), Theme.alpha(Theme.LINE, 0.7), 1);
      Theme.text(
          g, hertz < 1000 ? "100" : hertz / 1000 + "k", Theme.plain(9), Theme.DIM, x, 17, 0.5);
    }
    Path2D line = trace(output, width, height);
    Path2D area = new Path2D.Double(line);
    area.lineTo(width - 10, height - 8);
    area.lineTo(10, height - 8);
    g.setColor(Theme.alpha(Theme.ACCENT, 0.14));
    g.fill(area);
    Theme.stroke(g, trace(input, width, height), Theme.alpha(Theme.DIM, 0.55), 1);
    Theme.stroke(g, line, Theme.ACCENT, 1.4);
    Theme.text(g, "SPECTRUM", Theme.engraved(9), Theme.DIM, 12, 17, 0);
  }

  private static Path2D trace(double[] levels, double width, double height) {
    Path2D path = new Path2D.Double();
    path.moveTo(10, height - 8 - (height - 20) * levels[0]);
    for (int i = 1; i < POINTS; i++) {
      path.lineTo(10 + (width - 20) * i / (POINTS - 1), height - 8 - (height - 20) * levels[i]);
    }
    return path;
  }
}
