package dev.halfstep.preset.loading;

import dev.halfstep.asset.Asset;
import dev.halfstep.asset.AssetLoader;
import dev.halfstep.asset.Circuits;
import dev.halfstep.asset.FileKey;
import dev.halfstep.asset.SlotControl;
import dev.halfstep.netlist.network.CircuitControl;
import dev.halfstep.preset.Adjustable;
import dev.halfstep.preset.Settings;
import dev.halfstep.support.FileStamps;
import dev.halfstep.support.UserException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/**
 * Swaps one slot's circuit for its file whenever that, or one that it includes, is saved. It first
 * only takes note of them, so a project that is opened keeps its own copy. Not the audio thread.
 */
final class SlotWatcher {
  private static final long LOOK_NANOS = TimeUnit.MILLISECONDS.toNanos(200);

  private final FileKey key;
  private final Adjustable effect;
  private final AssetLoader library;
  private final BackgroundLoader loader;
  private final Consumer<String> say;
  private Asset watched;

  /** The stamp of each file when it was last read. The circuit's own comes first. */
  private volatile Map<Path, String> read = Map.of();

  /** Their stamps at the last look. */
  private String seen = "";

  private long lookedAt = System.nanoTime();
  private volatile String complaint = "";

  /** What the last reload gave. */
  private volatile Asset reloaded;

  /** Creates one, which tells of each swap and each mistake. */
  SlotWatcher(
      FileKey key,
      Adjustable effect,
      AssetLoader library,
      BackgroundLoader loader,
      Consumer<String> say) {
    this.key = key;
    watched = key.initial();
    reloaded = watched;
    this.loader = loader;
    this.effect = effect;
    this.library = library;
    this.say = say;
  }

  /** Returns what is wrong with the file as it was last saved, or nothing. Any thread. */
  String complaint() {
    return complaint;
  }

  /** Looks, if it is time to. Call it many times a second, from one thread. */
  void poll() {
    Asset chosen = effect.settings().get(key);
    if (chosen.equals(reloaded) && chosen.reference().equals(watched.reference())) {
      watched = chosen;
    }
    if (!chosen.equals(watched)) {
      watched = chosen;
      complaint = "";
      watch(find().isPresent() ? library.sourcesOf(key, watched) : Set.of());
    } else if (!read.isEmpty() && System.nanoTime() - lookedAt > LOOK_NANOS) {
      lookedAt = System.nanoTime();
      String before = seen;
      seen = stamps();
      // An editor may take a moment over saving, and the player's own choice goes first.
      boolean free = loader.loading(key).orElse(watched.title()).equals(watched.title());
      if (free && seen.equals(before) && !seen.equals(String.join("\n", read.values()))) {
        reload();
      }
    }
  }

  /** A path on a network may come from a stranger's project, and is not touched unasked. */
  private Optional<Path> find() {
    if (key.factory().contains(watched) || watched.reference().matches("[/\\\\]{2}.*")) {
      return Optional.empty();
    }
    try {
      return Optional.of(library.locate(key, watched).toAbsolutePath());
    } catch (UserException gone) {
      return Optional.empty();
    }
  }

  private void watch(Set<Path> sources) {
    Map<Path, String> stamps = new LinkedHashMap<>();
    sources.forEach(path -> stamps.put(path, FileStamps.of(path)));
    read = stamps;
  }

  private String stamps() {
    return FileStamps.of(read.keySet());
  }

  private void reload() {
    Asset old = watched;
    Path file = read.keySet().iterator().next();
    watch(read.keySet());
    loader.start(old.title(), List.of(key), () -> read(file, old), this::complain);
  }

  private BackgroundLoader.Reading read(Path file, Asset old) {
    Asset fresh = readAndWatch(file, old);
    List<CircuitControl> before = Circuits.decode(old).network().knobs();
    List<CircuitControl> after = Circuits.decode(fresh).network().knobs();
    return new BackgroundLoader.Reading(
        List.of(fresh),
        now -> {
          reloaded = fresh;
          return now.get(key).equals(old)
              ? withKnobs(now.choosing(key, fresh, Set.of()), after, now, before)
              : now;
        },
        () -> {
          complaint = "";
          say.accept(
              "Reloaded "
                  + fresh.title()
                  + (fresh.remark().isEmpty() ? "" : ": " + fresh.remark()));
        });
  }

  /** Even a reading that fails says which files to look at from now on. */
  private Asset readAndWatch(Path file, Asset old) {
    Map<Path, String> stamps = new LinkedHashMap<>(Map.of(file, FileStamps.of(file)));
    try {
      return library.read(
          key,
          Asset.unread(old.choices().after(file.toString())),
          path -> stamps.computeIfAbsent(path, FileStamps::of),
          options -> {});
    } finally {
      read = effect.settings().get(key).equals(old) ? stamps : read;
    }
  }

  private void complain(UserException error) {
    complaint = String.valueOf(error.getMessage());
    say.accept(complaint);
  }

  /** A knob stays where the player has the one of its name, unless the netlist has moved it. */
  private Settings withKnobs(
      Settings fresh, List<CircuitControl> after, Settings old, List<CircuitControl> before) {
    Settings result = fresh;
    for (int i = 0; i < after.size(); i++) {
      for (int j = 0; j < before.size(); j++) {
        if (after.get(i).name().equalsIgnoreCase(before.get(j).name())
            && after.get(i).position() == before.get(j).position()
            && SlotControl.rangeOf(after.get(i)).equals(SlotControl.rangeOf(before.get(j)))) {
          result = result.with(key.slot().knobs().get(i), old.get(key.slot().knobs().get(j)));
        }
      }
    }
    return result;
  }
}
