package dev.halfstep.editor.board;

import dev.halfstep.editor.control.ControlFactory;
import dev.halfstep.editor.control.Footswitch;
import dev.halfstep.editor.widget.Theme;
import dev.halfstep.editor.widget.Widget;
import dev.halfstep.parameter.Parameter;
import java.awt.Graphics2D;
import java.util.List;
import java.util.Locale;

/** A pedal as it is folded: its name and its footswitch. A click opens it. */
final class FoldedPedal extends Widget {
  static final double WIDTH = 46;

  private static final double SWITCH_WIDTH = 38;

  private final Enclosure open;

  FoldedPedal(Enclosure open, ControlFactory factory, PedalRow row) {
    super(open.name() + ", folded", Role.PANEL);
    this.open = open;
    Parameter footswitch = open.pedal.footswitch();
    add(
        new DragHandle("Open " + footswitch.title(), open.pedal, row, true),
        0,
        0,
        WIDTH,
        Enclosure.HEIGHT);
    add(
        factory.footswitch(footswitch, Theme.ALARM),
        (WIDTH - SWITCH_WIDTH) / 2,
        286,
        SWITCH_WIDTH,
        SWITCH_WIDTH / Footswitch.WIDTH * Footswitch.HEIGHT);
  }

  @Override
  public String reading() {
    return open.title();
  }

  @Override
  protected Object renderKey() {
    return List.of(reading(), open.look().paint());
  }

  @Override
  protected void draw(Graphics2D g) {
    PedalStyle look = open.look();
    look.drawBox(g, WIDTH, height(), 4, 9);
    Theme.text(g, "›", Theme.plain(13), look.ink(), WIDTH / 2, 19, 0.5);
    g.rotate(-Math.PI / 2);
    String name = Theme.shorten(reading().toUpperCase(Locale.ROOT), Theme.plain(19), 240);
    Theme.engrave(g, name, 15, look.ink(), -276, WIDTH / 2 + 5.5, 0);
  }
}
