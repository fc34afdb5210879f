package dev.halfstep.live.board;

import dev.halfstep.parameter.Choices;
import dev.halfstep.parameter.FootAction;
import dev.halfstep.parameter.Learnable;
import dev.halfstep.parameter.Parameter;
import dev.halfstep.parameter.Range;
import dev.halfstep.plugin.Controls;
import dev.halfstep.preset.Settings;
import dev.halfstep.preset.library.PresetManager;
import dev.halfstep.preset.selection.PresetSelection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Turns MIDI messages into presets, actions and parameter changes, and learns which. Not the audio
 * thread.
 */
public final class MidiMap implements PresetSelection.Listener {
  private static final int CONTROL_CHANGE = 0xb0;
  private static final int PROGRAM_CHANGE = 0xc0;
  private static final int TOP = Positions.TOP;

  /** Controllers from here up are channel modes, such as all notes off. */
  static final int FIRST_MODE = 120;

  /** Many controllers send these two before each program change. */
  private static final List<Integer> BANK_SELECT = List.of(0, 32);

  /** A switch that goes back this soon after Learn has met it is a momentary one. */
  private static final long RELEASE_NANOS = TimeUnit.MILLISECONDS.toNanos(1500);

  /** The first message of a controller that has just learnt a switch, and the switch before it. */
  private record FirstPress(
      int controller, Mapping mapping, int value, long nanos, double before) {}

  private final Controls controls;
  private final Switcher switcher;
  private final Mappings mappings;
  private final Positions positions = new Positions();
  private volatile int channel;
  private volatile @Nullable Learnable learning;
  private @Nullable FirstPress firstPress;

  /** Starts with a channel and mappings. Make it the listener of the presets. */
  public MidiMap(Controls controls, PresetSelection presets, Switcher switcher, MidiSetup setup) {
    this.controls = controls;
    this.switcher = switcher;
    channel = setup.channel();
    mappings = new Mappings(controls, presets, setup.mappings());
  }

  /** Returns the channel and the mappings as they are now. */
  public MidiSetup setup() {
    return new MidiSetup(channel, mappings.copy());
  }

  /** Returns the mappings, to be changed. */
  public Mappings mappings() {
    return mappings;
  }

  /** Listens to one channel, or to {@link MidiSetup#ALL}. */
  public void setChannel(int channel) {
    this.channel = channel;
  }

  /** Gives something to the next controller that moves; null stops waiting. */
  public void learn(@Nullable Learnable target) {
    learning = target;
  }

  /** Returns what waits for a controller. */
  public @Nullable Learnable learning() {
    return learning;
  }

  /**
   * Acts on a message: its status, then two data bytes, from the low byte up. A program that does
   * not exist or cannot be loaded is a {@link UserException}.
   */
  public void receive(int message) {
    receive(message, System.nanoTime());
  }

  synchronized void receive(int message, long nanos) {
    int first = message >> 8 & TOP;
    if (channel != MidiSetup.ALL && channel != (message & 0x0f) + 1) {
      return;
    }
    if ((message & 0xf0) == PROGRAM_CHANGE) {
      switcher.loadProgram(isInBankOne(), first);
    } else if (isControlChange(message) && first < FIRST_MODE) {
      int value = message >> 16 & TOP;
      int before = positions.of(first);
      positions.note(first, value);
      boolean usedUp =
          learning == null || BANK_SELECT.contains(first)
              ? tellKindOfSwitch(first, value, nanos)
              : learnFrom(first, value, nanos);
      if (!usedUp) {
        control(first, value, before);
      }
    }
  }

  /** Returns whether a message comes from a pedal, a knob or a switch. */
  public static boolean isControlChange(int message) {
    return (message & 0xf0) == CONTROL_CHANGE;
  }

  /** Controllers differ in which half of the number they send. Any other bank counts as 0. */
  private boolean isInBankOne() {
    int bank = 0;
    for (int controller : BANK_SELECT) {
      int sent = positions.of(controller);
      bank = Math.max(bank, sent == 0 || !mappings.of(controller).isEmpty() ? 0 : sent);
    }
    return bank == 1;
  }

  /**
   * Returns whether the message is used up. A parameter follows it at once, but an action does not.
   */
  private boolean learnFrom(int controller, int value, long nanos) {
    Learnable target = learning;
    if (target == null) {
      return false;
    }
    learning = null;
    Mapping mapping =
        mappings.learn(
            controller, new Mapping(target, target instanceof FootAction && value % TOP != 0));
    double before = target instanceof Parameter parameter ? controls.settings().get(parameter) : 0;
    firstPress =
        Mapping.isSwitch(target) && !mapping.toggles() && value % TOP == 0
            ? new FirstPress(controller, mapping, value, nanos, before)
            : null;
    return target instanceof FootAction;
  }

  /** Looks at the second message after Learn, and returns whether that is used up. */
  private boolean tellKindOfSwitch(int controller, int value, long nanos) {
    FirstPress press = firstPress;
    if (press == null || press.controller() != controller) {
      return false;
    }
    firstPress = null;
    if (!mappings.of(controller).contains(press.mapping())) {
      return false;
    }
    Learnable target = press.mapping().target();
    // Some switches send nothing on release, and so 127 twice running.
    boolean released = value == TOP - press.value() && nanos - press.nanos() < RELEASE_NANOS;
    if (released || (value == TOP && press.value() == TOP)) {
      mappings
          .of(controller)
          .forEach(each -> mappings.change(each.target(), old -> old.toggling(true)));
    }
    if (released && target instanceof Parameter parameter) {
      controls.set(parameter, 1 - press.before());
    }
    return released;
  }

  private void control(int controller, int value, int before) {
    List<Mapping> all = mappings.of(controller);
    // A footswitch knows only the two ends, where a pedal passes through the values between.
    boolean footswitch = value % TOP == 0 && before % TOP == 0;
    boolean pressed = value > TOP / 2 && (footswitch || before <= TOP / 2);
    Settings sound = controls.settings();
    Map<Parameter, Double> values = new LinkedHashMap<>();
    for (Mapping mapping : all) {
      if (mapping.target() instanceof Parameter parameter) {
        Range range = parameter.range();
        boolean steps = footswitch && range instanceof Choices && range.max() > 1;
        if (!mapping.toggles() && !steps) {
          values.put(parameter, mapping.valueAt(range, (double) value / TOP));
        } else if (pressed && mapping.toggles()) {
          values.put(parameter, isAtHeel(all, sound) ? mapping.toe() : mapping.heel());
        } else if (pressed) {
          values.put(parameter, mapping.after(sound.get(parameter)));
        }
      }
    }
    controls.set(values);
    for (Mapping mapping : all) {
      if (mapping.target() instanceof FootAction action
          && (pressed || (!mapping.toggles() && footswitch))) {
        switcher.perform(action);
      }
    }
  }

  /** All that one switch toggles goes the way of the first, so they never get out of step. */
  private static boolean isAtHeel(List<Mapping> all, Settings sound) {
    for (Mapping mapping : all) {
      if (mapping.toggles()
          && mapping.heel() != mapping.toe()
          && mapping.target() instanceof Parameter parameter) {
        return mapping.isAtHeel(parameter.range(), sound.get(parameter));
      }
    }
    return true;
  }

  @Override
  public void saved(String old, String name) {
    mappings.passOn(old, name, !old.equals(PresetSelection.UNTITLED));
  }

  @Override
  public void renamed(String old, String name) {
    mappings.passOn(old, name, false);
  }

  @Override
  public Settings loading(String name, Settings sound) {
    return positions.applyTo(sound, mappings.activeIn(PresetManager.keyOf(name), sound));
  }
}
