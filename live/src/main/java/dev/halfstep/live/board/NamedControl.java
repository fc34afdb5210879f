package dev.halfstep.live.board;

import dev.halfstep.asset.FileKey;
import dev.halfstep.asset.SlotControl;
import dev.halfstep.parameter.Learnable;
import dev.halfstep.parameter.Parameter;
import dev.halfstep.parameter.Range;
import dev.halfstep.parameter.Slot;
import dev.halfstep.preset.Settings;
import dev.halfstep.support.Spelling;
import java.util.Optional;

/**
 * A circuit's control by its name, whichever knob of the slot that is on. Its range is in the
 * control's own units, and so stays text until the circuit is there.
 *
 * @param key such as {@code custom.knob.gain}, folded
 * @param heel nothing for the whole range
 */
record NamedControl(Slot slot, String key, String heel, String toe) implements Learnable {
  /** Returns a mapping with a knob replaced by its control, if a line can hold that one's name. */
  static Mapping naming(Mapping mapping, Settings sound) {
    return Parameter.SLOTS.stream()
        .filter(slot -> mapping.target() instanceof Parameter knob && slot.knobs().contains(knob))
        .flatMap(slot -> SlotControl.of(slot, sound.get(FileKey.of(slot))).stream())
        .filter(control -> control.parameter().equals(mapping.target()))
        .map(control -> new Mapping(of(control, mapping), mapping.toggles()))
        .filter(named -> named.text().matches("[^#;\"]*"))
        .filter(named -> named.in(sound).map(Mapping::target).equals(Optional.of(mapping.target())))
        .findAny()
        .orElse(mapping);
  }

  private static NamedControl of(SlotControl control, Mapping mapping) {
    Range range = control.range();
    return new NamedControl(
        control.slot(),
        Spelling.fold(control.key()),
        mapping.isWhole() ? "" : range.format(control.valueAt(mapping.heel())),
        mapping.isWhole() ? "" : range.format(control.valueAt(mapping.toe())));
  }

  /** Returns a mapping of its knob, if the sound has the control. */
  Optional<Mapping> in(Settings sound, boolean toggles) {
    return SlotControl.find(slot, sound.get(FileKey.of(slot)), key)
        .map(
            control -> {
              Mapping whole = new Mapping(control.parameter(), toggles);
              return heel.isEmpty()
                  ? whole
                  : whole.between(control.parse(heel), control.parse(toe));
            });
  }

  @Override
  public String title() {
    return key;
  }
}
