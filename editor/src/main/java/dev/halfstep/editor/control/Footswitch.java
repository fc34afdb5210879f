package dev.halfstep.editor.control;

import dev.halfstep.editor.widget.Button;
import dev.halfstep.editor.widget.Theme;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import java.util.function.BooleanSupplier;

/** A chrome stomp switch under its lamp. */
public final class Footswitch extends Button {
  public static final double WIDTH = 64;
  public static final double HEIGHT = 84;

  private final Color lamp;

  Footswitch(String name, Color lamp, BooleanSupplier on, Runnable action) {
    super(name, "", on, action);
    this.lamp = lamp;
  }

  @Override
  protected void draw(Graphics2D g) {
    g.scale(width() / WIDTH, width() / WIDTH);
    double x = WIDTH / 2;
    double y = 54;
    Theme.lamp(g, x, 15, lamp, isOn());
    g.setColor(Theme.alpha(Color.BLACK, 0.28));
    g.fill(Theme.circle(x, y + 3, 25));
    Theme.shade(g, Theme.circle(x, y, 24), new Color(0xd9dce2), new Color(0x62666f));
    Path2D nut = new Path2D.Double();
    nut.moveTo(x + 22, y);
    for (int corner = 1; corner <= 6; corner++) {
      nut.lineTo(x + 22 * Math.cos(corner * Math.PI / 3), y + 22 * Math.sin(corner * Math.PI / 3));
    }
    Theme.shade(g, nut, new Color(0x8a8f99), new Color(0xc9ccd3));
    Theme.stroke(g, nut, Theme.alpha(Color.BLACK, 0.3), 0.8);
    boolean down = isPressed();
    g.setColor(Theme.alpha(Color.BLACK, 0.4));
    g.fill(Theme.circle(x, y + (down ? 0.5 : 2), 15));
    Theme.shade(
        g, Theme.circle(x, y, 14), down ? new Color(0xb4b8c0) : Color.WHITE, new Color(0x7d828c));
    Theme.shade(g, Theme.circle(x, y, 10.5), new Color(0xbfc3cb), new Color(0xeceef2));
    if (showsFocus()) {
      Theme.stroke(g, Theme.circle(x, y, 26.5), Theme.alpha(Color.WHITE, 0.7), 1.2);
    }
  }
}
