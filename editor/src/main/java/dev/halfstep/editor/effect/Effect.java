package dev.halfstep.editor.effect;

import dev.halfstep.editor.widget.Clickable;
import dev.halfstep.editor.widget.Menu;
import dev.halfstep.parameter.Learnable;
import dev.halfstep.parameter.Parameter;
import dev.halfstep.preset.Adjustable;
import java.util.List;
import java.util.Set;

/** The effect as the panel sees it, in a live window or in a DAW. The panel's thread. */
public interface Effect extends Adjustable {
  /** Says that the user has taken hold of a parameter. */
  void begin(Parameter parameter);

  /** Changes a parameter that the user holds. */
  void set(Parameter parameter, double value);

  /** Says that the user has let go. */
  void end(Parameter parameter);

  /** Returns what goes in and comes out. */
  DisplaySignals signals();

  /** Returns what the user must know or do now, or nothing. */
  String alert();

  /** Returns more entries for a control's context menu. */
  List<Menu.Item> menu(Learnable target);

  /** Returns all that a MIDI controller works. */
  default Set<Learnable> mapped() {
    return Set.of();
  }

  /** Gives a control the menu and the mark of what it works, and returns it. */
  default <T extends Clickable> T learnable(T control, Learnable target) {
    control.setMenu(() -> menu(target));
    control.setMarked(() -> mapped().contains(target));
    return control;
  }

  /** Changes a parameter in one whole gesture. */
  default void edit(Parameter parameter, double value) {
    begin(parameter);
    set(parameter, value);
    end(parameter);
  }
}
