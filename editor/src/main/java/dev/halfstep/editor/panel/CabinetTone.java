package dev.halfstep.editor.panel;

import dev.halfstep.editor.control.ControlFactory;
import dev.halfstep.editor.files.FileChooser;
import dev.halfstep.editor.widget.Theme;
import dev.halfstep.editor.widget.Widget;
import dev.halfstep.parameter.Parameter;
import java.awt.Graphics2D;

/**
 * The cabinet's cuts, its second response and Trim. It takes the displays' place while it is open.
 */
final class CabinetTone extends Widget {
  private static final double ROW = 26;
  private static final double LEFT = 340;

  private final FileChooser second;

  CabinetTone(ControlFactory factory, FileChooser second, double width) {
    super("Cabinet tone", Role.PANEL);
    this.second = second;
    factory.knob(this, Parameter.CABINET_LOW_CUT, Theme.TEXT, Theme.ACCENT, 60, 2);
    factory.knob(this, Parameter.CABINET_HIGH_CUT, Theme.TEXT, Theme.ACCENT, 150, 2);
    factory.knob(this, Parameter.CABINET_BLEND, Theme.TEXT, Theme.ACCENT, 280, 2);
    add(second.list(), LEFT, 36, 260, ROW);
    add(second.stepper("Previous second cabinet", -1), LEFT + 264, 36, 30, ROW);
    add(second.stepper("Next second cabinet", 1), LEFT + 298, 36, 30, ROW);
    add(factory.toggle(Parameter.CABINET_TRIM, "Trim silence"), width - 150, 36, 130, ROW);
  }

  @Override
  public String reading() {
    return second.current().remark();
  }

  @Override
  protected void draw(Graphics2D g) {
    Theme.plate(g, width(), height(), Theme.PLATE);
    Theme.caption(g, "Second cabinet", Theme.DIM, LEFT + 1, 27, 0);
    Theme.text(
        g,
        Theme.shorten(reading(), Theme.plain(11), width() - LEFT - 20),
        Theme.plain(11),
        Theme.ACCENT,
        LEFT + 1,
        82,
        0);
  }
}
