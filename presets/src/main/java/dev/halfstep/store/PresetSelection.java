package dev.halfstep.store;

import dev.halfstep.preset.Adjustable;
import dev.halfstep.preset.FactoryPresets;
import dev.halfstep.preset.Preset;
import dev.halfstep.preset.PresetText;
import dev.halfstep.preset.Settings;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Which preset is loaded, and the other half of an A/B comparison. Any thread but audio's. */
public final class PresetSelection {
  private final Adjustable controls;
  private final PresetLibrary library;
  private @Nullable Preset current;
  private @Nullable Preset otherPreset;
  private @Nullable Settings other;
  private boolean onB;

  /** Starts with the preset that the settings equal, if there is one. */
  public PresetSelection(Adjustable controls, PresetLibrary library) {
    this.controls = controls;
    this.library = library;
    current =
        presets().stream()
            .filter(preset -> preset.kind() == Preset.Kind.SOUND && holds(preset))
            .findFirst()
            .orElse(null);
  }

  /** Returns the library. */
  public PresetLibrary library() {
    return library;
  }

  /** Returns the presets, in the order of their program numbers. */
  public List<Preset> presets() {
    return library.all(unreadable -> {});
  }

  /** Fades to a preset. */
  public synchronized void load(Preset preset) {
    controls.load(preset::applyTo);
    current = preset;
  }

  /** Fades to the preset with a number, if there is one. Only the user's own are read from disk. */
  public void loadProgram(int number) {
    List<Preset> presets = number < FactoryPresets.ALL.size() ? FactoryPresets.ALL : presets();
    if (number < presets.size()) {
      load(presets.get(number));
    }
  }

  /** Loads the preset so many places from the present one. */
  public synchronized void step(int places) {
    List<Preset> presets = presets();
    int index = current == null ? Math.min(0, -places) : presets.indexOf(current);
    load(presets.get(Math.floorMod(index + places, presets.size())));
  }

  /** Saves the settings as a sound preset. */
  public synchronized void save(String name) {
    current =
        PresetText.read(
            library.save(new Preset(name, "", Preset.Kind.SOUND, controls.settings()), true));
  }

  /** Returns the preset's name, with a star if the settings have left it. */
  public synchronized String title() {
    return current == null ? "Untitled" : current.name() + (holds(current) ? "" : " *");
  }

  /** Returns whether B is heard. */
  public synchronized boolean isOnB() {
    return onB;
  }

  /** Swaps to A or B. B starts as a copy of A. */
  public synchronized void compare(boolean toB) {
    if (toB != onB) {
      Settings left = controls.settings();
      Preset leftPreset = current;
      if (other != null) {
        load(new Preset("", "", Preset.Kind.SOUND, other));
        current = otherPreset;
      }
      other = left;
      otherPreset = leftPreset;
      onB = toB;
    }
  }

  private boolean holds(Preset preset) {
    Settings settings = controls.settings();
    return preset.applyTo(settings).equals(settings);
  }
}
