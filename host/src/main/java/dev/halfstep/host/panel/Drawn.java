package dev.halfstep.host.panel;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Color;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.geom.RoundRectangle2D;
import javax.swing.JPanel;

/** A component that draws itself in points, at any scale. */
@SuppressWarnings("serial")
abstract class Drawn extends JPanel {
  /** For a component whose children give it its size. */
  Drawn() {
    super(null);
    setOpaque(false);
  }

  Drawn(String name, int width, int height) {
    this();
    setPreferredSize(UIScale.scale(new Dimension(width, height)));
    setMinimumSize(getPreferredSize());
    getAccessibleContext().setAccessibleName(name);
  }

  abstract void draw(Graphics2D g, double width, double height);

  @Override
  protected final void paintComponent(Graphics graphics) {
    Graphics2D g = Theme.inPoints(graphics);
    draw(g, UIScale.unscale((float) getWidth()), UIScale.unscale((float) getHeight()));
    g.dispose();
  }

  /** Adds a child at a place given in points. */
  final void place(Component child, int x, int y, int width, int height) {
    child.setBounds(
        UIScale.scale(x), UIScale.scale(y), UIScale.scale(width), UIScale.scale(height));
    add(child);
  }

  static void plate(Graphics2D g, double width, double height, Color colour) {
    RoundRectangle2D shape = new RoundRectangle2D.Double(0.5, 0.5, width - 1, height - 1, 16, 16);
    g.setColor(colour);
    g.fill(shape);
    Theme.stroke(g, shape, Theme.alpha(Theme.LINE, 0.7), 1);
  }
}
