package dev.halfstep.preset.selection;

import dev.halfstep.asset.FileKey;
import dev.halfstep.parameter.Parameter;
import dev.halfstep.parameter.Range;
import dev.halfstep.preset.Adjustable;
import dev.halfstep.preset.Preset;
import dev.halfstep.preset.Settings;
import dev.halfstep.support.UserException;

/** Compares presets with what an effect plays now, and reads no file for that. */
record PresetMatch(Adjustable effect) {
  /** A DAW may keep a position in 32 bits. */
  private static final double SAME_POSITION = 1e-6;

  /** Returns a preset with the controls that it names looked up, if it has the present files. */
  Preset onPresentFiles(Preset preset) {
    try {
      return preset.controls().isEmpty() || !hasPresentFiles(preset)
          ? preset
          : preset.completed(withPresentFiles(preset), gone -> {});
    } catch (UserException toldWhenItIsLoaded) {
      return preset;
    }
  }

  private Settings withPresentFiles(Preset preset) {
    Settings settings = preset.settings();
    for (FileKey key : preset.files()) {
      settings = settings.with(key, effect.settings().get(key));
    }
    return settings;
  }

  private boolean hasPresentFiles(Preset preset) {
    return preset.files().stream()
        .allMatch(
            key ->
                effect
                    .settings()
                    .get(key)
                    .reference()
                    .equals(preset.settings().get(key).reference()));
  }

  /** Returns whether the settings are a preset's. With the lock, a sound may have any solver. */
  boolean holds(Preset given, boolean locked) {
    Preset preset = onPresentFiles(given);
    Settings now = effect.settings();
    boolean keepsSolver = locked && preset.kind() == Preset.Kind.SOUND;
    for (Parameter parameter : preset.kind().parameters()) {
      Range range = parameter.range();
      double has = now.get(parameter);
      double wants = preset.settings().get(parameter);
      if (has != wants
          && !preset.open().contains(parameter)
          && !(keepsSolver && Preset.Kind.SOLVER.parameters().contains(parameter))
          && Math.abs(range.position(has) - range.position(wants)) > SAME_POSITION) {
        return false;
      }
    }
    return hasPresentFiles(preset);
  }
}
