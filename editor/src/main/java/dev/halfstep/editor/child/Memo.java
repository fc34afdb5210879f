package dev.halfstep.editor.child;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.halfstep.preset.Preset;
import dev.halfstep.preset.PresetText;
import dev.halfstep.preset.Settings;
import dev.halfstep.store.Slots;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The slots as the plug-in's state holds them, which docs/architecture.md describes. */
final class Memo {
  private static final int FIELDS = 7;

  private Memo() {}

  static byte[] encode(Slots slots) {
    Settings other = slots.other();
    return String.join(
            "\0",
            slots.onB() ? "b" : "a",
            slots.locked() ? "locked" : "",
            name(slots.preset()),
            text(slots.preset()),
            name(slots.otherPreset()),
            text(slots.otherPreset()),
            text(other == null ? null : new Preset("", "", Preset.Kind.SOUND, other)))
        .getBytes(UTF_8);
  }

  private static String name(@Nullable Preset preset) {
    return preset == null ? "" : brief(preset.name());
  }

  /** A preset file may be far longer than a memo. */
  private static String brief(String text) {
    return text.substring(0, Math.min(text.length(), 500));
  }

  private static String text(@Nullable Preset preset) {
    return preset == null
        ? ""
        : PresetText.format(
            new Preset("", brief(preset.description()), preset.kind(), preset.settings()));
  }

  /** Missing fields are empty, and further ones are for later versions. */
  static Slots decode(byte[] bytes) {
    String[] fields = Arrays.copyOf(new String(bytes, UTF_8).split("\0", -1), FIELDS);
    Arrays.setAll(fields, i -> Objects.requireNonNullElse(fields[i], ""));
    Preset other = preset("", fields[6]);
    return new Slots(
        fields[0].equals("b"),
        fields[1].equals("locked"),
        preset(fields[2], fields[3]),
        other == null ? null : other.settings(),
        preset(fields[4], fields[5]));
  }

  private static @Nullable Preset preset(String name, String text) {
    return text.isEmpty() ? null : PresetText.parse(text, "the project's A/B slots", name);
  }
}
