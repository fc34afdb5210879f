package dev.halfstep.measure.analysis;

import dev.halfstep.measure.report.Plot;
import dev.halfstep.measure.report.Report;
import dev.halfstep.method.Method;
import dev.halfstep.preset.Settings;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleConsumer;
import java.util.function.ToDoubleFunction;

/** A whole {@link Comparison} as a table and plots. */
public final class ComparisonReport {
  private final Excerpt excerpt;
  private final Settings sound;
  private final List<Trial> trials;
  private final Map<Trial, Double> aliasing = new ConcurrentHashMap<>();
  private final double exactError;

  /** Runs it, and tells the share that is done to a listener, which may cancel it. */
  public ComparisonReport(Excerpt excerpt, Settings sound, DoubleConsumer progress) {
    this.excerpt = excerpt;
    this.sound = sound;
    progress.accept(0);
    Comparison comparison = new Comparison(excerpt, sound);
    List<Solver> all = Solver.allFor(sound);
    trials =
        comparison.run(
            Flaw.ERROR,
            all,
            trial -> {
              aliasing.put(
                  trial,
                  Double.isNaN(trial.decibels())
                      ? Double.NaN
                      : comparison.aliasing(trial.solver()));
              progress.accept((double) aliasing.size() / all.size());
            });
    exactError = comparison.exactError();
  }

  private double aliasing(Trial trial) {
    return Objects.requireNonNull(aliasing.get(trial));
  }

  /** Returns the cheapest stable settings whose error is at most so many decibels. */
  public Optional<Settings> cheapest(double target) {
    return Trial.cheapestFor(sound, trials, target).map(trial -> trial.solver().applyTo(sound));
  }

  private Optional<Trial> cheapest(double target, boolean antialiased) {
    return Trial.cheapest(
        trials.stream().filter(trial -> trial.solver().antialiased() == antialiased), target);
  }

  /** Returns the table and the plots. */
  public Report report(double target) {
    Report report =
        new Report("Every method and factor on " + excerpt.name + " at " + excerpt.rate + " Hz");
    Report.Table table =
        report.table(
            "settings",
            "Error and aliasing below 20 kHz in dB, and CPU in % of a core for one channel",
            "method",
            "oversampling",
            "error",
            "aliasing",
            "cpu",
            "stable",
            "antialias");
    for (Trial trial : trials) {
      table.row(
          trial.solver().applyTo(sound).methodText(),
          trial.solver().factor(),
          Grid.tenths(trial.decibels()),
          Grid.tenths(aliasing(trial)),
          Math.rint(1000 * trial.cpu()) / 1000,
          trial.stable(),
          trial.solver().antialiased());
    }
    Optional<Trial> best = Trial.cheapestFor(sound, trials, target);
    ExactError.addTo(report, exactError)
        .value("target", target, "dB")
        .value(
            "cheapest_method",
            best.map(trial -> trial.solver().method().key()).orElse(null),
            "the cheapest stable setting that reaches it")
        .value(
            "cheapest_oversampling", best.map(trial -> trial.solver().factor()).orElse(null), "");
    weighAntialiasing(report, target);
    Plot errors = draw(report, "Error", Trial::decibels);
    draw(report, "Aliasing", this::aliasing);
    DoubleSummaryStatistics costs =
        trials.stream().filter(Trial::stable).mapToDouble(Trial::cpu).summaryStatistics();
    errors.add(
        "target",
        Plot.Style.REFERENCE,
        new double[] {costs.getMin(), costs.getMax()},
        new double[] {target, target});
    return report;
  }

  private void weighAntialiasing(Report report, double target) {
    Optional<Trial> with = cheapest(target, true);
    Optional<Double> cost =
        cheapest(target, false)
            .flatMap(plain -> with.map(trial -> Math.rint(100 * trial.cpu() / plain.cpu()) / 100));
    report
        .value(
            "antialias_method",
            with.map(trial -> trial.solver().method().key()).orElse(null),
            "the cheapest that reaches it with antialias on")
        .value(
            "antialias_oversampling", with.map(trial -> trial.solver().factor()).orElse(null), "")
        .value("antialias_cost", cost.orElse(null), "times the CPU of the cheapest with it off");
  }

  private Plot draw(Report report, String heading, ToDoubleFunction<Trial> quality) {
    Plot plot =
        report
            .plot(heading + " against cost, from 1× to 32× where stable", "CPU, % of a core", "dB")
            .logarithmic(true, false);
    for (Method method : Method.values()) {
      drawCurve(plot, method, false, quality);
    }
    drawCurve(plot, Method.TRAPEZOID, true, quality);
    return plot;
  }

  private void drawCurve(
      Plot plot, Method method, boolean antialiased, ToDoubleFunction<Trial> quality) {
    List<Trial> own =
        trials.stream()
            .filter(trial -> trial.stable() && trial.solver().antialiased() == antialiased)
            .filter(trial -> trial.solver().method() == method)
            .toList();
    plot.add(
        method.key() + (antialiased ? ", antialias" : ""),
        Plot.Style.LINE_AND_DOTS,
        own.stream().mapToDouble(Trial::cpu).toArray(),
        own.stream().mapToDouble(quality).toArray());
    if (method == Method.TRAPEZOID) {
      own.forEach(
          trial ->
              plot.note(trial.solver().factor() + "×", trial.cpu(), quality.applyAsDouble(trial)));
    }
  }
}
