package dev.halfstep.cli.plot;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.formdev.flatlaf.fonts.inter.FlatInterFont;
import dev.halfstep.measure.report.Plot;
import dev.halfstep.measure.report.Report;
import dev.halfstep.support.AtomicFile;
import dev.halfstep.support.Spelling;
import dev.halfstep.support.UserException;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import javax.imageio.ImageIO;
import org.jfree.svg.SVGGraphics2D;

/** Writes a report's plots in a grid under its title, as PNG or SVG. */
public final class FigureFile {
  private static final int WIDTH = 1200;
  private static final int ROW_HEIGHT = 420;
  private static final int TITLE_HEIGHT = 44;

  private final String title;
  private final List<Plot> plots;

  /** Lays out the plots of a report. */
  public FigureFile(Report report) {
    title = report.title();
    plots = report.plots();
  }

  /** Refuses a file whose format is unknown, and returns whether it is SVG. */
  public static boolean isSvg(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    if (!name.endsWith(".png") && !name.endsWith(".svg")) {
      throw new UserException("cannot tell the format of %s; end its name in .png or .svg", file);
    }
    return name.endsWith(".svg");
  }

  /** Writes the figure. */
  public void write(Path file) {
    int columns = plots.size() == 1 ? 1 : plots.size() == 3 ? 3 : 2;
    int height =
        plots.size() == 1
            ? ROW_HEIGHT * 3 / 2
            : ROW_HEIGHT * ((plots.size() + columns - 1) / columns);
    write(file, title, WIDTH, height, (g, font) -> drawPlots(g, font, columns, height));
  }

  /** Writes a title, and under it a picture of some size that is drawn with a font. */
  static void write(
      Path file, String title, int width, int below, BiConsumer<Graphics2D, Font> picture) {
    System.setProperty("java.awt.headless", "true");
    int height = TITLE_HEIGHT + below;
    if (isSvg(file)) {
      SVGGraphics2D svg = new SVGGraphics2D(width, height);
      picture.accept(svg, begin(svg, title, width, height));
      AtomicFile.write(file, Spelling.printableLines(svg.getSVGDocument()).getBytes(UTF_8));
      return;
    }
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    Graphics2D g = image.createGraphics();
    picture.accept(g, begin(g, title, width, height));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      ImageIO.write(image, "png", bytes);
    } catch (IOException e) {
      throw UserException.of("write", file, e);
    }
    AtomicFile.write(file, bytes.toByteArray());
  }

  /** Returns a user's text as it is to be drawn. The SVG library would pass an entity in it on. */
  static String literal(Graphics2D g, String text) {
    return g instanceof SVGGraphics2D ? text.replace("&", "&amp;") : text;
  }

  /** Draws the paper and the title, moves below that, and returns the font. */
  private static Font begin(Graphics2D g, String title, int width, int height) {
    FlatInterFont.installBasic();
    // An SVG is drawn with the viewer's fonts.
    Font font =
        new Font(
            g instanceof SVGGraphics2D ? Font.SANS_SERIF : FlatInterFont.FAMILY, Font.PLAIN, 12);
    g.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    g.setColor(Color.WHITE);
    g.fillRect(0, 0, width, height);
    g.setColor(Color.BLACK);
    g.setFont(font.deriveFont(Font.BOLD, 17));
    g.drawString(literal(g, Spelling.printable(title)), 16, 28);
    g.translate(0, TITLE_HEIGHT);
    return font;
  }

  private void drawPlots(Graphics2D g, Font font, int columns, int height) {
    double wide = (double) WIDTH / columns;
    double tall = height / Math.ceil((double) plots.size() / columns);
    for (int i = 0; i < plots.size(); i++) {
      int row = i / columns;
      new Chart(plots.get(i))
          .draw(font)
          .draw(g, new Rectangle2D.Double(wide * (i % columns), tall * row, wide - 8, tall));
    }
  }
}
