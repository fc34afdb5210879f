package dev.halfstep.editor.effect;

import dev.halfstep.numeric.Decibels;
import dev.halfstep.parameter.Parameter;
import dev.halfstep.plugin.InputLevel;
import dev.halfstep.preset.Settings;
import java.util.function.Consumer;

/** Sets Input from a few seconds of playing. Any thread but audio's. */
public final class InputListener {

  private static final double PATIENCE_SECONDS = 15;
  private static final double LISTEN_SECONDS = 5;

  private enum State {
    IDLE,
    WAITING,
    LISTENING
  }

  private final Effect effect;
  private final Consumer<String> say;
  private State state = State.IDLE;
  private int since;

  /** Creates one that is not listening yet. */
  public InputListener(Effect effect, Consumer<String> say) {
    this.effect = effect;
    this.say = say;
  }

  /** Waits for playing. */
  public synchronized void start() {
    effect.signals().input.restartLevel();
    enter(State.WAITING, "Play as hard as you will, for five seconds.");
  }

  public synchronized void toggle() {
    if (isActive()) {
      enter(State.IDLE, "Input stays as it was.");
    } else {
      start();
    }
  }

  public synchronized boolean isActive() {
    return state != State.IDLE;
  }

  /** Follows the signal. Call it many times a second. */
  public synchronized void poll() {
    Tap tap = effect.signals().input;
    double seconds = (tap.frames() - since) / effect.signals().rate();
    if (state == State.WAITING && tap.level().hasPlaying()) {
      enter(State.LISTENING, "Listening: keep playing.");
    } else if (state == State.WAITING && seconds > PATIENCE_SECONDS) {
      enter(State.IDLE, "No playing was heard, so Input stays. Check the cable and the input.");
    } else if (state == State.LISTENING && seconds > LISTEN_SECONDS) {
      set(tap.level());
    }
  }

  private void set(InputLevel level) {
    Settings before = effect.settings();
    Settings wanted = level.applyTo(before);
    boolean filters =
        wanted.isOn(Parameter.INPUT_HIGHPASS) && !before.isOn(Parameter.INPUT_HIGHPASS);
    double gain = wanted.get(Parameter.INPUT);
    effect.edit(Parameter.INPUT, gain);
    if (filters) {
      effect.edit(Parameter.INPUT_HIGHPASS, 1);
    }
    String advice =
        level.isTooQuiet()
            ? " That is not enough: turn the interface up."
            : Decibels.of(level.peak()) > -0.1
                ? " Your peaks reach full scale: turn the interface down."
                : "";
    enter(
        State.IDLE,
        "Input is now "
            + Parameter.INPUT.range().display(gain)
            + "."
            + (filters ? " The input has an offset, so High-pass is now on." : "")
            + advice);
  }

  private void enter(State next, String message) {
    state = next;
    since = effect.signals().input.frames();
    say.accept(message);
  }
}
