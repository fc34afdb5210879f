package dev.halfstep.live.session;

import dev.halfstep.asset.Asset;
import dev.halfstep.asset.AssetLoader;
import dev.halfstep.asset.FileKey;
import dev.halfstep.preset.Adjustable;
import dev.halfstep.preset.Settings;
import dev.halfstep.support.UserException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * The cabinet and the circuit that were remembered, and cannot be read at the start. Each pedal
 * stays off until its file is back, unless the player has chosen otherwise by then.
 */
public final class AwaitedFiles {
  /** A file, and its share in the sound as it was remembered. */
  private record Awaited(Asset file, double share) {}

  private final AssetLoader library;
  private final Map<FileKey, Awaited> awaited = new LinkedHashMap<>();

  /** Takes the sound as the settings file names it, and as it could be read. */
  AwaitedFiles(AssetLoader library, Settings named, Settings read) {
    this.library = library;
    for (FileKey key : FileKey.ALL) {
      if (!named.get(key).isRead() && read.get(key).equals(key.initial())) {
        awaited.put(key, new Awaited(named.get(key), read.get(key.share())));
      }
    }
  }

  /**
   * Returns what was remembered with those pedals off, so that no other file plays in their place.
   */
  public LiveSettings switchedOff(LiveSettings stored) {
    Settings sound = stored.sound();
    for (FileKey key : awaited.keySet()) {
      sound = sound.with(key.share(), 0);
    }
    return new LiveSettings(
        stored.device(), stored.input(), sound, stored.midi(), stored.tuning(), stored.locked());
  }

  /** Returns a sentence on each file that is still awaited, or nothing. */
  String status() {
    return awaited.entrySet().stream()
        .map(
            each ->
                "The "
                    + each.getKey().noun()
                    + " "
                    + each.getValue().file().title()
                    + " cannot be read, and is off until it can.")
        .collect(Collectors.joining(" "));
  }

  /** Loads those that are back. Call it now and then, from one thread. */
  void poll(Adjustable effect, Consumer<String> say) {
    awaited.keySet().removeIf(key -> isChosenAnew(key, effect.settings()));
    awaited.entrySet().removeIf(each -> load(each.getKey(), each.getValue(), effect, say));
  }

  private static boolean isChosenAnew(FileKey key, Settings now) {
    return now.isOn(key.share()) || !now.get(key).equals(key.initial());
  }

  private boolean load(FileKey key, Awaited wanted, Adjustable effect, Consumer<String> say) {
    try {
      Asset file = library.read(key, wanted.file());
      if (key.isCircuit()) {
        effect.getReady(file, () -> true);
      }
      effect.load(
          now ->
              isChosenAnew(key, now) ? now : now.with(key, file).with(key.share(), wanted.share()));
      say.accept("The " + key.noun() + " " + file.title() + " is back");
      return true;
    } catch (UserException stillWrong) {
      return false;
    }
  }
}
