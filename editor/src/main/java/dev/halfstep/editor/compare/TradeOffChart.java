package dev.halfstep.editor.compare;

import dev.halfstep.editor.widget.Pointer;
import dev.halfstep.editor.widget.Stroke;
import dev.halfstep.editor.widget.Theme;
import dev.halfstep.editor.widget.Widget;
import dev.halfstep.measure.analysis.Flaw;
import dev.halfstep.measure.analysis.Solver;
import dev.halfstep.measure.analysis.Trial;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Error or aliasing against CPU, a point for each solver. A click chooses one, and the arrow keys
 * step along the best.
 */
public final class TradeOffChart extends Widget {
  private static final double REACH = 12;

  /** A point so near the foot has no room for a label above the reading. */
  private static final double READING_HEIGHT = 36;

  private final Consumer<Solver> choose;
  private List<Trial> trials = List.of();
  private @Nullable Solver chosen;
  private Flaw flaw = Flaw.ERROR;
  private double target;
  private @Nullable Trial pointed;

  TradeOffChart(Consumer<Solver> choose) {
    super("Chart", Role.MENU);
    this.choose = choose;
    setHint(
        "Lower is better, and left is cheaper. Click a point to play it; the arrow keys follow"
            + " the line.");
  }

  void show(Flaw newFlaw, List<Trial> newTrials, Solver playing, double newTarget) {
    flaw = newFlaw;
    trials = newTrials;
    chosen = playing;
    target = newTarget;
    pointed = isHovered() ? near(mouse()).orElse(null) : null;
  }

  /** Returns what it shows. */
  public List<Trial> trials() {
    return trials;
  }

  /** Returns where a trial is within it. */
  public Point2D placeOf(Trial trial) {
    return axes().place(trial);
  }

  private ChartAxes axes() {
    return ChartAxes.fitting(
        new Rectangle2D.Double(66, 30, width() - 84, height() - 70), trials, target);
  }

  private Optional<Trial> near(Pointer pointer) {
    ChartAxes axes = axes();
    ToDoubleFunction<Trial> distance =
        trial -> axes.place(trial).distance(pointer.x(), pointer.y());
    return trials.stream()
        .filter(trial -> distance.applyAsDouble(trial) < REACH)
        .min(Comparator.comparingDouble(distance));
  }

  private Optional<Trial> playing() {
    return trials.stream().filter(trial -> trial.solver().equals(chosen)).findAny();
  }

  @Override
  protected void release(Pointer pointer) {
    near(pointer).map(Trial::solver).ifPresent(choose);
  }

  @Override
  protected boolean key(Stroke stroke) {
    boolean cheaper = stroke.key() == Stroke.Key.LEFT;
    if (!cheaper && stroke.key() != Stroke.Key.RIGHT) {
      return false;
    }
    double now = playing().map(Trial::cpu).orElse(0.0);
    Trial.best(trials).stream()
        .filter(trial -> cheaper ? trial.cpu() < now : trial.cpu() > now)
        .reduce((first, next) -> cheaper ? next : first)
        .map(Trial::solver)
        .ifPresent(choose);
    return true;
  }

  static String describe(Trial trial) {
    String about = trial.rough() ? "about " : "";
    return MethodGroup.nameOf(trial.solver())
        + (trial.diverges()
            ? ": diverges, so that Trapezoid stands in"
            : String.format(
                Locale.ROOT,
                ": %s %s%.1f dB, CPU %s%.2f %%",
                trial.flaw().word(),
                about,
                trial.decibels(),
                about,
                trial.cpu()));
  }

  @Override
  public String reading() {
    return Optional.ofNullable(pointed).or(this::playing).map(TradeOffChart::describe).orElse("");
  }

  @Override
  protected Object renderKey() {
    return List.of(flaw, trials, reading(), playing(), target);
  }

  @Override
  protected void draw(Graphics2D g) {
    ChartAxes axes = axes();
    Theme.plate(g, width(), height(), Theme.WELL);
    axes.draw(g, flaw);
    g.setColor(Theme.DIM);
    g.setStroke(
        new BasicStroke(1, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {5, 4}, 0));
    g.draw(
        new Line2D.Double(
            axes.area().getX(), axes.y(target), axes.area().getMaxX(), axes.y(target)));
    Theme.text(
        g, "target", Theme.plain(10.5), Theme.DIM, axes.area().getMaxX(), axes.y(target) - 4, 1);
    List<Trial> best = Trial.best(trials);
    for (int i = 1; i < best.size(); i++) {
      Theme.stroke(
          g,
          new Line2D.Double(axes.place(best.get(i - 1)), axes.place(best.get(i))),
          Theme.TEXT,
          1.4);
    }
    trials.forEach(trial -> drawPoint(g, trial, axes.place(trial)));
    drawLabels(g, axes, best);
    playing()
        .map(axes::place)
        .ifPresent(at -> Theme.stroke(g, Theme.circle(at.getX(), at.getY(), 8), Theme.TEXT, 2));
    if (pointed != null) {
      Point2D at = axes.place(pointed);
      Theme.stroke(g, Theme.circle(at.getX(), at.getY(), 7), Theme.DIM, 1);
    }
    Theme.text(
        g,
        reading(),
        Theme.plain(13),
        Theme.TEXT,
        axes.area().getX() + 8,
        axes.area().getMaxY() - 8,
        0);
  }

  /**
   * From the most exact upward. One that would run into the last or the reading, or has the last's
   * factor, is left out.
   */
  private static void drawLabels(Graphics2D g, ChartAxes axes, List<Trial> best) {
    Point2D last = new Point2D.Double(0, Double.MAX_VALUE);
    int factor = 0;
    for (int i = best.size() - 1; i >= 0; i--) {
      Solver solver = best.get(i).solver();
      Point2D at = axes.place(best.get(i));
      if (solver.factor() != factor
          && at.getY() < axes.area().getMaxY() - READING_HEIGHT
          && (last.getY() - at.getY() > 13 || last.getX() - at.getX() > 130)) {
        Theme.text(
            g,
            MethodGroup.nameOf(solver.method()) + " " + solver.factor() + "×",
            Theme.plain(10.5),
            Theme.TEXT,
            at.getX() - 9,
            at.getY() + 15,
            1);
        last = at;
        factor = solver.factor();
      }
    }
  }

  private static void drawPoint(Graphics2D g, Trial trial, Point2D at) {
    Color colour =
        Theme.alpha(MethodGroup.of(trial.solver().method()).colour(), trial.rough() ? 0.45 : 0.95);
    drawMark(g, at.getX(), at.getY(), colour, trial.diverges(), trial.solver().antialiased());
  }

  static void drawMark(
      Graphics2D g, double x, double y, Color colour, boolean diverges, boolean antialiased) {
    if (diverges) {
      Theme.stroke(g, new Line2D.Double(x - 3, y - 3, x + 3, y + 3), colour, 1.6);
      Theme.stroke(g, new Line2D.Double(x - 3, y + 3, x + 3, y - 3), colour, 1.6);
    } else if (antialiased) {
      Theme.stroke(g, Theme.box(x - 3, y - 3, 6, 6, 0), colour, 1.4);
    } else {
      Theme.fill(g, Theme.circle(x, y, 3.8), colour);
    }
  }
}
