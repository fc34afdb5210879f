package dev.halfstep.host.panel;

import com.formdev.flatlaf.util.UIScale;
import dev.halfstep.host.board.Monitor;
import dev.halfstep.host.board.Pedalboard;
import dev.halfstep.host.board.Tuner;
import java.awt.Color;
import java.awt.FlowLayout;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import javax.swing.JSpinner;
import javax.swing.SpinnerNumberModel;

/** The note, and a needle for its cents. */
@SuppressWarnings("serial")
final class TunerDisplay extends Drawn {
  private static final double IN_TUNE_CENTS = 2;

  private final Pedalboard board;
  private CompletableFuture<Optional<Tuner.Pitch>> listening =
      CompletableFuture.completedFuture(Optional.empty());
  private Optional<Tuner.Pitch> pitch = Optional.empty();

  TunerDisplay(Pedalboard board) {
    super("Tuner display", 300, 132);
    this.board = board;
    SpinnerNumberModel hertz =
        new SpinnerNumberModel(board.tuning(), Tuner.A4.min(), Tuner.A4.max(), 1);
    hertz.addChangeListener(event -> board.setTuning(hertz.getNumber().doubleValue()));
    JSpinner tuning = new JSpinner(hertz);
    tuning.getAccessibleContext().setAccessibleName("A4 in hertz");
    setLayout(new FlowLayout(FlowLayout.RIGHT, UIScale.scale(56), UIScale.scale(14)));
    add(Theme.captioned("A4, Hz", tuning));
  }

  /** Shows the last result and starts on the next, on another thread. */
  void refresh() {
    if (listening.isDone()) {
      Monitor monitor = board.monitor();
      pitch = listening.join();
      getAccessibleContext()
          .setAccessibleDescription(pitch.map(TunerDisplay::reading).orElse("no note"));
      listening =
          CompletableFuture.supplyAsync(
              () ->
                  Tuner.pitch(
                      monitor.input.latest(Tuner.samples(monitor.rate())),
                      monitor.rate(),
                      board.tuning()));
      repaint();
    }
  }

  private static String reading(Tuner.Pitch pitch) {
    return String.format(
        Locale.ROOT, "%s  %+.1f cents  %.1f Hz", pitch.note(), pitch.cents(), pitch.hertz());
  }

  @Override
  void draw(Graphics2D g, double width, double height) {
    plate(g, width, height, Theme.WELL);
    double perCent = (width - 420) / 100;
    double middle = height / 2 - 6;
    for (int cents = -50; cents <= 50; cents += 5) {
      double x = width / 2 + cents * perCent;
      double half = cents == 0 ? 26 : cents % 25 == 0 ? 16 : 9;
      Theme.stroke(
          g,
          new Line2D.Double(x, middle - half, x, middle + half),
          cents == 0 ? Theme.TEXT : Theme.LINE,
          2);
    }
    Color colour =
        pitch
            .map(found -> Math.abs(found.cents()) <= IN_TUNE_CENTS ? Theme.GOOD : Theme.ACCENT)
            .orElse(Theme.LINE);
    pitch
        .map(found -> width / 2 + found.cents() * perCent)
        .ifPresent(
            x -> Theme.stroke(g, new Line2D.Double(x, middle - 30, x, middle + 30), colour, 6));
    Theme.text(
        g,
        pitch.map(Tuner.Pitch::note).orElse("–"),
        Theme.engraved(54),
        colour,
        110,
        middle + 24,
        0.5);
    Theme.text(
        g,
        pitch.map(TunerDisplay::reading).orElse("Play one string"),
        Theme.plain(13),
        Theme.DIM,
        width / 2,
        middle + 56,
        0.5);
    Theme.text(g, "OUTPUT MUTED", Theme.engraved(10), Theme.DIM, width - 97, middle + 40, 0.5);
  }
}
