package dev.halfstep.measure.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One pair of axes. */
@SuppressWarnings("ArrayRecordComponent")
public final class Plot {
  /** How a series is drawn. */
  public enum Style {
    LINE,
    DOTS,
    LINE_AND_DOTS,
    /** A black line, for what the others are measured against. */
    REFERENCE
  }

  /** Points under a name. */
  public record Series(String name, Style style, double[] x, double[] y) {}

  /** An even grid, shaded by {@code kinds[x][y]}. */
  public record Regions(List<String> names, double[] x, double[] y, int[][] kinds) {}

  /** An axis, whose range is fixed if {@code from} is below {@code to}. */
  public record Axis(String label, boolean logarithmic, double from, double to) {}

  /** Text beside a point. */
  public record Note(String text, double x, double y) {}

  private final String heading;
  private Axis x;
  private Axis y;
  private final List<Series> series = new ArrayList<>();
  private final List<Note> notes = new ArrayList<>();
  private @Nullable Regions regions;

  Plot(String heading, String xLabel, String yLabel) {
    this.heading = heading;
    x = new Axis(xLabel, false, 0, 0);
    y = new Axis(yLabel, false, 0, 0);
  }

  /** Says which axes are logarithmic. */
  public Plot logarithmic(boolean across, boolean upward) {
    x = new Axis(x.label(), across, x.from(), x.to());
    y = new Axis(y.label(), upward, y.from(), y.to());
    return this;
  }

  /** Fixes the horizontal range. */
  public Plot across(double from, double to) {
    x = new Axis(x.label(), x.logarithmic(), from, to);
    return this;
  }

  /** Fixes the vertical range. */
  public Plot upward(double from, double to) {
    y = new Axis(y.label(), y.logarithmic(), from, to);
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

  public String heading() {
    return heading;
  }

  /** Returns the horizontal axis. */
  public Axis x() {
    return x;
  }

  /** Returns the vertical axis. */
  public Axis y() {
    return y;
  }

  /** Returns its series, in the order of the legend. */
  public List<Series> series() {
    return List.copyOf(series);
  }

  public List<Note> notes() {
    return List.copyOf(notes);
  }

  /** Returns its shading, if it has any. */
  public Optional<Regions> regions() {
    return Optional.ofNullable(regions);
  }
}
