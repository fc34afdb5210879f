package dev.halfstep.plugin;

import dev.halfstep.asset.Asset;
import dev.halfstep.asset.Circuits;
import dev.halfstep.asset.FileKey;
import dev.halfstep.parameter.Fallback;
import dev.halfstep.parameter.Parameter;
import dev.halfstep.preset.Adjustable;
import dev.halfstep.preset.Settings;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The settings as other threads hand them to the audio thread. Each change gives a processor one
 * immutable offer of settings and stages, so the audio thread neither waits nor sees half a preset.
 * A thread that loads a new file also makes it ready to play, so that must not be the audio thread.
 *
 * <p>Making stages is slow, and is under this object's lock. Offering is quick, and is under that
 * of the set of factories, so a knob need not wait for a load.
 */
public final class Controls implements Adjustable {
  /** One for each processor that is still in use. */
  private final Set<StageFactory> factories = Collections.newSetFromMap(new WeakHashMap<>());

  private volatile Settings settings;

  /** That of the newest processor. */
  private @Nullable StageFactory newest;

  /** The sounds that stay ready. */
  private List<Settings> kept = List.of();

  /** Starts at the given settings, whose files must have been read. */
  public Controls(Settings settings) {
    this.settings = settings;
  }

  @Override
  public Settings settings() {
    return settings;
  }

  /** Changes one parameter. */
  public void set(Parameter parameter, double value) {
    set(Map.of(parameter, value));
  }

  /** Changes several at the same sample. */
  public void set(Map<Parameter, Double> values) {
    if (FileKey.ALL.stream().anyMatch(key -> values.containsKey(key.footswitch()))) {
      makeAndOffer(old -> old.with(values), false);
      return;
    }
    synchronized (factories) {
      settings = settings.with(values);
      factories.forEach(factory -> factory.offerValues(settings));
    }
  }

  @Override
  public void load(UnaryOperator<Settings> change) {
    makeAndOffer(change, true);
  }

  private synchronized void makeAndOffer(UnaryOperator<Settings> change, boolean isPreset) {
    Settings wanted = change.apply(settings);
    List<StageFactory> all = factories();
    all.forEach(factory -> factory.make(wanted));
    synchronized (factories) {
      // Knobs may have moved meanwhile.
      settings = change.apply(settings);
      all.forEach(factory -> factory.offerMade(settings, isPreset));
    }
    all.forEach(factory -> factory.keepOnly(keptWith(wanted)));
  }

  private List<StageFactory> factories() {
    synchronized (factories) {
      return List.copyOf(factories);
    }
  }

  @Override
  public void getReady(Asset circuit, BooleanSupplier wanted) {
    Circuits.decode(circuit);
    if (wanted.getAsBoolean()) {
      Circuits.compile(circuit).timer().warmUp(wanted);
    }
  }

  /**
   * Has every processor hold some sounds ready, so that loading one takes no time. Their circuits
   * should have had {@link #getReady}.
   */
  public void keepReady(List<Settings> sounds) {
    synchronized (this) {
      kept = sounds;
    }
    // One at a time, so that a load need not wait for them all.
    sounds.forEach(this::makeAhead);
  }

  private synchronized void makeAhead(Settings sound) {
    factories().forEach(factory -> factory.makeAhead(sound));
  }

  /**
   * Returns why the newest processor would now have no time to play a sound in full, or nothing.
   * The sound should be kept ready.
   */
  public synchronized String shortfall(Settings sound) {
    BoardFit fit = newest == null ? null : newest.forecast(sound);
    if (fit == null || fit.fallback() == Fallback.NONE) {
      return "";
    }
    FileKey.CIRCUITS.stream()
        .filter(key -> key.isHeard(sound))
        .forEach(key -> Circuits.compile(sound.get(key)).timer().askAgain());
    return fit.fallback().text(sound.titleOf(fit.subject()));
  }

  private List<Settings> keptWith(Settings sound) {
    return Stream.concat(kept.stream(), Stream.of(sound)).toList();
  }

  /** Has a factory make the present files and all later ones, and returns its first offer. */
  synchronized StageFactory.Offer register(StageFactory factory) {
    kept.forEach(factory::makeAhead);
    factory.make(settings);
    newest = factory;
    synchronized (factories) {
      factories.add(factory);
      factory.offerMade(settings, false);
      return factory.offered();
    }
  }
}
