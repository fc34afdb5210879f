package dev.halfstep.preset.selection;

import dev.halfstep.preset.Preset;
import dev.halfstep.preset.library.PresetLibrary;
import dev.halfstep.support.FileStamps;
import dev.halfstep.support.FolderLock;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Tells a selection of the presets that another process has renamed. A program number stays with
 * its preset, so those are the numbers that have a new name.
 */
public final class RenameWatcher {
  private final PresetSelection selection;
  private final PresetLibrary library;
  private Map<Integer, String> names;
  private String stamp = "";

  /** Starts from the names that some program numbers had. */
  public RenameWatcher(PresetSelection selection, Map<Integer, String> names) {
    this.selection = selection;
    library = selection.library();
    this.names = names;
  }

  /** Looks, if the folder has changed. Call it often, from one thread. */
  public synchronized void poll() {
    String now = FileStamps.of(library.folder());
    if (now.equals(stamp) || !Files.isDirectory(library.folder())) {
      return;
    }
    stamp = now;
    Map<Integer, String> before = names;
    // Under the lock no rename is half done.
    names = FolderLock.get(library.settingsFolder(), this::read);
    before.forEach(
        (number, old) -> {
          String name = names.get(number);
          if (name != null && !names.containsValue(old) && !before.containsValue(name)) {
            selection.noteRenamed(old, name);
          }
        });
  }

  private Map<Integer, String> read() {
    Map<Integer, String> found = new HashMap<>();
    library
        .bankZero(toldByTheList -> {})
        .forEach((number, preset) -> found.put(number, preset.name()));
    return found;
  }

  /** Returns the program number that a preset had at the last look, or -1. */
  public synchronized int programOf(@Nullable Preset preset) {
    return names.entrySet().stream()
        .filter(each -> preset != null && each.getValue().equals(preset.name()))
        .mapToInt(Map.Entry::getKey)
        .findAny()
        .orElse(-1);
  }
}
