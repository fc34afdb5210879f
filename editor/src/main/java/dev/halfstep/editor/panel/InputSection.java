package dev.halfstep.editor.panel;

import dev.halfstep.editor.control.ControlFactory;
import dev.halfstep.editor.effect.InputListener;
import dev.halfstep.editor.widget.Button;
import dev.halfstep.editor.widget.Theme;
import dev.halfstep.editor.widget.Widget;
import dev.halfstep.parameter.Parameter;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;

/** Input with the button that sets it and its high-pass, and the gate. */
final class InputSection extends Widget {
  static final double WIDTH = 104;
  private static final double SIDE = 14;
  private static final double ROW = 20;

  private final InputListener listener;

  InputSection(ControlFactory factory, InputListener listener) {
    super("Input and gate", Role.PANEL);
    this.listener = listener;
    factory.knob(this, Parameter.INPUT, Theme.TEXT, Theme.ACCENT, WIDTH / 2, 4);
    Button set = new Button("Set Input", "Set", listener::isActive, listener::toggle);
    set.setHint(
        "Press, then play hard for five seconds. It brings your peaks to the meter's mark.");
    add(set, SIDE, 100, 36, ROW);
    add(factory.toggle(Parameter.INPUT_HIGHPASS, "HPF"), WIDTH - SIDE - 37, 100, 37, ROW);
    add(factory.toggle(Parameter.GATE, "Gate"), SIDE, 135, WIDTH - 2 * SIDE, ROW);
    factory.knob(this, Parameter.GATE_THRESHOLD, Theme.TEXT, Theme.ACCENT, WIDTH / 2, 159);
    factory.knob(this, Parameter.GATE_RELEASE, Theme.TEXT, Theme.ACCENT, WIDTH / 2, 254);
  }

  @Override
  protected void refresh() {
    listener.poll();
  }

  @Override
  protected void draw(Graphics2D g) {
    Theme.plate(g, width(), height(), Theme.PLATE);
    Theme.stroke(g, new Line2D.Double(8, 127.5, WIDTH - 8, 127.5), Theme.LINE, 1);
  }
}
