package dev.halfstep.live.board;

import dev.halfstep.parameter.Parameter;
import dev.halfstep.parameter.Quantity;
import dev.halfstep.preset.Settings;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Where each MIDI controller stands, as far as it has been heard. Any thread but audio's. */
final class Positions {
  /** The highest value that a controller sends. */
  static final int TOP = 127;

  private final Map<Integer, Integer> values = new ConcurrentHashMap<>();

  /** Those that have sent a value between the ends, which a footswitch never does. */
  private final Set<Integer> swept = ConcurrentHashMap.newKeySet();

  void note(int controller, int value) {
    values.put(controller, value);
    if (value % TOP != 0) {
      swept.add(controller);
    }
  }

  /** Returns a controller's last value, or 0. */
  int of(int controller) {
    return values.getOrDefault(controller, 0);
  }

  /** Returns a sound with the values that the expression pedals give it where they stand. */
  Settings applyTo(Settings sound, List<Mappings.Active> mappings) {
    Settings result = sound;
    for (Mappings.Active each : mappings) {
      int controller = each.binding().controller();
      if (each.mapping().target() instanceof Parameter parameter
          && !each.mapping().toggles()
          && isPedal(controller, mappings)) {
        double share = (double) of(controller) / TOP;
        result = result.with(parameter, each.mapping().valueAt(parameter.range(), share));
      }
    }
    return result;
  }

  /** One that has only been at its ends counts as a pedal if it works nothing but knobs. */
  private boolean isPedal(int controller, List<Mappings.Active> mappings) {
    return swept.contains(controller)
        || (values.containsKey(controller)
            && mappings.stream()
                .filter(each -> each.binding().controller() == controller)
                .allMatch(
                    each ->
                        each.mapping().target() instanceof Parameter knob
                            && knob.range() instanceof Quantity));
  }
}
