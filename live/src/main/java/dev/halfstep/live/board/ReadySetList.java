package dev.halfstep.live.board;

import dev.halfstep.asset.Asset;
import dev.halfstep.asset.Circuits;
import dev.halfstep.asset.FileKey;
import dev.halfstep.parameter.Parameter;
import dev.halfstep.plugin.Controls;
import dev.halfstep.preset.Preset;
import dev.halfstep.preset.Settings;
import dev.halfstep.preset.library.PresetLibrary;
import dev.halfstep.preset.library.SetList;
import dev.halfstep.preset.selection.PresetSelection;
import dev.halfstep.support.FileStamps;
import dev.halfstep.support.UserException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The set list, with each of its sounds read, compiled and warmed up ahead. One thread keeps it up
 * to date, and any but audio's may read it.
 */
public final class ReadySetList {
  /**
   * An entry, and how far it has come.
   *
   * @param preset with its files read, once it is ready
   * @param fault why it cannot be played, or nothing
   * @param shortfall why there is no time to play it in full, or nothing
   */
  public record Sound(
      SetList.Entry entry, @Nullable Preset preset, String fault, String shortfall) {
    /** Creates one that has not been found too heavy. */
    public Sound(SetList.Entry entry, @Nullable Preset preset, String fault) {
      this(entry, preset, fault, "");
    }

    /** Returns whether it would play at once, and as it was saved. */
    public boolean isReady() {
      return preset != null && shortfall.isEmpty();
    }

    private Sound at(SetList.Entry place) {
      return new Sound(place, preset, fault, shortfall);
    }
  }

  private final PresetSelection presets;
  private final PresetLibrary library;
  private final Controls controls;
  private final Consumer<String> say;
  private volatile List<Sound> sounds = List.of();
  private Set<String> told = Set.of();
  private List<String> toldHeavy = List.of();
  private List<Path> sources = List.of();
  private String stamps = "";

  /** Knows the entries at once. They are made ready by {@link #poll}. */
  public ReadySetList(PresetSelection presets, Controls controls, Consumer<String> say) {
    this.presets = presets;
    library = presets.library();
    this.controls = controls;
    this.say = say;
    readEntries(toldByPoll -> {});
  }

  /** Returns them in order. */
  public List<Sound> sounds() {
    return sounds;
  }

  /** Returns whether any is still on its way. */
  public boolean isLoading() {
    return sounds.stream().anyMatch(sound -> sound.preset == null && sound.fault.isEmpty());
  }

  /** Changes the file, and shows that at once. */
  public void edit(Consumer<SetList> change) {
    change.accept(library.setList());
    readEntries(toldByPoll -> {});
  }

  private synchronized void readEntries(Consumer<String> warn) {
    try {
      sounds = library.setList().read(warn).stream().map(this::asKnown).toList();
    } catch (UserException unreadable) {
      warn.accept(String.valueOf(unreadable.getMessage()));
    }
  }

  private Sound asKnown(SetList.Entry entry) {
    return sounds.stream()
        .filter(known -> known.entry.preset().equals(entry.preset()))
        .findAny()
        .map(known -> known.at(entry))
        .orElse(new Sound(entry, null, ""));
  }

  /**
   * Reads all again if the list, a preset or one of their files has changed, which may take
   * seconds. Then it looks which sounds there is time for.
   */
  public void poll() {
    boolean wasLoading = false;
    if (stamps.isEmpty() || !stamps.equals(FileStamps.of(sources))) {
      wasLoading = readAgain();
    } else {
      Map<String, Sound> known = new HashMap<>();
      sounds.forEach(sound -> known.put(sound.entry.preset(), sound));
      publish(forecast(known));
    }
    tellReadiness(wasLoading);
  }

  /** Says how many are ready when they have loaded, and whenever more or fewer are too heavy. */
  private void tellReadiness(boolean wasLoading) {
    List<Sound> now = sounds;
    List<String> heavy =
        now.stream()
            .filter(sound -> !sound.shortfall.isEmpty())
            .map(sound -> sound.entry.preset())
            .toList();
    if (wasLoading || !heavy.equals(toldHeavy)) {
      String count = now.stream().filter(Sound::isReady).count() + " of " + now.size() + " sounds";
      say.accept(
          heavy.isEmpty()
              ? "The set list is ready: " + count
              : "The set list has "
                  + count
                  + " ready; too heavy to play in full: "
                  + String.join(", ", heavy));
    }
    toldHeavy = heavy;
  }

  private Map<String, Sound> forecast(Map<String, Sound> known) {
    known.replaceAll(
        (name, sound) ->
            sound.preset == null
                ? sound
                : new Sound(sound.entry, sound.preset, "", shortfall(sound.preset)));
    return known;
  }

  private String shortfall(Preset preset) {
    return controls.shortfall(
        presets.applied(preset, controls.settings()).with(Parameter.LISTEN, 0));
  }

  /** Returns whether any sound was still on its way. */
  private boolean readAgain() {
    Map<Path, String> seen = new LinkedHashMap<>();
    Consumer<Path> watch = path -> seen.computeIfAbsent(path, FileStamps::of);
    Set<String> faults = new LinkedHashSet<>();
    List.of(library.setList().file(), library.folder()).forEach(watch);
    readEntries(faults::add);
    boolean wasLoading = isLoading();
    Map<String, Sound> fresh = new HashMap<>();
    for (Sound sound : sounds) {
      fresh.computeIfAbsent(sound.entry.preset(), name -> prepare(sound.entry, watch, faults::add));
    }
    controls.keepReady(
        fresh.values().stream()
            .flatMap(sound -> Stream.ofNullable(sound.preset))
            .map(Preset::settings)
            .toList());
    publish(forecast(fresh));
    sources = List.copyOf(seen.keySet());
    stamps = String.join("\n", seen.values());
    faults.stream().filter(fault -> !told.contains(fault)).forEach(say);
    told = faults;
    return wasLoading;
  }

  private synchronized void publish(Map<String, Sound> fresh) {
    sounds =
        sounds.stream()
            .map(sound -> fresh.getOrDefault(sound.entry.preset(), sound).at(sound.entry))
            .toList();
  }

  private Sound prepare(SetList.Entry entry, Consumer<Path> watch, Consumer<String> warn) {
    try {
      library.fileNamed(entry.preset()).ifPresent(watch);
      Preset named = library.named(entry.preset());
      library.pathsOf(named).forEach(watch);
      Preset whole = reusingFiles(library.complete(named, warn, watch));
      whole
          .circuits()
          .forEach(key -> Circuits.compile(whole.settings().get(key)).timer().awaitOptimised());
      return new Sound(entry, whole, "");
    } catch (UserException e) {
      warn.accept(
          "Program " + entry.program() + " of the set list cannot be played: " + e.getMessage());
      return new Sound(entry, null, String.valueOf(e.getMessage()));
    }
  }

  /** A circuit stays compiled for as long as the very object lives that it was compiled from. */
  private Preset reusingFiles(Preset preset) {
    Settings settings = preset.settings();
    for (FileKey key : preset.files()) {
      Asset file = settings.get(key);
      settings =
          settings.with(
              key,
              sounds.stream()
                  .flatMap(sound -> Stream.ofNullable(sound.preset))
                  .map(known -> known.settings().get(key))
                  .filter(file::equals)
                  .findAny()
                  .orElse(file));
    }
    return preset.with(settings);
  }
}
