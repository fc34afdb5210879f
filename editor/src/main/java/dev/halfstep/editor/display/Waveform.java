package dev.halfstep.editor.display;

import dev.halfstep.editor.effect.DisplaySignals;
import dev.halfstep.editor.effect.Tap;
import dev.halfstep.editor.widget.Theme;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;

/** The last moments of input and output, held still on the input's highest point. */
public final class Waveform extends SignalPlot {
  private static final double SECONDS = 0.025;
  private static final int POINTS = 540;

  private final DisplaySignals signals;
  private double[] samples = {};

  public Waveform(DisplaySignals signals) {
    super("Waveform", POINTS, Theme.ACCENT);
    this.signals = signals;
  }

  @Override
  protected void refresh() {
    int count = (int) Math.max(1, Math.min(Tap.LONGEST / 2, SECONDS * signals.rate()));
    samples = samples.length == 2 * count ? samples : new double[2 * count];
    signals.input.latest(samples, 2 * count);
    int start = 0;
    for (int i = 0; i < count; i++) {
      start = samples[i] > samples[start] ? i : start;
    }
    follow(input, start, count);
    signals.output.latest(samples, 2 * count);
    follow(output, start, count);
  }

  private void follow(float[] curve, int start, int count) {
    double fullScale = Math.max(0.1, 1.05 * Math.max(signals.input.peak(), signals.output.peak()));
    for (int i = 0; i < POINTS; i++) {
      double share = samples[start + i * count / POINTS] / fullScale;
      curve[i] = (float) (middle() - (middle() - 22) * (share > 1 ? 1 : share < -1 ? -1 : share));
    }
  }

  private double middle() {
    return height() / 2 + 7;
  }

  @Override
  double floor() {
    return 0;
  }

  @Override
  void drawGround(Graphics2D g) {
    Line2D zero = new Line2D.Double(MARGIN, middle(), width() - MARGIN, middle());
    Theme.stroke(g, zero, Theme.alpha(Theme.LINE, 0.7), 1);
    Theme.engrave(g, "In", 9, Theme.DIM, width() - 44, 17, 1);
    Theme.engrave(g, "Out", 9, Theme.ACCENT, width() - 12, 17, 1);
  }
}
