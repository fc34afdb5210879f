package dev.halfstep.editor.widget;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;

/** A surface's pixels, and which of them are out of date. The widgets fit in it, centred. */
public final class Canvas {
  private final Widget root;
  private final List<Rectangle> stale = new ArrayList<>();
  private BufferedImage image = new BufferedImage(1, 1, BufferedImage.TYPE_INT_ARGB_PRE);
  private AffineTransform toPixels = new AffineTransform();

  Canvas(Widget root) {
    this.root = root;
  }

  /** Sets the size in pixels. */
  public void resize(int width, int height) {
    if (width != image.getWidth() || height != image.getHeight()) {
      image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB_PRE);
      double scale = Math.min(width / root.width(), height / root.height());
      toPixels =
          AffineTransform.getTranslateInstance(
              Math.rint((width - scale * root.width()) / 2),
              Math.rint((height - scale * root.height()) / 2));
      toPixels.scale(scale, scale);
      stale.clear();
      stale.add(new Rectangle(width, height));
    }
  }

  /** Returns the picture, in which every pixel is opaque. */
  public BufferedImage image() {
    return image;
  }

  /** Returns the pixels that cover an area of the surface. */
  public Rectangle inPixels(Rectangle2D area) {
    return toPixels.createTransformedShape(area).getBounds();
  }

  double pointX(double pixel) {
    return (pixel - toPixels.getTranslateX()) / toPixels.getScaleX();
  }

  double pointY(double pixel) {
    return (pixel - toPixels.getTranslateY()) / toPixels.getScaleY();
  }

  void damage(Rectangle2D area) {
    Rectangle pixels =
        inPixels(area).intersection(new Rectangle(image.getWidth(), image.getHeight()));
    if (!pixels.isEmpty() && stale.stream().noneMatch(known -> known.contains(pixels))) {
      stale.removeIf(pixels::contains);
      stale.add(pixels);
    }
  }

  /** Paints what is out of date, and returns where. */
  List<Rectangle> paint() {
    List<Rectangle> painted = List.copyOf(stale);
    stale.clear();
    for (Rectangle area : painted) {
      Graphics2D g = image.createGraphics();
      g.setClip(area);
      g.setColor(Theme.STAGE);
      g.fillRect(area.x, area.y, area.width, area.height);
      g.transform(toPixels);
      g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
      g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
      g.setRenderingHint(
          RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
      g.setRenderingHint(
          RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
      paint(root, g, g.getClip().getBounds2D());
      g.dispose();
    }
    return painted;
  }

  private static void paint(Widget widget, Graphics2D g, Rectangle2D area) {
    Rectangle2D bounds = widget.bounds();
    if (widget.isVisible() && bounds.intersects(area)) {
      Graphics2D own = (Graphics2D) g.create();
      own.translate(bounds.getX(), bounds.getY());
      widget.draw(own);
      own.dispose();
      if (widget.isMarked()) {
        Ellipse2D dot = new Ellipse2D.Double(bounds.getMaxX() - 10, bounds.getY() + 2, 8, 8);
        Theme.fill(g, dot, Theme.MARK);
        Theme.stroke(g, dot, Theme.WELL, 1.2);
      }
      for (Widget child : widget.children) {
        paint(child, g, area);
      }
    }
  }
}
