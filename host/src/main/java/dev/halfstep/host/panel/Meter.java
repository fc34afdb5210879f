package dev.halfstep.host.panel;

import dev.halfstep.host.signal.Spectrum;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.RoundRectangle2D;

/** A level meter from −60 to 0 dBFS. */
@SuppressWarnings("serial")
final class Meter extends Drawn {
  private static final int SEGMENTS = 40;
  private static final double RANGE_DB = 60;

  private final String caption;
  private int lit;

  Meter(String name, String caption) {
    super(name, 30, 350);
    this.caption = caption;
  }

  void display(double peak) {
    int segments =
        (int)
            Math.max(
                0, Math.min(SEGMENTS, SEGMENTS * (1 + Spectrum.decibels(peak) / RANGE_DB) + 0.1));
    if (segments != lit) {
      lit = segments;
      repaint();
    }
  }

  @Override
  void draw(Graphics2D g, double width, double height) {
    double pitch = (height - 32) / SEGMENTS;
    g.setColor(Theme.WELL);
    g.fill(new RoundRectangle2D.Double(width / 2 - 9, 0, 18, height - 22, 8, 8));
    for (int i = 0; i < SEGMENTS; i++) {
      Color colour =
          i == SEGMENTS - 1 ? Theme.ALARM : i >= SEGMENTS - 6 ? Theme.ACCENT : Theme.GOOD;
      g.setColor(i < lit ? colour : Theme.alpha(colour, 0.1));
      g.fill(
          new RoundRectangle2D.Double(
              width / 2 - 5, height - 26 - (i + 1) * pitch, 10, pitch - 2, 2, 2));
    }
    Theme.text(g, caption, Theme.engraved(9.5), Theme.DIM, width / 2, height - 6, 0.5);
  }
}
