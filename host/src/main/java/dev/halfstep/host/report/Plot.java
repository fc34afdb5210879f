package dev.halfstep.host.report;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Paint;
import java.awt.geom.Ellipse2D;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.annotations.XYTextAnnotation;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.LookupPaintScale;
import org.jfree.chart.renderer.xy.XYBlockRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.xy.DefaultXYZDataset;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.jspecify.annotations.Nullable;

/** One pair of axes. Nothing touches fonts or a display until it is drawn. */
@SuppressWarnings("ArrayRecordComponent")
public final class Plot {
  private static final int[] COLOURS = {
    0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x7a4fb5, 0x8c6d31, 0xb2182b,
    0x66a61e, 0x17becf, 0x777777, 0xf781bf, 0x1b2a6b, 0xe7298a
  };
  private static final int[] SHADES = {0xeef3f7, 0xb9d6ea, 0xf6d28b, 0xe08a5b, 0xb2403a, 0x5e1f30};

  /** How a series is drawn. */
  public enum Style {
    LINE,
    DOTS,
    LINE_AND_DOTS,
    /** A black line, for what the others are measured against. */
    REFERENCE
  }

  private record Series(String name, Style style, double[] x, double[] y) {}

  private record Regions(List<String> names, double[] x, double[] y, int[][] kinds) {}

  private record Note(String text, double x, double y) {}

  private final String heading;
  private final String[] labels;
  private final boolean[] logarithmic = new boolean[2];
  private final double[][] ranges = {{}, {}};
  private final List<Series> series = new ArrayList<>();
  private final List<Note> notes = new ArrayList<>();
  private @Nullable Regions regions;

  Plot(String heading, String xLabel, String yLabel) {
    this.heading = heading;
    labels = new String[] {xLabel, yLabel};
  }

  /** Says which axes are logarithmic. */
  public Plot logarithmic(boolean x, boolean y) {
    logarithmic[0] = x;
    logarithmic[1] = y;
    return this;
  }

  /** Fixes the horizontal range. */
  public Plot across(double from, double to) {
    ranges[0] = new double[] {from, to};
    return this;
  }

  /** Fixes the vertical range. */
  public Plot upward(double from, double to) {
    ranges[1] = new double[] {from, to};
    return this;
  }

  /** Adds a series. Those with one name share a colour; a point that is not finite is a gap. */
  public Plot add(String name, Style style, double[] x, double[] y) {
    series.add(new Series(name, style, x, y));
    return this;
  }

  /** Writes beside a point. */
  public void note(String text, double x, double y) {
    notes.add(new Note(text, x, y));
  }

  /** Shades an even grid by {@code kinds[x][y]}, an index into at most six names. */
  public Plot regions(List<String> names, double[] x, double[] y, int[][] kinds) {
    regions = new Regions(names, x, y, kinds);
    return across(x[0], x[x.length - 1]).upward(y[0], y[y.length - 1]);
  }

  JFreeChart chart(Font font) {
    XYSeriesCollection data = new XYSeriesCollection();
    XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer();
    renderer.setDrawSeriesLineAsPath(true);
    XYPlot plot = new XYPlot(data, axis(0, font), axis(1, font), renderer);
    LegendItemCollection legend = new LegendItemCollection();
    if (regions != null) {
      shade(plot, regions, legend);
    }
    Map<String, Paint> colours = new HashMap<>();
    for (Series each : series) {
      int index = data.getSeriesCount();
      if (!colours.containsKey(each.name)) {
        colours.put(
            each.name,
            each.style == Style.REFERENCE
                ? Color.BLACK
                : new Color(
                    COLOURS[
                        (int)
                                colours.values().stream()
                                    .filter(colour -> !colour.equals(Color.BLACK))
                                    .count()
                            % COLOURS.length]));
        legend.add(new LegendItem(each.name, colours.get(each.name)));
      }
      data.addSeries(points(index, each));
      renderer.setSeriesPaint(index, colours.get(each.name));
      renderer.setSeriesStroke(
          index,
          new BasicStroke(
              each.style == Style.REFERENCE ? 2.2f : 1.4f,
              BasicStroke.CAP_ROUND,
              BasicStroke.JOIN_ROUND));
      renderer.setSeriesLinesVisible(index, each.style != Style.DOTS);
      renderer.setSeriesShapesVisible(
          index, each.style == Style.DOTS || each.style == Style.LINE_AND_DOTS);
      renderer.setSeriesShape(index, new Ellipse2D.Double(-3, -3, 6, 6));
    }
    for (Note note : notes) {
      XYTextAnnotation text = new XYTextAnnotation(" " + note.text, note.x, note.y);
      text.setFont(font.deriveFont(10f));
      text.setTextAnchor(TextAnchor.BOTTOM_LEFT);
      plot.addAnnotation(text);
    }
    plot.setFixedLegendItems(legend);
    JFreeChart chart = new JFreeChart(heading, font.deriveFont(Font.BOLD, 13), plot, true);
    chart.setBackgroundPaint(Color.WHITE);
    chart.setPadding(new RectangleInsets(4, 0, 14, 6));
    chart.getLegend().setItemFont(font);
    return chart;
  }

  private XYSeries points(int key, Series each) {
    XYSeries points = new XYSeries(key, false, true);
    for (int i = 0; i < each.x.length; i++) {
      boolean usable =
          Math.abs(each.y[i]) < 1e30
              && Math.abs(each.x[i]) < 1e30
              && (!logarithmic[1] || each.y[i] > 0);
      points.add(
          Double.isFinite(each.x[i]) ? each.x[i] : 1,
          usable ? Double.valueOf(each.y[i]) : null,
          false);
    }
    return points;
  }

  private ValueAxis axis(int which, Font font) {
    ValueAxis axis;
    if (logarithmic[which]) {
      axis = new RoundLogAxis(labels[which]);
    } else {
      NumberAxis linear = new NumberAxis(labels[which]);
      linear.setAutoRangeIncludesZero(false);
      linear.setNumberFormatOverride(
          new DecimalFormat("0.######", DecimalFormatSymbols.getInstance(Locale.ROOT)));
      axis = linear;
    }
    if (ranges[which].length > 0 && ranges[which][0] < ranges[which][1]) {
      axis.setRange(ranges[which][0], ranges[which][1]);
    }
    axis.setLabelFont(font);
    axis.setTickLabelFont(font.deriveFont(11f));
    return axis;
  }

  private static void shade(XYPlot plot, Regions grid, LegendItemCollection legend) {
    LookupPaintScale scale = new LookupPaintScale(0, SHADES.length, Color.WHITE);
    for (int kind = 0; kind < grid.names.size(); kind++) {
      scale.add(kind, new Color(SHADES[kind]));
      legend.add(new LegendItem(grid.names.get(kind), new Color(SHADES[kind])));
    }
    int rows = grid.y.length;
    double[][] cells = new double[3][grid.x.length * rows];
    Arrays.setAll(cells[0], i -> grid.x[i / rows]);
    Arrays.setAll(cells[1], i -> grid.y[i % rows]);
    Arrays.setAll(cells[2], i -> grid.kinds[i / rows][i % rows]);
    DefaultXYZDataset data = new DefaultXYZDataset();
    data.addSeries("regions", cells);
    XYBlockRenderer blocks = new XYBlockRenderer();
    blocks.setBlockWidth(grid.x[1] - grid.x[0]);
    blocks.setBlockHeight(grid.y[1] - grid.y[0]);
    blocks.setPaintScale(scale);
    plot.setDataset(1, data);
    plot.setRenderer(1, blocks);
  }
}
