package dev.halfstep.editor.panel;

import dev.halfstep.editor.control.ControlFactory;
import dev.halfstep.editor.files.FileChooser;
import dev.halfstep.editor.widget.Button;
import dev.halfstep.editor.widget.Theme;
import dev.halfstep.editor.widget.Widget;
import dev.halfstep.parameter.Parameter;
import java.awt.Color;
import java.awt.Graphics2D;
import java.util.List;

/** The cabinet's switch and its file, beside a loudspeaker. */
final class CabinetSection extends Widget {
  static final double WIDTH = 320;
  private static final double LEFT = 100;
  private static final double ROW = 26;

  private final ControlFactory factory;
  private final FileChooser chooser;

  CabinetSection(ControlFactory factory, FileChooser chooser, Button tone) {
    super("Cabinet section", Role.PANEL);
    this.factory = factory;
    this.chooser = chooser;
    add(factory.toggle(Parameter.CABINET, "Cabinet"), LEFT, 12, 80, ROW);
    add(tone, LEFT + 84, 12, 56, ROW);
    add(chooser.stepper("Previous cabinet", -1), WIDTH - 76, 12, 30, ROW);
    add(chooser.stepper("Next cabinet", 1), WIDTH - 42, 12, 30, ROW);
    add(chooser.list(), LEFT, 46, WIDTH - LEFT - 12, ROW);
  }

  private boolean isOn() {
    return factory.settings().isOn(Parameter.CABINET) && !factory.settings().isOn(Parameter.BYPASS);
  }

  @Override
  public String reading() {
    return chooser.current().remark();
  }

  @Override
  protected void refresh() {
    chooser.list().setHint(chooser.current().reference());
  }

  @Override
  protected Object renderKey() {
    return List.of(isOn(), reading());
  }

  @Override
  protected void draw(Graphics2D g) {
    Theme.plate(g, width(), height(), Theme.PLATE);
    double x = LEFT / 2;
    double y = height() / 2;
    Theme.shade(g, Theme.circle(x, y, 38), new Color(0x4a4e58), new Color(0x15171b));
    Theme.shade(g, Theme.circle(x, y, 33), new Color(0x0c0d10), new Color(0x30343d));
    for (double radius : new double[] {30, 26, 20}) {
      Theme.stroke(g, Theme.circle(x, y, radius), Theme.alpha(Color.BLACK, 0.45), 1);
    }
    Color cap = isOn() ? Theme.ACCENT : Theme.EDGE;
    Theme.shade(g, Theme.circle(x, y, 11), cap, Theme.mix(cap, Color.BLACK, 0.55));
    String remark = Theme.shorten(reading(), Theme.plain(11), WIDTH - LEFT - 12);
    Theme.text(g, remark, Theme.plain(11), Theme.ACCENT, LEFT + 1, 88, 0);
  }
}
