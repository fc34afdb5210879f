package dev.halfstep.host.board;

import dev.halfstep.plugin.Controls;
import dev.halfstep.preset.Choices;
import dev.halfstep.preset.Parameter;
import dev.halfstep.preset.Range;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Turns MIDI messages into presets and parameter changes, and learns which. Not the audio thread.
 */
public final class MidiMap {
  private static final int CONTROL_CHANGE = 0xb0;
  private static final int PROGRAM_CHANGE = 0xc0;
  private static final int TOP = 127;

  /** Controllers from here up are channel modes, such as all notes off. */
  private static final int FIRST_MODE = 120;

  private final Controls controls;
  private final PresetSelection presets;
  private final Map<Integer, Parameter> mappings;
  private final int[] last = new int[TOP + 1];
  private @Nullable Parameter learning;

  /** Starts with mappings from controller numbers. */
  public MidiMap(Controls controls, PresetSelection presets, Map<Integer, Parameter> mappings) {
    this.controls = controls;
    this.presets = presets;
    this.mappings = new TreeMap<>(mappings);
  }

  /** Returns the mappings. */
  public synchronized Map<Integer, Parameter> mappings() {
    return new TreeMap<>(mappings);
  }

  /** Gives a parameter to the next controller that moves; null stops waiting. */
  public synchronized void learn(@Nullable Parameter parameter) {
    learning = parameter;
  }

  /** Returns the parameter that waits for a controller. */
  public synchronized @Nullable Parameter learning() {
    return learning;
  }

  /** Takes a parameter's controller away. */
  public synchronized void forget(Parameter parameter) {
    mappings.values().remove(parameter);
  }

  /** Acts on a message from any channel: its status, then two data bytes, from the low byte up. */
  public synchronized void receive(int message) {
    int first = message >> 8 & TOP;
    if ((message & 0xf0) == PROGRAM_CHANGE) {
      presets.loadProgram(first);
    } else if ((message & 0xf0) == CONTROL_CHANGE && first < FIRST_MODE) {
      control(first, message >> 16 & TOP);
    }
  }

  private void control(int controller, int value) {
    if (learning != null) {
      forget(learning);
      mappings.put(controller, learning);
      learning = null;
    }
    Parameter parameter = mappings.get(controller);
    // A footswitch knows only the two ends, where a pedal passes through the values between.
    boolean footswitch = value % TOP == 0 && last[controller] % TOP == 0;
    last[controller] = value;
    if (parameter == null) {
      return;
    }
    Range range = parameter.range();
    if (!(footswitch && range instanceof Choices && range.max() > 1)) {
      controls.set(parameter, range.valueAt((double) value / TOP));
    } else if (value == TOP) {
      controls.set(parameter, (controls.settings().get(parameter) + 1) % (range.max() + 1));
    }
  }
}
