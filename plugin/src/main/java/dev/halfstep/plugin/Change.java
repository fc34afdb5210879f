package dev.halfstep.plugin;

import dev.halfstep.asset.Asset;
import dev.halfstep.asset.FileKey;
import dev.halfstep.parameter.Assignment;
import dev.halfstep.parameter.Parameter;
import dev.halfstep.parameter.Slot;
import dev.halfstep.preset.Preset;
import dev.halfstep.preset.Settings;
import dev.halfstep.preset.library.PresetLibrary;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/**
 * What a line such as {@code clipper.drive=30} or {@code preset=crunch} does to the controls.
 *
 * @param key the key, or {@code preset}
 * @param action the change itself
 * @param files those that it sets
 */
public record Change(String key, Consumer<Controls> action, List<FileKey> files) {
  /** Reads and checks a line, and the files that it names. */
  public static Change parse(String text, PresetLibrary library, Consumer<String> warn) {
    Assignment assignment = Assignment.parse(text);
    if (assignment.key().equals("preset")) {
      Preset preset = library.complete(library.find(assignment.value()), warn);
      return new Change("preset", controls -> controls.load(preset::applyTo), preset.files());
    }
    FileKey key = FileKey.named(assignment.key()).orElse(null);
    if (key != null) {
      Asset file = library.files().readTyped(key, assignment.value());
      return new Change(
          key.key(),
          controls -> controls.load(now -> now.choosing(key, file, Set.of())),
          List.of(key));
    }
    if (Slot.ofControlKey(assignment.key()).isPresent()) {
      return new Change(assignment.key(), controls -> setByName(controls, assignment), List.of());
    }
    Parameter parameter = Parameter.named(assignment.key());
    double value = parameter.parse(assignment.value());
    return new Change(parameter.key(), controls -> controls.set(parameter, value), List.of());
  }

  /** The name is looked up in the circuit that is there by then. */
  private static void setByName(Controls controls, Assignment assignment) {
    Settings now = controls.settings();
    Parameter knob = now.parameter(assignment.key());
    controls.set(knob, now.with(assignment).get(knob));
  }

  /** Makes the change, and says what the user should know about its files. */
  public void applyTo(Controls controls, Consumer<String> warn) {
    action.accept(controls);
    files.forEach(file -> remarkOn(file, controls.settings()).ifPresent(warn));
  }

  /** Returns what the user should know about a file that has just been chosen. */
  public static Optional<String> remarkOn(FileKey key, Settings settings) {
    Asset file = settings.get(key);
    String unheard =
        key.isHeard(settings)
            ? ""
            : settings.isOn(key.footswitch())
                ? "not heard while " + key.share().key() + " is 0"
                : "not heard until " + key.footswitch().key() + "=on";
    String between = file.remark().isEmpty() || unheard.isEmpty() ? "" : ", and ";
    return Optional.of(file.remark() + between + unheard)
        .filter(remark -> !remark.isEmpty())
        .map(remark -> "the " + key.noun() + " " + file.title() + ": " + remark);
  }
}
