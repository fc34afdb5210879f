package dev.halfstep.editor.display;

import dev.halfstep.editor.control.ControlFactory;
import dev.halfstep.editor.effect.DisplaySignals;
import dev.halfstep.editor.effect.Effect;
import dev.halfstep.editor.widget.Theme;
import dev.halfstep.editor.widget.Widget;
import dev.halfstep.measure.analysis.Solver;
import dev.halfstep.parameter.Parameter;
import java.awt.Graphics2D;
import java.util.Locale;
import java.util.concurrent.TimeUnit;

/** Takes the waveform's place while the error is heard: its level, its reference and its gain. */
public final class ErrorDisplay extends Widget {
  private static final long READ_NANOS = TimeUnit.MILLISECONDS.toNanos(200);

  private final Effect effect;
  private String level = "";
  private String reference = "";
  private String warning = "";
  private long readAt = System.nanoTime() - READ_NANOS;

  public ErrorDisplay(Effect effect, ControlFactory factory, double width) {
    super("Error level", Role.PANEL);
    this.effect = effect;
    factory.knob(this, Parameter.LISTEN_GAIN, Theme.TEXT, Theme.ALARM, width - 50, 2);
    setHint(
        "Your method and factor, less a more exact reference. The level is against the sound, ahead"
            + " of the cabinet.");
  }

  @Override
  protected void refresh() {
    DisplaySignals signals = effect.signals();
    int factor = signals.referenceFactor();
    if (System.nanoTime() - readAt >= READ_NANOS || level.isEmpty()) {
      readAt = System.nanoTime();
      double decibels = signals.errorDecibels();
      level =
          Double.isNaN(decibels) || factor == 0
              ? "–"
              : decibels < -160 ? "none" : String.format(Locale.ROOT, "%.0f dB", decibels);
    }
    reference = signals.reference();
    if (factor == 0) {
      warning = "No audio runs, or there is no time for a finer one. Lower Oversampling.";
    } else if (signals.loweredFactor() == 0 && factor == Solver.of(effect.settings()).factor()) {
      warning = "There is no finer factor, so you hear only what your method changes.";
    } else {
      warning = signals.limitedDecibels() > 1 ? "Limited to spare your ears. Lower the gain." : "";
    }
  }

  @Override
  public String reading() {
    return String.join(" ", level, reference, warning).strip();
  }

  @Override
  protected void draw(Graphics2D g) {
    Theme.plate(g, width(), height(), Theme.mix(Theme.WELL, Theme.ALARM, 0.14));
    Theme.stroke(g, Theme.box(1, 1, width() - 2, height() - 2, 8), Theme.ALARM, 1.5);
    Theme.engrave(g, "You hear the error, not the sound", 11, Theme.ALARM, 14, 23, 0);
    Theme.text(g, level, Theme.plain(28), Theme.TEXT, 13, 60, 0);
    Theme.text(g, reference, Theme.plain(13), Theme.TEXT, 140, 60, 0);
    Theme.text(g, warning, Theme.plain(12), Theme.ACCENT, 14, 85, 0);
  }
}
