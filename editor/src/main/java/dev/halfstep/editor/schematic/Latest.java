package dev.halfstep.editor.schematic;

import dev.halfstep.support.Threads;
import dev.halfstep.support.UserException;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The result of slow work, which another thread does again whenever what it depends on has changed.
 */
final class Latest<K, V> {
  private final Function<K, V> work;
  private final Consumer<String> say;
  private @Nullable K begun;
  private volatile boolean busy;
  private volatile @Nullable V result;

  /** Takes the work, and whom to tell if that refuses. */
  Latest(Function<K, V> work, Consumer<String> say) {
    this.work = work;
    this.say = say;
  }

  /** Returns the newest result there is, which may be for an earlier key. From one thread. */
  Optional<V> get(K key) {
    if (!busy && !key.equals(begun)) {
      begun = key;
      busy = true;
      Threads.startDaemon("Halfstep schematic", () -> run(key));
    }
    return Optional.ofNullable(result);
  }

  private void run(K key) {
    try {
      result = work.apply(key);
    } catch (UserException | IllegalArgumentException e) {
      say.accept(String.valueOf(e.getMessage()));
    } finally {
      busy = false;
    }
  }
}
