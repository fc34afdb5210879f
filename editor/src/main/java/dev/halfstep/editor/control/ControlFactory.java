package dev.halfstep.editor.control;

import dev.halfstep.editor.effect.DisplaySignals;
import dev.halfstep.editor.effect.Effect;
import dev.halfstep.editor.widget.Button;
import dev.halfstep.editor.widget.Clickable;
import dev.halfstep.editor.widget.Dropdown;
import dev.halfstep.editor.widget.Menu;
import dev.halfstep.editor.widget.Widget;
import dev.halfstep.parameter.Parameter;
import dev.halfstep.preset.Settings;
import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Makes the control for a row of the parameter table. */
public final class ControlFactory {
  private static final double GAP = 2;

  private final Effect effect;
  private final WheelGesture wheelGesture;

  public ControlFactory(Effect effect, WheelGesture wheelGesture) {
    this.wheelGesture = wheelGesture;
    this.effect = effect;
  }

  public Settings settings() {
    return effect.settings();
  }

  public DisplaySignals signals() {
    return effect.signals();
  }

  private int index(Parameter parameter) {
    return (int) settings().get(parameter);
  }

  /** Adds a knob, by its top and its middle. */
  public Knob knob(
      Widget parent, Parameter parameter, Color ink, Color arc, double middle, double top) {
    Knob knob = new Knob(parameter, effect, wheelGesture, ink, arc);
    return parent.add(knob, middle - Knob.WIDTH / 2, top, Knob.WIDTH, Knob.HEIGHT);
  }

  Selector selector(Parameter parameter) {
    return new Selector(parameter, effect);
  }

  /** Returns a footswitch, which fits itself to the width that it is given. */
  public Widget footswitch(Parameter parameter, Color lamp) {
    return bound(
        new Footswitch(
            parameter.title(), lamp, () -> settings().isOn(parameter), () -> flip(parameter)),
        parameter);
  }

  /** Adds a footswitch, by its top and its middle. */
  public Widget footswitch(
      Widget parent, Parameter parameter, Color lamp, double middle, double top) {

    return parent.add(
        footswitch(parameter, lamp),
        middle - Footswitch.WIDTH / 2,
        top,
        Footswitch.WIDTH,
        Footswitch.HEIGHT);
  }

  /** Returns a button that is lit while a switch is on. */
  public Button toggle(Parameter parameter, String text) {
    return bound(
        new Button(
            parameter.title(), text, () -> settings().isOn(parameter), () -> flip(parameter)),
        parameter);
  }

  private void flip(Parameter parameter) {
    effect.edit(parameter, 1 - index(parameter));
  }

  /** Returns a button that opens a list. The arrow keys step through it while it is closed. */
  public Dropdown menu(Parameter parameter, IntFunction<String> title, IntFunction<String> hint) {
    int last = (int) parameter.range().max();
    Dropdown dropdown =
        new Dropdown(
            parameter.title(),
            () -> title.apply(index(parameter)),
            () ->
                IntStream.rangeClosed(0, last)
                    .mapToObj(
                        i ->
                            new Menu.Item(
                                title.apply(i),
                                hint.apply(i),
                                i == index(parameter),
                                () -> effect.edit(parameter, i)))
                    .toList(),
            places ->
                effect.edit(parameter, Math.max(0, Math.min(last, index(parameter) + places))));
    return bound(dropdown, parameter);
  }

  /** Adds a button for each entry of a short list, side by side in an area. */
  public List<Button> buttons(
      Widget parent, Parameter parameter, Button.Style style, Rectangle2D area) {
    int count = (int) parameter.range().max() + 1;
    List<Button> buttons = new ArrayList<>();
    double pitch = (area.getWidth() + GAP) / count;
    for (int i = 0; i < count; i++) {
      int own = i;
      String text = parameter.range().display(i);
      Button button =
          new Button(
              parameter.title() + " " + text,
              text,
              () -> index(parameter) == own,
              () -> effect.edit(parameter, own));
      button.setStyle(style);
      buttons.add(button);
      parent.add(
          bound(button, parameter),
          area.getX() + i * pitch,
          area.getY(),
          pitch - GAP,
          area.getHeight());
    }
    return buttons;
  }

  public Dropdown methods() {
    return bound(MethodMenu.create(effect), Parameter.METHOD);
  }

  private <T extends Clickable> T bound(T control, Parameter parameter) {
    control.setHint(HelpTexts.of(parameter));
    return effect.learnable(control, parameter);
  }
}
