package dev.halfstep.editor.schematic;

import dev.halfstep.schematic.figure.Sketch;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Path2D;
import java.util.List;

/** Draws a drawing's sketch, in its own units. */
public final class SketchPainter {
  private SketchPainter() {}

  /**
   * Draws it all.
   *
   * @param colours one for each ink, in order
   * @param pixel the size of one, below which no line goes
   */
  public static void draw(
      Graphics2D g, Sketch sketch, Font font, List<Color> colours, double pixel) {
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    g.setStroke(
        new BasicStroke((float) Math.max(1, pixel), BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    for (Sketch.Stroke stroke : sketch.strokes) {
      g.setColor(colours.get(stroke.ink().ordinal()));
      g.draw(shapeOf(stroke));
    }
    g.setFont(font.deriveFont((float) Sketch.TEXT_SIZE));
    for (Sketch.Text text : sketch.texts) {
      g.setColor(colours.get(text.ink().ordinal()));
      g.drawString(text.text(), (float) text.at().x(), (float) text.at().y());
    }
  }

  static Path2D shapeOf(Sketch.Stroke stroke) {
    Path2D path = new Path2D.Double();
    path.moveTo(stroke.points().get(0).x(), stroke.points().get(0).y());
    stroke.points().stream().skip(1).forEach(point -> path.lineTo(point.x(), point.y()));
    return path;
  }
}
