package dev.halfstep.plugin;

import dev.halfstep.preset.Adjustable;
import dev.halfstep.preset.Parameter;
import dev.halfstep.preset.Settings;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.UnaryOperator;

/**
 * The settings as other threads hand them to the audio thread. A change swaps one immutable
 * snapshot for another, so the audio thread neither waits nor sees half a preset. Any thread.
 */
public final class Controls implements Adjustable {
  /** Settings, and how many presets were loaded on the way to them. */
  record Snapshot(Settings settings, int loads) {}

  private final AtomicReference<Snapshot> snapshot;

  /** Starts at the given settings. */
  public Controls(Settings settings) {
    snapshot = new AtomicReference<>(new Snapshot(settings, 0));
  }

  @Override
  public Settings settings() {
    return snapshot().settings();
  }

  /** Changes one parameter. */
  public void set(Parameter parameter, double value) {
    snapshot.updateAndGet(old -> new Snapshot(old.settings().with(parameter, value), old.loads()));
  }

  @Override
  public void load(UnaryOperator<Settings> change) {
    snapshot.updateAndGet(old -> new Snapshot(change.apply(old.settings()), old.loads() + 1));
  }

  Snapshot snapshot() {
    return Objects.requireNonNull(snapshot.get());
  }
}
