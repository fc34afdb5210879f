package dev.halfstep.cli.command;

import dev.halfstep.asset.Asset;
import dev.halfstep.asset.FileKey;
import dev.halfstep.parameter.Assignment;
import dev.halfstep.parameter.Parameter;
import dev.halfstep.plugin.Change;
import dev.halfstep.preset.Preset;
import dev.halfstep.preset.Settings;
import dev.halfstep.preset.library.PresetLibrary;
import dev.halfstep.support.UserException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that choose a sound. */
final class SoundOptions {
  @Option(
      names = "--preset",
      paramLabel = "NAME|FILE",
      completionCandidates = Names.Presets.class,
      description = "Start from a preset. Give it twice for a sound and then a solver.")
  private List<String> presets = new ArrayList<>();

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      completionCandidates = Names.Keys.class,
      description = "Set a parameter, after any preset. 'halfstep presets keys' lists them.")
  private List<String> assignments = new ArrayList<>();

  @Mixin private ChoiceOptions choices;

  private @Nullable Preset lastSound;

  /** The presets whose file is off and cannot be read. */
  private final Map<FileKey, Preset> unread = new LinkedHashMap<>();

  /** Returns the last sound preset that {@link #applyTo} has loaded, if any. */
  Optional<Preset> lastSound() {
    return Optional.ofNullable(lastSound);
  }

  /** Takes {@code input=auto} out of the flags, and returns whether it was there. */
  boolean takeAutomaticInput() {
    return assignments.removeIf(
        text ->
            Assignment.parse(text).key().equals(Parameter.INPUT.key())
                && Assignment.parse(text).value().equalsIgnoreCase("auto"));
  }

  boolean isGiven() {
    return !presets.isEmpty() || !assignments.isEmpty();
  }

  /** Returns the sound to save, which keeps the name of a file that is off and cannot be read. */
  Preset toSave(String name, Preset.Kind kind) {
    Preset preset = new Preset(name, "", kind, applyTo(Settings.DEFAULT));
    for (Map.Entry<FileKey, Preset> lost : unread.entrySet()) {
      preset = preset.keeping(lost.getKey(), lost.getValue());
    }
    return preset;
  }

  /**
   * Returns a preset with a pedal's switch as the flags have it, so that it is known whether its
   * file is needed.
   */
  private static Preset overridden(Preset preset, FileKey key, List<Assignment> flags) {
    Settings settings = preset.settings();
    for (Assignment flag : flags) {
      boolean switches = flag.key().equals(key.footswitch().key()) && !settings.get(key).isRead();
      settings = switches ? settings.with(flag) : settings;
    }
    return preset.with(settings);
  }

  private static boolean isLost(PresetLibrary library, FileKey key, Preset preset) {
    try {
      library.files().read(key, preset.settings().get(key));
      return false;
    } catch (UserException lost) {
      return true;
    }
  }

  /** Returns the given settings with the flags applied, and their files read. */
  Settings applyTo(Settings base) {
    PresetLibrary library = PresetLibrary.ofUser();
    List<Assignment> all = assignments.stream().map(Assignment::parse).toList();
    choices.requireOne(
        all.stream()
            .flatMap(each -> FileKey.named(each.key()).stream())
            .filter(FileKey::isCircuit)
            .distinct()
            .count());
    Map<FileKey, Asset> files = new LinkedHashMap<>();
    for (Assignment assignment : all) {
      FileKey.named(assignment.key())
          .ifPresent(
              key ->
                  files.put(
                      key,
                      library
                          .files()
                          .readTyped(
                              key,
                              key.isCircuit()
                                  ? choices.after(assignment.value())
                                  : assignment.value())));
    }
    Settings settings = base;
    Set<FileKey> replaced = new HashSet<>();
    for (String name : presets) {
      Preset preset = library.find(name);
      for (FileKey key : preset.files()) {
        preset = overridden(preset, key, all);
        if (files.containsKey(key) && isLost(library, key, preset)) {
          preset = preset.with(preset.settings().with(key, files.get(key)));
          replaced.add(key);
        }
      }
      Preset whole = library.complete(preset, Terminal::warn);
      settings = whole.applyTo(settings);
      lastSound = whole.kind() == Preset.Kind.SOUND ? whole : lastSound;
      for (FileKey key : preset.files()) {
        unread.remove(key);
        if (!whole.files().contains(key) && !files.containsKey(key)) {
          unread.put(key, preset);
        }
      }
    }
    // The files go first, since they set knobs that the other flags may give. One that takes the
    // place of a preset's lost file has the preset's knobs.
    for (Map.Entry<FileKey, Asset> file : files.entrySet()) {
      settings =
          replaced.contains(file.getKey())
              ? settings.with(file.getKey(), file.getValue())
              : settings.choosing(file.getKey(), file.getValue(), Set.of());
    }
    for (Assignment assignment : all) {
      settings = FileKey.named(assignment.key()).isPresent() ? settings : settings.with(assignment);
    }
    for (FileKey key : FileKey.ALL) {
      if (!settings.get(key).equals(base.get(key))) {
        Change.remarkOn(key, settings).ifPresent(Terminal::warn);
      }
    }
    return settings;
  }
}
