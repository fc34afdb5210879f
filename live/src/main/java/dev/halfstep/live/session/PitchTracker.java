package dev.halfstep.live.session;

import dev.halfstep.editor.effect.DisplaySignals;
import dev.halfstep.editor.widget.Theme;
import dev.halfstep.live.board.Pedalboard;
import dev.halfstep.live.board.Tuner;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/**
 * Finds the input's pitch on another thread, again and again for as long as it is asked. One thread
 * asks.
 */
final class PitchTracker {
  static final double IN_TUNE_CENTS = 2;

  private final Pedalboard board;
  private CompletableFuture<Optional<Tuner.Pitch>> listening =
      CompletableFuture.completedFuture(Optional.empty());
  private Optional<Tuner.Pitch> pitch = Optional.empty();

  PitchTracker(Pedalboard board) {
    this.board = board;
  }

  /** Returns the last result, and starts on the next. */
  Optional<Tuner.Pitch> poll() {
    if (listening.isDone()) {
      DisplaySignals signals = board.monitor().signals;
      pitch = listening.join();
      listening =
          CompletableFuture.supplyAsync(
              () ->
                  Tuner.pitch(
                      signals.input.latest(Tuner.samples(signals.rate())),
                      signals.rate(),
                      board.tuning()));
    }
    return pitch;
  }

  /** The typeface has no sharp sign. */
  static String note(Tuner.Pitch pitch) {
    return pitch.note().replace('♯', '#');
  }

  static String describe(Optional<Tuner.Pitch> pitch) {
    return pitch
        .map(
            found ->
                String.format(
                    Locale.ROOT,
                    "%s  %+.1f cents  %.1f Hz",
                    note(found),
                    found.cents(),
                    found.hertz()))
        .orElse("Play one string");
  }

  static Color colour(Optional<Tuner.Pitch> pitch) {
    return pitch
        .map(found -> Math.abs(found.cents()) <= IN_TUNE_CENTS ? Theme.GOOD : Theme.ACCENT)
        .orElse(Theme.LINE);
  }

  /** Draws a scale of 100 cents in an area, with the needle. */
  static void drawScale(Graphics2D g, Optional<Tuner.Pitch> pitch, Rectangle2D area) {
    double unit = area.getHeight() / 56;
    for (int cents = -50; cents <= 50; cents += 5) {
      double half = unit * (cents == 0 ? 26 : cents % 25 == 0 ? 16 : 9);
      Theme.stroke(g, mark(area, cents, half), cents == 0 ? Theme.TEXT : Theme.LINE, 2 * unit);
    }
    pitch.ifPresent(
        found -> Theme.stroke(g, mark(area, found.cents(), 28 * unit), colour(pitch), 6 * unit));
  }

  private static Line2D mark(Rectangle2D area, double cents, double half) {
    double x = area.getCenterX() + cents * area.getWidth() / 100;
    return new Line2D.Double(x, area.getCenterY() - half, x, area.getCenterY() + half);
  }
}
