package dev.halfstep.preset;

import dev.halfstep.method.Method;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** The presets that come with Halfstep. */
public final class FactoryPresets {
  /** The sounds, then a solver preset for each method. A preset's place is its program number. */
  public static final List<Preset> ALL = load();

  private FactoryPresets() {}

  private static List<Preset> load() {
    try (InputStream in =
        Objects.requireNonNull(FactoryPresets.class.getResourceAsStream("factory.txt"))) {
      return Arrays.stream(PlainText.decode(in.readAllBytes()).split("(?m)^(?=name =)"))
          .skip(1)
          .map(text -> PresetText.parse(text, "factory.txt", ""))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the solver preset of a method. */
  public static Preset solver(Method method) {
    return ALL.stream()
        .filter(
            preset -> preset.kind() == Preset.Kind.SOLVER && preset.settings().method() == method)
        .findFirst()
        .orElseThrow();
  }
}
