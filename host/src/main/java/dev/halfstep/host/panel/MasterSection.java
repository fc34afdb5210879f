package dev.halfstep.host.panel;

import dev.halfstep.preset.Parameter;
import java.awt.Graphics2D;

/** Mix, Output and Bypass. */
@SuppressWarnings("serial")
final class MasterSection extends Drawn {
  private static final int WIDE = 104;

  MasterSection(Binder binder) {
    super("Master", WIDE, 353);
    int left = (WIDE - Knob.WIDTH_POINTS) / 2;
    place(
        binder.knob(Parameter.MIX, Theme.TEXT, Theme.ACCENT),
        left,
        12,
        Knob.WIDTH_POINTS,
        Knob.HEIGHT_POINTS);
    place(
        binder.knob(Parameter.OUTPUT, Theme.TEXT, Theme.ACCENT),
        left,
        110,
        Knob.WIDTH_POINTS,
        Knob.HEIGHT_POINTS);
    place(binder.footswitch(Parameter.BYPASS, Theme.ACCENT), WIDE / 2 - 32, 248, 64, 84);
  }

  @Override
  void draw(Graphics2D g, double width, double height) {
    plate(g, width, height, Theme.PLATE);
    Theme.text(g, "BYPASS", Theme.engraved(9.5), Theme.TEXT, width / 2, 243, 0.5);
  }
}
