package dev.halfstep.editor.display;

import dev.halfstep.editor.widget.Theme;
import dev.halfstep.editor.widget.Widget;
import java.awt.AlphaComposite;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.Arrays;

/**
 * A display of the output's curve over the input's. It is drawn in every frame, for which Java 2D's
 * strokes are several times too slow. So the ground is kept, and curves go straight into pixels.
 */
abstract class SignalPlot extends Widget {
  static final double MARGIN = 10;

  /** Heights from the top, in points, evenly spaced between the margins. */
  final float[] input;

  final float[] output;
  private BufferedImage image = new BufferedImage(1, 1, BufferedImage.TYPE_INT_ARGB_PRE);
  private int[] ground = {};
  private int[] shaded = {};
  private int[] shadeDepths = {};
  private int[] pixels = {};
  private float[] fine = {};
  private double scale;

  private final Color colour;

  SignalPlot(String name, int points, Color colour) {
    super(name, Role.LABEL);
    this.colour = colour;
    input = new float[points];
    output = new float[points];
  }

  /** Draws what stands still. */
  abstract void drawGround(Graphics2D g);

  /** Returns how far down to shade below the output, or 0. */
  abstract double floor();

  @Override
  protected final Object renderKey() {
    return 31 * Arrays.hashCode(input) + Arrays.hashCode(output);
  }

  @Override
  protected final void draw(Graphics2D g) {
    AffineTransform place = g.getTransform();
    if (place.getScaleX() != scale) {
      prepare(g, place.getScaleX());
    }
    if (floor() > 0) {
      spread(output);
      shade();
    }
    System.arraycopy(shaded, 0, pixels, 0, shaded.length);
    spread(input);
    trace(Theme.DIM, 0.55, 1);
    spread(output);
    trace(colour, 1, 1.4);
    g.setTransform(new AffineTransform());
    g.setComposite(AlphaComposite.Src);
    g.drawImage(
        image,
        (int) Math.ceil(place.getTranslateX()),
        (int) Math.ceil(place.getTranslateY()),
        null);
  }

  private void prepare(Graphics2D like, double newScale) {
    scale = newScale;
    image =
        new BufferedImage(
            Math.max(1, (int) (scale * width())),
            Math.max(1, (int) (scale * height())),
            BufferedImage.TYPE_INT_ARGB_PRE);
    Graphics2D g = image.createGraphics();
    g.setColor(Theme.STAGE);
    g.fillRect(0, 0, image.getWidth(), image.getHeight());
    g.setRenderingHints(like.getRenderingHints());
    g.scale(scale, scale);
    Theme.plate(g, image.getWidth() / scale, image.getHeight() / scale, Theme.WELL);
    Theme.engrave(g, name(), 9, Theme.DIM, 12, 17, 0);
    drawGround(g);
    g.dispose();
    pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    ground = pixels.clone();
    shaded = floor() > 0 ? ground.clone() : ground;
    fine = new float[2 * Math.max(0, image.getWidth() - 2 * (int) (scale * MARGIN)) + 1];
    shadeDepths = new int[fine.length / 2];
  }

  /** Finds a curve's height in pixels at every half of a column. */
  private void spread(float[] curve) {
    int last = fine.length - 1;
    float step = (curve.length - 1f) / Math.max(1, last);
    for (int i = 0; i <= last; i++) {
      float at = i * step;
      int whole = Math.min((int) at, curve.length - 2);
      fine[i] = (float) scale * (curve[whole] + (at - whole) * (curve[whole + 1] - curve[whole]));
    }
  }

  /** Each half of a column is covered as far up and down as the curve goes near it. */
  private void trace(Color ink, double opacity, double thickness) {
    int last = fine.length - 1;
    float half = (float) (scale * thickness / 2);
    int reach = Math.round(1.4f * half);
    int left = (int) (scale * MARGIN);
    int rgb = ink.getRGB();
    float[] top = new float[2];
    float[] bottom = new float[2];
    for (int column = 0; column < last / 2; column++) {
      for (int side = 0; side < 2; side++) {
        int middle = 2 * column + side;
        float highest = fine[middle];
        float lowest = highest;
        for (int i = Math.max(0, middle - reach); i <= Math.min(last, middle + 1 + reach); i++) {
          highest = fine[i] < highest ? fine[i] : highest;
          lowest = fine[i] > lowest ? fine[i] : lowest;
        }
        top[side] = highest - half;
        bottom[side] = lowest + half;
      }
      cover(left + column, top, bottom, rgb, (int) (128 * opacity));
    }
  }

  /** Moves the top of the shade in each column, which touches only the pixels in between. */
  private void shade() {
    int floor = Math.min(image.getHeight(), (int) (scale * floor()));
    int rgb = colour.getRGB();
    for (int column = 0; column < shadeDepths.length; column++) {
      int depth = Math.max(0, floor - Math.max(0, (int) fine[2 * column + 1]));
      int before = shadeDepths[column];
      for (int up = Math.min(depth, before); up < Math.max(depth, before); up++) {
        int at = (floor - 1 - up) * image.getWidth() + (int) (scale * MARGIN) + column;
        shaded[at] = depth > before ? blend(ground[at], rgb, 36) : ground[at];
      }
      shadeDepths[column] = depth;
    }
  }

  private void cover(int x, float[] top, float[] bottom, int rgb, int weight) {
    int stride = image.getWidth();
    int until = Math.min(image.getHeight(), 1 + Math.max((int) bottom[0], (int) bottom[1]));
    for (int y = Math.max(0, Math.min((int) top[0], (int) top[1])); y < until; y++) {
      float covered = overlap(y, top[0], bottom[0]) + overlap(y, top[1], bottom[1]);
      pixels[y * stride + x] = blend(pixels[y * stride + x], rgb, (int) (weight * covered));
    }
  }

  private static float overlap(int y, float top, float bottom) {
    float length = (bottom < y + 1 ? bottom : y + 1) - (top > y ? top : y);
    return length > 0 ? length : 0;
  }

  /** The share is out of 256. Red and blue go through one multiplication together. */
  private static int blend(int under, int over, int share) {
    int outer = ((under & 0xff00ff) * (256 - share) + (over & 0xff00ff) * share) >>> 8 & 0xff00ff;
    int green = ((under & 0xff00) * (256 - share) + (over & 0xff00) * share) >>> 8 & 0xff00;
    return 0xff000000 | outer | green;
  }
}
