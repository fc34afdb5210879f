package dev.halfstep.editor.compare;

import dev.halfstep.editor.widget.Theme;
import dev.halfstep.measure.analysis.Flaw;
import dev.halfstep.measure.analysis.Trial;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/**
 * Where a trial goes on the chart: CPU to the right on a logarithmic scale, and its flaw upward.
 * Those that diverge have a row of their own above the rest.
 *
 * @param area of the scales, without that row
 */
record ChartAxes(Rectangle2D area, double leastCpu, double mostCpu, double leastError) {
  private static final double DIVERGING_ROW = 16;
  private static final double DEEPEST = -160;
  private static final int ERROR_STEP = 20;

  static ChartAxes fitting(Rectangle2D area, List<Trial> trials, double target) {
    DoubleSummaryStatistics cpu = trials.stream().mapToDouble(Trial::cpu).summaryStatistics();
    double least = trials.isEmpty() ? 0.1 : Math.max(0.001, cpu.getMin() / 1.8);
    double deepest =
        trials.stream()
                .filter(trial -> !trial.diverges())
                .mapToDouble(Trial::decibels)
                .reduce(target, Math::min)
            - 8;
    return new ChartAxes(
        area,
        least,
        Math.max(30 * least, 1.3 * cpu.getMax()),
        Math.max(DEEPEST, ERROR_STEP * Math.floor(deepest / ERROR_STEP)));
  }

  double x(double cpu) {
    return area.getX()
        + area.getWidth() * Math.log(Math.max(1, cpu / leastCpu)) / Math.log(mostCpu / leastCpu);
  }

  double y(double error) {
    return area.getY() + area.getHeight() * Math.max(0, Math.min(1, error / leastError));
  }

  Point2D place(Trial trial) {
    return new Point2D.Double(
        x(trial.cpu()), trial.diverges() ? area.getY() - DIVERGING_ROW : y(trial.decibels()));
  }

  void draw(Graphics2D g, Flaw flaw) {
    Font font = Theme.plain(10.5);
    Color grid = Theme.alpha(Theme.LINE, 0.7);
    for (int error = 0; error >= leastError; error -= ERROR_STEP) {
      Theme.stroke(g, new Line2D.Double(area.getX(), y(error), area.getMaxX(), y(error)), grid, 1);
      Theme.text(g, error + " dB", font, Theme.DIM, area.getX() - 8, y(error) + 4, 1);
    }
    for (int decade = -3; decade < 5; decade++) {
      for (int digit : new int[] {1, 2, 5}) {
        BigDecimal cpu = BigDecimal.valueOf(digit).scaleByPowerOfTen(decade);
        if (cpu.doubleValue() >= leastCpu && cpu.doubleValue() <= mostCpu) {
          double x = x(cpu.doubleValue());
          Theme.stroke(g, new Line2D.Double(x, area.getY(), x, area.getMaxY()), grid, 1);
          Theme.text(g, cpu.toPlainString() + " %", font, Theme.DIM, x, area.getMaxY() + 14, 0.5);
        }
      }
    }
    Theme.text(
        g, "diverges", font, Theme.ALARM, area.getX() - 8, area.getY() - DIVERGING_ROW + 4, 1);
    Theme.caption(
        g,
        flaw.title() + " against CPU, in % of a core for one channel",
        Theme.DIM,
        area.getCenterX(),
        area.getMaxY() + 30,
        0.5);
  }
}
