package dev.halfstep.editor.display;

import dev.halfstep.editor.effect.Effect;
import dev.halfstep.editor.effect.Tap;
import dev.halfstep.editor.widget.Theme;
import dev.halfstep.editor.widget.Widget;
import dev.halfstep.numeric.Decibels;
import dev.halfstep.parameter.Parameter;
import dev.halfstep.preset.FactoryPresets;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.OptionalDouble;
import java.util.function.DoubleSupplier;

/** A level meter from −60 to 0 dBFS. Only the segments that change are drawn again. */
public final class Meter extends Widget {
  public static final double WIDTH = 30;
  private static final int SEGMENTS = 40;
  private static final double RANGE_DB = 60;

  private final Tap tap;
  private final String caption;
  private final DoubleSupplier gain;
  private final OptionalDouble mark;
  private int lit;

  private Meter(String name, String caption, Tap tap, DoubleSupplier gain, OptionalDouble mark) {
    super(name, Role.LABEL);
    this.tap = tap;
    this.caption = caption;
    this.gain = gain;
    this.mark = mark;
  }

  /** Shows the level after Input, with a mark where the presets expect the peaks. */
  public static Meter ofInput(Effect effect) {
    Meter meter =
        new Meter(
            "Input level",
            "In",
            effect.signals().input,
            () -> effect.settings().get(Parameter.INPUT),
            OptionalDouble.of(FactoryPresets.EXPECTED_PEAK));
    meter.setHint(
        "The level after Input. The presets expect your hardest notes to reach the mark.");
    return meter;
  }

  public static Meter ofOutput(Effect effect) {
    return new Meter(
        "Output level", "Out", effect.signals().output, () -> 0, OptionalDouble.empty());
  }

  @Override
  protected void refresh() {
    int now = (int) Math.max(0, Math.min(SEGMENTS, SEGMENTS * (1 + decibels() / RANGE_DB) + 0.1));
    if (now != lit) {
      Rectangle2D changed =
          segment(Math.min(now, lit)).createUnion(segment(Math.max(now, lit) - 1));
      damage(changed);
      lit = now;
    }
  }

  private double decibels() {
    return Decibels.of(tap.peak()) + gain.getAsDouble();
  }

  @Override
  protected Object renderKey() {
    return caption;
  }

  private Rectangle2D segment(int index) {
    double pitch = (height() - 30) / SEGMENTS;
    return new Rectangle2D.Double(
        WIDTH / 2 - 5, height() - 23 - (index + 1) * pitch, 10, pitch - 2);
  }

  @Override
  protected void draw(Graphics2D g) {
    Rectangle2D wanted = g.getClip().getBounds2D();
    Theme.fill(g, Theme.box(WIDTH / 2 - 9, 0, 18, height() - 19, 4), Theme.WELL);
    for (int i = 0; i < SEGMENTS; i++) {
      Color colour =
          i == SEGMENTS - 1 ? Theme.ALARM : i >= SEGMENTS - 6 ? Theme.ACCENT : Theme.GOOD;
      Rectangle2D at = segment(i);
      if (at.intersects(wanted)) {
        Shape shape = Theme.box(at.getX(), at.getY(), at.getWidth(), at.getHeight(), 1);
        Theme.fill(g, shape, i < lit ? colour : Theme.alpha(colour, 0.1));
      }
    }
    mark.ifPresent(decibels -> drawMark(g, decibels));
    if (wanted.getMaxY() > height() - 15) {
      Theme.caption(g, caption, Theme.DIM, WIDTH / 2, height() - 4, 0.5);
    }
  }

  private void drawMark(Graphics2D g, double decibels) {
    double y = segment((int) (SEGMENTS * (1 + decibels / RANGE_DB)) - 1).getCenterY();
    for (int side = -1; side <= 1; side += 2) {
      Path2D arrow = new Path2D.Double();
      arrow.moveTo(WIDTH / 2 + 7 * side, y);
      arrow.lineTo(WIDTH / 2 + 14 * side, y - 4);
      arrow.lineTo(WIDTH / 2 + 14 * side, y + 4);
      Theme.fill(g, arrow, Theme.TEXT);
    }
  }
}
