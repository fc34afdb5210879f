package dev.halfstep.editor.compare;

import dev.halfstep.editor.widget.Button;
import dev.halfstep.editor.widget.Dropdown;
import dev.halfstep.editor.widget.Menu;
import dev.halfstep.editor.widget.Stroke;
import dev.halfstep.editor.widget.Theme;
import dev.halfstep.editor.widget.Widget;
import dev.halfstep.measure.analysis.Comparison;
import dev.halfstep.measure.analysis.Flaw;
import dev.halfstep.measure.analysis.Recording;
import dev.halfstep.measure.analysis.Solver;
import dev.halfstep.measure.analysis.Trial;
import dev.halfstep.measure.process.ComparisonProcess;
import dev.halfstep.parameter.Parameter;
import dev.halfstep.preset.Adjustable;
import dev.halfstep.preset.Settings;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Runs the present sound under every solver, and charts the results as they arrive. */
public final class ComparePage extends Widget {
  private static final double SIDE = 280;
  private static final double ROW = 28;
  private static final List<Integer> TARGETS = List.of(-30, -40, -50, -60, -70, -80, -90, -100);

  private final Adjustable effect;
  private final Supplier<Optional<Recording>> played;
  private final Consumer<String> say;
  private final TradeOffChart chart;
  private final double left;
  private @Nullable ComparisonProcess process;
  private Settings compared = Settings.DEFAULT;
  private Flaw flaw = Flaw.ERROR;
  private boolean onDemo;
  private boolean failureIsTold;
  private int target = -60;

  /** Creates it hidden. Without any playing, it takes the demo riff. */
  public ComparePage(
      Adjustable effect,
      Supplier<Optional<Recording>> played,
      Consumer<String> say,
      double width,
      double height) {
    super("Comparison", Role.PANEL);
    this.effect = effect;
    this.played = played;
    this.say = say;
    setVisible(false);
    chart =
        add(
            new TradeOffChart(solver -> effect.load(solver::applyTo)),
            0,
            0,
            width - SIDE - 10,
            height);
    left = width - SIDE + 14;
    double wide = SIDE - 28;
    double half = (wide - 4) / 2;
    add(
            new Button("My playing", "My playing", () -> !onDemo, () -> start(false)),
            left,
            34,
            half,
            ROW)
        .setHint("Compares again, on the last four seconds that you played.");
    add(
            new Button("Demo riff", "Demo riff", () -> onDemo, () -> start(true)),
            left + half + 4,
            34,
            half,
            ROW)
        .setHint("Compares again, on the built-in riff.");
    add(flawButton(Flaw.ERROR), left + half + 24, 124, half - 20, ROW)
        .setHint("Charts all that differs from the exact solution, heard or not.");
    add(flawButton(Flaw.ALIASING), left + half + 24, 128 + ROW, half - 20, ROW)
        .setHint("Charts only the aliases: the tones that belong to no note.");
    add(
            new Dropdown("Target", () -> target + " dB", this::targets, this::stepTarget),
            left,
            height - 82,
            96,
            ROW)
        .setHint("How far below the sound the error or the aliasing is to stay.");
    add(
            new Button(
                "Pick the cheapest", Role.BUTTON, () -> "Pick the cheapest", this::pickCheapest),
            left + 100,
            height - 82,
            wide - 100,
            ROW)
        .setHint(
            "Plays the cheapest stable setting that meets the target. By error it keeps"
                + " Anti-aliasing, and by aliasing the method.");
    add(
        new Button(
            "Stop or restart",
            Role.BUTTON,
            () -> isRunning() ? "Cancel" : "Run again",
            this::stopOrRestart),
        left,
        height - 42,
        half,
        ROW);
    add(
        new Button("Close the comparison", Role.BUTTON, () -> "Close", this::close),
        left + half + 4,
        height - 42,
        half,
        ROW);
  }

  private Button flawButton(Flaw own) {
    return new Button(
        "Chart the " + own.word(),
        own.title(),
        () -> flaw == own,
        () -> {
          flaw = own;
          start(onDemo || played.get().isEmpty());
        });
  }

  /** Shows it. Finished results stay while they are for this sound. */
  public void open() {
    setVisible(true);
    if (process == null || process.share() < 1 || isStale()) {
      start(played.get().isEmpty());
    }
  }

  /** Hides it, and ends its process. */
  public void close() {
    cancel();
    setVisible(false);
  }

  private void cancel() {
    if (process != null) {
      process.cancel();
    }
  }

  private void start(boolean demo) {
    Optional<Recording> own = demo ? Optional.empty() : played.get();
    if (!demo && own.isEmpty()) {
      say.accept("Play for a second or two first, or take the demo riff.");
      return;
    }
    cancel();
    onDemo = demo;
    failureIsTold = false;
    compared = effect.settings();
    process = ComparisonProcess.start(flaw, compared, () -> own.orElseGet(Recording::demo));
  }

  private boolean isRunning() {
    return process != null && process.isRunning();
  }

  private void stopOrRestart() {
    if (isRunning()) {
      cancel();
    } else {
      start(onDemo);
    }
  }

  private boolean isStale() {
    return !Comparison.givesTheSame(compared, effect.settings());
  }

  private List<Menu.Item> targets() {
    return TARGETS.stream()
        .map(each -> new Menu.Item(each + " dB", "", each == target, () -> target = each))
        .toList();
  }

  private void stepTarget(int places) {
    target =
        TARGETS.get(Math.max(0, Math.min(TARGETS.size() - 1, TARGETS.indexOf(target) + places)));
  }

  private void pickCheapest() {
    List<Trial> known = chart.trials().stream().filter(trial -> !trial.rough()).toList();
    String sofar = process != null && process.share() < 1 ? " so far" : "";
    Optional<Trial> cheapest = Trial.cheapestFor(effect.settings(), known, target);
    cheapest.ifPresent(trial -> effect.load(trial.solver()::applyTo));
    say.accept(
        cheapest
            .map(trial -> "The cheapest" + sofar + " is " + TradeOffChart.describe(trial) + ".")
            .orElse(
                "Nothing"
                    + sofar
                    + " reaches "
                    + target
                    + " dB"
                    + (flaw == Flaw.ALIASING
                        ? " with this method."
                        : effect.settings().isOn(Parameter.ANTIALIAS)
                            ? " with Anti-aliasing on."
                            : ".")));
  }

  @Override
  protected void refresh() {
    if (process != null) {
      chart.show(flaw, process.trials(), Solver.of(effect.settings()), target);
      if (!failureIsTold && !process.failure().isEmpty()) {
        failureIsTold = true;
        say.accept(process.failure());
      }
    }
  }

  @Override
  public String reading() {
    if (process == null || !process.failure().isEmpty()) {
      return process == null ? "" : process.failure();
    }
    if (isStale()) {
      return "The sound has changed since. Run again.";
    }
    long percent = (long) (100 * process.share());
    return isRunning()
        ? percent == 0 && flaw == Flaw.ERROR
            ? "Finding the exact solution…"
            : "Measuring: " + percent + " %"
        : percent < 100
            ? "Cancelled at " + percent + " %"
            : process.trials().size() + " settings measured";
  }

  @Override
  protected boolean key(Stroke stroke) {
    if (stroke.key() == Stroke.Key.ESCAPE) {
      close();
    }
    return !isVisible();
  }

  @Override
  protected void draw(Graphics2D g) {
    Theme.fill(g, Theme.box(width() - SIDE, 0, SIDE, height(), 8), Theme.PLATE);
    Theme.caption(g, "Compare on", Theme.DIM, left + 1, 24, 0);
    Font font = Theme.plain(12);
    Theme.text(
        g,
        Theme.shorten(reading(), font, SIDE - 24),
        font,
        isStale() ? Theme.ALARM : Theme.ACCENT,
        left + 1,
        84,
        0);
    double y = 112;
    for (MethodGroup group : MethodGroup.values()) {
      TradeOffChart.drawMark(g, left + 8, y, group.colour(), false, false);
      Theme.text(g, group.title(), font, Theme.TEXT, left + 24, y + 4, 0);
      y += 18;
    }
    TradeOffChart.drawMark(g, left + 8, y, Theme.DIM, false, true);
    Theme.stroke(g, new Line2D.Double(left + 1, y + 18, left + 15, y + 18), Theme.TEXT, 1.4);
    Theme.stroke(g, Theme.circle(left + 8, y + 36, 6), Theme.TEXT, 2);
    for (String key : List.of("With Anti-aliasing", "The best trade-offs", "What you hear now")) {
      Theme.text(g, key, font, Theme.DIM, left + 24, y + 4, 0);
      y += 18;
    }
    Theme.caption(g, "Chart", Theme.DIM, left + (SIDE - 32) / 2 + 25, 116, 0);
    Theme.caption(g, "Target", Theme.DIM, left + 1, height() - 90, 0);
  }
}
