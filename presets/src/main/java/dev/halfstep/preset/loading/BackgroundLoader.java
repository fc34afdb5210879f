package dev.halfstep.preset.loading;

import dev.halfstep.asset.Asset;
import dev.halfstep.asset.FileKey;
import dev.halfstep.parameter.Parameter;
import dev.halfstep.preset.Adjustable;
import dev.halfstep.preset.Settings;
import dev.halfstep.support.Threads;
import dev.halfstep.support.UserException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/**
 * Loads circuits, which can take seconds, away from the thread that asks. Other changes go on
 * meanwhile and are kept, and a later load for a slot takes the place of one that is under way. Any
 * thread but audio's.
 */
public final class BackgroundLoader {
  /**
   * What has been read.
   *
   * @param circuits what is to be made ready
   * @param change what then happens to the settings
   * @param after what follows that
   */
  public record Reading(List<Asset> circuits, UnaryOperator<Settings> change, Runnable after) {}

  /** A load under way, and the settings when it began. */
  private static final class Load {
    final String title;
    final List<FileKey> keys;
    final Settings began;
    final List<Runnable> afterwards = new ArrayList<>();

    Load(String title, List<FileKey> keys, Settings began) {
      this.keys = keys;
      this.title = title;
      this.began = began;
    }
  }

  private final Adjustable effect;
  private final Executor background;
  private final Executor finisher;
  private final Consumer<UserException> refuse;
  private final Consumer<String> say;
  private final List<Load> loads = new CopyOnWriteArrayList<>();

  private BackgroundLoader(
      Adjustable effect,
      Executor background,
      Executor finisher,
      Consumer<UserException> refuse,
      Consumer<String> say) {
    this.say = say;
    this.effect = effect;
    this.background = background;
    this.finisher = finisher;
    this.refuse = refuse;
  }

  /**
   * Creates one.
   *
   * @param finisher runs the last step, on a thread that may change the effect
   * @param say is told why a load has failed, or what it went without
   */
  public BackgroundLoader(Adjustable effect, Executor finisher, Consumer<String> say) {
    this(
        effect,
        work -> Threads.startDaemon("Halfstep load", work),
        finisher,
        error -> say.accept(String.valueOf(error.getMessage())),
        say);
  }

  /** Returns one that keeps its caller waiting, and throws its mistakes. */
  public static BackgroundLoader waiting(Adjustable effect) {
    return new BackgroundLoader(
        effect,
        Runnable::run,
        Runnable::run,
        error -> {
          throw error;
        },
        remark -> {});
  }

  /** Returns what is being loaded, as a user is told it, or nothing. */
  public String status() {
    String titles = loads.stream().map(load -> load.title).collect(Collectors.joining(", "));
    return titles.isEmpty() ? "" : "Loading " + titles + "…";
  }

  /** Tells the user something about a load. */
  public void say(String remark) {
    say.accept(remark);
  }

  /** Returns whether a load is under way. */
  public boolean isBusy() {
    return !loads.isEmpty();
  }

  /** Returns the title of the load that is under way for a slot, if there is one. */
  public Optional<String> loading(FileKey key) {
    return loads.stream().filter(load -> load.keys.contains(key)).map(load -> load.title).findAny();
  }

  /** Begins a load for some slots, whose reading may throw a {@link UserException}. */
  public void start(String title, List<FileKey> keys, Supplier<Reading> read) {
    start(title, keys, read, refuse);
  }

  /** Begins a load that has its own way to tell of a mistake. */
  synchronized void start(
      String title, List<FileKey> keys, Supplier<Reading> read, Consumer<UserException> onError) {
    Load load = new Load(title, keys, effect.settings());
    cancel(keys);
    loads.add(load);
    background.execute(() -> prepare(load, read, onError));
  }

  /** Drops the loads that are under way for any of some slots. */
  public synchronized void cancel(List<FileKey> keys) {
    loads.removeIf(load -> !Collections.disjoint(load.keys, keys));
    notifyAll();
  }

  /** Has a change made again once the load under way is through, so that it has the last word. */
  public synchronized void repeatAfterwards(Runnable change) {
    loads.forEach(load -> load.afterwards.add(change));
  }

  /** Waits until no load is under way. Not the finisher's thread, unless it runs at once. */
  public synchronized void await() throws InterruptedException {
    while (isBusy()) {
      wait();
    }
  }

  private void prepare(Load load, Supplier<Reading> read, Consumer<UserException> onError) {
    Runnable last = () -> {};
    try {
      Reading reading = read.get();
      reading.circuits().forEach(circuit -> effect.getReady(circuit, () -> loads.contains(load)));
      last = () -> apply(load, reading);
    } catch (UserException error) {
      last =
          () -> {
            throw error;
          };
    } finally {
      Runnable step = last;
      finisher.execute(() -> finish(load, step, onError));
    }
  }

  private synchronized void finish(Load load, Runnable step, Consumer<UserException> onError) {
    if (loads.contains(load)) {
      try {
        step.run();
      } catch (UserException error) {
        onError.accept(error);
      } finally {
        loads.remove(load);
        notifyAll();
      }
    }
  }

  private void apply(Load load, Reading reading) {
    effect.load(now -> withMoves(load, now, reading.change().apply(now)));
    reading.after().run();
    load.afterwards.forEach(Runnable::run);
  }

  /** A circuit's own knobs are another matter: they were moved on the one before. */
  private static Settings withMoves(Load load, Settings now, Settings loaded) {
    Settings result = loaded;
    for (Parameter parameter : Parameter.ALL) {
      if (now.get(parameter) != load.began.get(parameter)
          && load.keys.stream().noneMatch(key -> key.ownParameters().contains(parameter))) {
        result = result.with(parameter, now.get(parameter));
      }
    }
    return result;
  }
}
