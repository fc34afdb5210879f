package dev.halfstep.editor.panel;

import dev.halfstep.editor.effect.Effect;
import dev.halfstep.editor.widget.Entry;
import dev.halfstep.editor.widget.Surface;
import dev.halfstep.editor.widget.Theme;
import dev.halfstep.editor.widget.Widget;
import dev.halfstep.preset.loading.BackgroundLoader;
import java.awt.Color;
import java.awt.Graphics2D;
import java.util.concurrent.TimeUnit;

/** The line at the bottom. It shows the most urgent of what there is to say. */
final class StatusLine extends Widget {
  private static final long MESSAGE_NANOS = TimeUnit.SECONDS.toNanos(6);

  private record Line(String text, Color colour) {}

  private final Effect effect;
  private final BackgroundLoader loader;
  private String alert = "";
  private volatile String message = "";
  private volatile long messageNanos;
  private Line line = new Line("", Theme.DIM);

  StatusLine(Effect effect, BackgroundLoader loader) {
    super("Notice", Role.LABEL);
    this.loader = loader;
    this.effect = effect;
  }

  /** Shows a message for some seconds. Any thread. */
  void say(String text) {
    messageNanos = System.nanoTime();
    message = text;
  }

  @Override
  protected void refresh() {
    String before = alert;
    alert = effect.alert();
    // A file's remark outlasts the moment in which the plug-in says that it is loading the file.
    if (!alert.isEmpty() && !alert.equals(before) && !alert.startsWith("Loading")) {
      message = "";
    }
    Surface surface = surface();
    Widget subject =
        surface.hasOverlay() || surface.isByKeyboard() ? surface.focused() : surface.hovered();
    if (subject instanceof Entry entry) {
      boolean wrong = !entry.complaint().isEmpty();
      line = wrong ? new Line(entry.complaint(), Theme.ALARM) : new Line(entry.hint(), Theme.TEXT);
    } else if (loader.isBusy()) {
      line = new Line(loader.status(), Theme.ACCENT);
    } else if (!message.isEmpty() && System.nanoTime() - messageNanos < MESSAGE_NANOS) {
      line = new Line(message, Theme.ACCENT);
    } else if (!alert.isEmpty()) {
      line = new Line(alert, Theme.ACCENT);
    } else if (!Double.isNaN(effect.signals().input.offset.harming(effect.settings()))
        && (subject == null || subject.hint().isEmpty())) {
      line =
          new Line(
              "Your input has a DC offset, which can choke a distorted sound. Turn on HPF, under"
                  + " Input.",
              Theme.ACCENT);
    } else {
      line = new Line(subject == null ? "" : subject.hint(), Theme.DIM);
    }
  }

  @Override
  public String reading() {
    return line.text();
  }

  @Override
  protected void draw(Graphics2D g) {
    String shown = Theme.shorten(line.text(), Theme.plain(12), width());
    Theme.text(g, shown, Theme.plain(12), line.colour(), width() / 2, 14, 0.5);
  }
}
