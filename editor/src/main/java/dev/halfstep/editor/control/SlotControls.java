package dev.halfstep.editor.control;

import dev.halfstep.asset.SlotControl;
import dev.halfstep.editor.widget.Widget;
import dev.halfstep.parameter.Parameter;
import dev.halfstep.parameter.Slot;
import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** A knob and a selector for each of a slot's controls, of which its circuit shows one or none. */
public final class SlotControls {
  private final List<Knob> knobs = new ArrayList<>();
  private final List<Selector> selectors = new ArrayList<>();

  /** Adds them to a widget. */
  public SlotControls(
      Slot slot, ControlFactory factory, Widget parent, Function<Parameter, Knob> addKnob) {
    for (Parameter knob : slot.knobs()) {
      knobs.add(addKnob.apply(knob));
      selectors.add(parent.add(factory.selector(knob), 0, 0, Knob.WIDTH, Knob.HEIGHT));
    }
  }

  /** Shows those of some controls, and returns them to be placed. */
  public List<Widget> show(List<SlotControl> controls) {
    knobs.forEach(knob -> knob.setVisible(false));
    selectors.forEach(selector -> selector.setVisible(false));
    List<Widget> shown = new ArrayList<>();
    for (int i = 0; i < controls.size(); i++) {
      SlotControl control = controls.get(i);
      if (control.control().isSwitch()) {
        selectors.get(i).relabel(control);
      } else {
        knobs.get(i).relabel(control);
      }
      shown.add(control.control().isSwitch() ? selectors.get(i) : knobs.get(i));
    }
    shown.forEach(widget -> widget.setVisible(true));
    return shown;
  }

  public void setInk(Color ink) {
    selectors.forEach(selector -> selector.setInk(ink));
  }
}
