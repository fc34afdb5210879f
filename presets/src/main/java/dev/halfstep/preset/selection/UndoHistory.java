package dev.halfstep.preset.selection;

import dev.halfstep.asset.Asset;
import dev.halfstep.asset.FileKey;
import dev.halfstep.parameter.Parameter;
import dev.halfstep.preset.Adjustable;
import dev.halfstep.preset.Settings;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Stands before an effect, and notes what is changed through it. A step holds only the parameters
 * and files that it touched, so undoing it leaves a DAW's automation and a foot pedal's moves
 * alone. Any thread but audio's.
 */
public final class UndoHistory implements Adjustable {
  private static final int MOST_STEPS = 200;

  /** The steps keep their files alive, and the editor's heap is small. */
  private static final long MOST_BYTES = 32 << 20;

  /** Some parameters and files, and the selection, as they were on one side of a step. */
  private record State(
      Map<Parameter, Double> values, Map<FileKey, Asset> files, AbComparison comparison) {
    Settings applyTo(Settings now) {
      Settings result = now.with(values);
      for (Map.Entry<FileKey, Asset> file : files.entrySet()) {
        result = result.with(file.getKey(), file.getValue());
      }
      return result;
    }
  }

  private record Step(State before, State after) {
    boolean changesAnything() {
      return !before.values.equals(after.values)
          || !before.files.equals(after.files)
          || !Objects.equals(before.comparison.other(), after.comparison.other())
          || before.comparison.layout().removed() != after.comparison.layout().removed();
    }

    long bytes() {
      return before.files.values().stream().mapToLong(file -> file.content().remaining()).sum();
    }
  }

  private final Adjustable effect;
  private final Deque<Step> done = new ArrayDeque<>();
  private final Deque<Step> undone = new ArrayDeque<>();
  private final Map<Parameter, Double> oldValues = new HashMap<>();
  private final Map<Parameter, Double> newValues = new HashMap<>();
  private final Map<FileKey, Asset> oldFiles = new HashMap<>();
  private final Map<FileKey, Asset> newFiles = new HashMap<>();
  private @Nullable AbComparison lastComparison;

  /** Starts with no steps. */
  public UndoHistory(Adjustable effect) {
    this.effect = effect;
  }

  @Override
  public Settings settings() {
    return effect.settings();
  }

  @Override
  public void getReady(Asset circuit, BooleanSupplier wanted) {
    effect.getReady(circuit, wanted);
  }

  @Override
  public void load(UnaryOperator<Settings> change) {
    Settings before = effect.settings();
    effect.load(change);
    note(before, effect.settings());
  }

  /** Adds a change to the step that is under way. */
  public synchronized void note(Settings before, Settings after) {
    for (Parameter parameter : Parameter.ALL) {
      if (before.get(parameter) != after.get(parameter)) {
        oldValues.putIfAbsent(parameter, before.get(parameter));
        newValues.put(parameter, after.get(parameter));
      }
    }
    for (FileKey key : FileKey.ALL) {
      if (!before.get(key).equals(after.get(key))) {
        oldFiles.putIfAbsent(key, before.get(key));
        newFiles.put(key, after.get(key));
      }
    }
  }

  /** Makes all that has changed since the last call one step. */
  public void endStep(PresetSelection selection) {
    // A load changes the effect and then the selection, and no step may end between the two.
    selection.atomically(() -> endStep(selection.comparison()));
  }

  private synchronized void endStep(AbComparison comparison) {
    Step step =
        new Step(
            new State(
                Map.copyOf(oldValues),
                Map.copyOf(oldFiles),
                Objects.requireNonNullElse(lastComparison, comparison)),
            new State(Map.copyOf(newValues), Map.copyOf(newFiles), comparison));
    startStep(comparison);
    if (step.changesAnything()) {
      undone.clear();
      done.push(step);
      while (done.size() > MOST_STEPS
          || (done.size() > 1 && done.stream().mapToLong(Step::bytes).sum() > MOST_BYTES)) {
        done.removeLast();
      }
    }
  }

  private synchronized void startStep(@Nullable AbComparison comparison) {
    List.of(oldValues, newValues, oldFiles, newFiles).forEach(Map::clear);
    lastComparison = comparison;
  }

  /** Forgets every step, as when another project has been opened. */
  public synchronized void clear() {
    done.clear();
    undone.clear();
    startStep(null);
  }

  public synchronized boolean canUndo() {
    return !done.isEmpty();
  }

  public synchronized boolean canRedo() {
    return !undone.isEmpty();
  }

  /** Takes the last step back, if there is one. */
  public void undo(PresetSelection selection) {
    selection.atomically(() -> move(selection, done, undone, Step::before));
  }

  /** Makes the step again that was taken back last, if there is one. */
  public void redo(PresetSelection selection) {
    selection.atomically(() -> move(selection, undone, done, Step::after));
  }

  private synchronized void move(
      PresetSelection selection, Deque<Step> from, Deque<Step> to, Function<Step, State> side) {
    selection.loader().cancel(FileKey.CIRCUITS);
    endStep(selection.comparison());
    if (!from.isEmpty()) {
      State state = side.apply(from.element());
      effect.load(state::applyTo);
      selection.restore(state.comparison.withLock(selection.comparison().locked()));
      startStep(selection.comparison());
      to.push(from.pop());
    }
  }
}
