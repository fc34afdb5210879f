package dev.halfstep.preset.loading;

import dev.halfstep.asset.AssetLoader;
import dev.halfstep.asset.FileKey;
import dev.halfstep.preset.Adjustable;
import java.util.List;
import java.util.function.Consumer;

/** Swaps each slot's circuit for its file whenever that is saved. Not the audio thread. */
public final class CircuitWatcher {
  private final List<SlotWatcher> slots;

  /** Creates one, which tells of each swap and each mistake. */
  public CircuitWatcher(
      Adjustable effect, AssetLoader library, BackgroundLoader loader, Consumer<String> say) {
    slots =
        FileKey.CIRCUITS.stream()
            .map(key -> new SlotWatcher(key, effect, library, loader, say))
            .toList();
  }

  /** Returns what is wrong with a file as it was last saved, or nothing. Any thread. */
  public String complaint() {
    return slots.stream()
        .map(SlotWatcher::complaint)
        .filter(text -> !text.isEmpty())
        .findFirst()
        .orElse("");
  }

  /** Looks, if it is time to. Call it many times a second, from one thread. */
  public void poll() {
    slots.forEach(SlotWatcher::poll);
  }
}
