package dev.halfstep.host.panel;

import com.formdev.flatlaf.FlatDarkLaf;
import com.formdev.flatlaf.FlatLaf;
import com.formdev.flatlaf.fonts.inter.FlatInterFont;
import com.formdev.flatlaf.util.ColorFunctions;
import com.formdev.flatlaf.util.UIScale;
import java.awt.BasicStroke;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Component;
import java.awt.Font;
import java.awt.GradientPaint;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.awt.RadialGradientPaint;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.font.TextAttribute;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.awt.image.BufferedImage;
import java.util.Locale;
import java.util.Map;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.UIManager;
import javax.swing.border.EmptyBorder;

/** Colours, type and spacing. Sizes are in points, which FlatLaf and Java scale to the screen. */
public final class Theme {
  /** The darkest surface, for displays. */
  public static final Color WELL = new Color(0x0c0d10);

  /** Text that supports. */
  public static final Color DIM = new Color(0x9096a3);

  /** Something is wrong. */
  public static final Color ALARM = new Color(0xff5f52);

  static final Color STAGE = new Color(0x15171c);
  static final Color PLATE = new Color(0x20232b);
  static final Color LINE = new Color(0x333844);
  static final Color TEXT = new Color(0xeceef2);
  static final Color ACCENT = new Color(0xffb347);
  static final Color GOOD = new Color(0x5fd6a4);

  private Theme() {}

  /** Sets the look of all Swing components. Call it before making any. */
  public static void install() {
    FlatInterFont.installBasic();
    FlatLaf.setPreferredFontFamily(FlatInterFont.FAMILY);
    FlatLaf.setGlobalExtraDefaults(
        Map.of(
            "@background",
            "#15171c",
            "@foreground",
            "#eceef2",
            "@accentColor",
            "#ffb347",
            "@componentBackground",
            "#2a2e38",
            "@buttonBackground",
            "#2a2e38",
            "Component.borderColor",
            "#333844",
            "Button.arc",
            "10",
            "Component.arc",
            "10",
            "TextComponent.arc",
            "10",
            "ComboBox.buttonStyle",
            "none"));
    FlatDarkLaf.setup();
    UIManager.put("ToggleButton.selectedBackground", ACCENT);
    UIManager.put("ToggleButton.selectedForeground", WELL);
  }

  /** Returns the application's icon. */
  public static BufferedImage icon() {
    BufferedImage image = new BufferedImage(128, 128, BufferedImage.TYPE_INT_ARGB);
    Graphics2D g = image.createGraphics();
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    mark(g, 0, 0, 128);
    g.dispose();
    return image;
  }

  /** Draws the mark: one step of the trapezoid rule. */
  static void mark(Graphics2D g, double x, double y, double size) {
    g.setColor(ACCENT);
    g.fill(new RoundRectangle2D.Double(x, y, size, size, size * 0.4, size * 0.4));
    Path2D step = new Path2D.Double();
    step.moveTo(x + 0.18 * size, y + 0.68 * size);
    step.lineTo(x + 0.38 * size, y + 0.68 * size);
    step.lineTo(x + 0.62 * size, y + 0.32 * size);
    step.lineTo(x + 0.82 * size, y + 0.32 * size);
    stroke(g, step, WELL, size / 9);
  }

  static void stroke(Graphics2D g, Shape shape, Color colour, double width) {
    g.setColor(colour);
    g.setStroke(new BasicStroke((float) width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    g.draw(shape);
  }

  static Ellipse2D circle(double x, double y, double radius) {
    return new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
  }

  /** Fills a shape that is lit from above. */
  static void shade(Graphics2D g, Shape shape, Color top, Color bottom) {
    Rectangle2D bounds = shape.getBounds2D();
    g.setPaint(
        new GradientPaint(0, (float) bounds.getMinY(), top, 0, (float) bounds.getMaxY(), bottom));
    g.fill(shape);
  }

  /** Draws a lamp, which glows when lit. */
  static void lamp(Graphics2D g, double x, double y, Color colour, boolean lit) {
    if (lit) {
      g.setPaint(
          new RadialGradientPaint(
              (float) x,
              (float) y,
              15,
              new float[] {0, 1},
              new Color[] {alpha(colour, 0.8), alpha(colour, 0)}));
      g.fill(circle(x, y, 15));
    }
    shade(
        g,
        circle(x, y, 5),
        mix(colour, lit ? Color.WHITE : WELL, lit ? 0.6 : 0.65),
        lit ? colour : mix(colour, WELL, 0.85));
    stroke(g, circle(x, y, 5), alpha(WELL, 0.5), 1);
  }

  static Color alpha(Color colour, double opacity) {
    return ColorFunctions.fade(colour, (float) opacity);
  }

  static Color mix(Color from, Color to, double share) {
    return ColorFunctions.mix(to, from, (float) share);
  }

  static Font plain(double size) {
    return new Font(FlatInterFont.FAMILY, Font.PLAIN, 1).deriveFont((float) size);
  }

  /** Returns bold type with spaced letters, for capitals. */
  static Font engraved(double size) {
    return plain(size).deriveFont(Font.BOLD).deriveFont(Map.of(TextAttribute.TRACKING, 0.1));
  }

  /** Draws text, with its left edge (0), centre (0.5) or right edge (1) at x. */
  static void text(
      Graphics2D g,
      String text,
      Font font,
      Color colour,
      double x,
      double baseline,
      double anchor) {
    g.setFont(font);
    g.setColor(colour);
    g.drawString(
        text,
        (float) (x - anchor * font.getStringBounds(text, g.getFontRenderContext()).getWidth()),
        (float) baseline);
  }

  /** Returns a label. */
  public static JLabel label(String text, double size, Color colour) {
    JLabel label = new JLabel(text);
    label.setFont(plain(UIScale.scale((float) size)));
    label.setForeground(colour);
    return label;
  }

  /** Returns a control under a small heading. */
  static JPanel captioned(String caption, JComponent control) {
    JLabel label = label(caption.toUpperCase(Locale.ROOT), 10, DIM);
    label.setFont(engraved(UIScale.scale(10f)));
    JPanel panel = clear(new JPanel(new BorderLayout(0, UIScale.scale(5))));
    panel.add(label, BorderLayout.NORTH);
    panel.add(control, BorderLayout.CENTER);
    return panel;
  }

  /** Returns components side by side, each at its own size and centred. */
  public static JPanel row(int gap, Component... components) {
    JPanel row = clear(new JPanel(new GridBagLayout()));
    GridBagConstraints place = new GridBagConstraints();
    for (Component component : components) {
      row.add(component, place);
      place.insets.left = UIScale.scale(gap);
    }
    return row;
  }

  /** Returns a row whose middle takes the room that is left. */
  public static JPanel border(Component left, Component middle, Component right) {
    JPanel row = clear(new JPanel(new BorderLayout(UIScale.scale(14), 0)));
    row.add(left, BorderLayout.WEST);
    row.add(middle, BorderLayout.CENTER);
    row.add(right, BorderLayout.EAST);
    return row;
  }

  /** Gives a component a margin. */
  public static <T extends JComponent> T pad(T component, int vertical, int horizontal) {
    component.setBorder(
        new EmptyBorder(UIScale.scale(new Insets(vertical, horizontal, vertical, horizontal))));
    return component;
  }

  static JPanel clear(JPanel panel) {
    panel.setOpaque(false);
    return panel;
  }

  /** Returns smoothed graphics in points, to be disposed of. */
  static Graphics2D inPoints(Graphics graphics) {
    Graphics2D g = (Graphics2D) graphics.create();
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    g.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    g.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    UIScale.scaleGraphics(g);
    return g;
  }
}
