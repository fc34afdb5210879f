package dev.halfstep.editor.panel;

import dev.halfstep.editor.control.ControlFactory;
import dev.halfstep.editor.widget.Theme;
import dev.halfstep.editor.widget.Widget;
import dev.halfstep.parameter.Parameter;
import java.awt.Graphics2D;

/** Mix, Output, Master and Bypass. */
final class MasterSection extends Widget {
  static final double WIDTH = 104;

  MasterSection(ControlFactory factory) {
    super("Master section", Role.PANEL);
    factory.knob(this, Parameter.MIX, Theme.TEXT, Theme.ACCENT, WIDTH / 2, 6);
    factory.knob(this, Parameter.OUTPUT, Theme.TEXT, Theme.ACCENT, WIDTH / 2, 106);
    factory.knob(this, Parameter.MASTER, Theme.TEXT, Theme.GOOD, WIDTH / 2, 206);
    add(factory.toggle(Parameter.BYPASS, "Bypass"), 12, 310, WIDTH - 24, 28);
  }

  @Override
  protected void draw(Graphics2D g) {
    Theme.plate(g, width(), height(), Theme.PLATE);
  }
}
