package dev.halfstep.host.render;

import dev.halfstep.plugin.Controls;
import dev.halfstep.preset.Assignment;
import dev.halfstep.preset.Parameter;
import dev.halfstep.preset.Preset;
import dev.halfstep.store.PresetLibrary;
import java.util.function.Consumer;

/**
 * What a line such as {@code clipper.drive=30} or {@code preset=crunch} does to the controls.
 *
 * @param key the key, or {@code preset}
 * @param action the change itself
 */
public record Change(String key, Consumer<Controls> action) {
  /** Reads and checks a line. */
  public static Change parse(String text, PresetLibrary library) {
    Assignment assignment = Assignment.parse(text);
    if (assignment.key().equals("preset")) {
      Preset preset = library.find(assignment.value());
      return new Change(assignment.key(), controls -> controls.load(preset::applyTo));
    }
    Parameter parameter = Parameter.named(assignment.key());
    double value = parameter.parse(assignment.value());
    return new Change(parameter.key(), controls -> controls.set(parameter, value));
  }
}
