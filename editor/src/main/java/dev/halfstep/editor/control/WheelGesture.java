package dev.halfstep.editor.control;

import dev.halfstep.editor.effect.Effect;
import dev.halfstep.editor.widget.Widget;
import dev.halfstep.parameter.Parameter;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Joins the notches of the wheel and the presses of a key into one gesture, which ends a little
 * after the last. A DAW in Touch mode writes nothing for a gesture that ends as it begins.
 */
public final class WheelGesture {
  private static final long HOLD_NANOS = TimeUnit.MILLISECONDS.toNanos(500);

  private record Gesture(Parameter parameter, Widget control, long lastNanos) {}

  private final Effect effect;
  private @Nullable Gesture open;

  public WheelGesture(Effect effect) {
    this.effect = effect;
  }

  void set(Parameter parameter, double value, Widget control) {
    if (open == null || open.parameter() != parameter) {
      finish();
      effect.begin(parameter);
    }
    open = new Gesture(parameter, control, System.nanoTime());
    effect.set(parameter, value);
  }

  /** Ends the gesture if it is time, or if the user has left the control. Before each frame. */
  public void refresh() {
    if (open != null
        && (System.nanoTime() - open.lastNanos() > HOLD_NANOS
            || !(open.control().isHovered() || open.control().isFocused()))) {
      finish();
    }
  }

  void finish() {
    if (open != null) {
      effect.end(open.parameter());
      open = null;
    }
  }
}
