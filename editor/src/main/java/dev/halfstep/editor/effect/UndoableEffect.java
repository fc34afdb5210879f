package dev.halfstep.editor.effect;

import dev.halfstep.asset.Asset;
import dev.halfstep.editor.widget.Menu;
import dev.halfstep.parameter.Learnable;
import dev.halfstep.parameter.Parameter;
import dev.halfstep.preset.Settings;
import dev.halfstep.preset.selection.UndoHistory;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;

/** Tells a history of all that the panel does to an effect. */
public final class UndoableEffect implements Effect {
  private final Effect effect;
  private final UndoHistory history;
  private final Set<Parameter> held = new HashSet<>();
  private Set<Learnable> mapped = Set.of();

  public UndoableEffect(Effect effect, UndoHistory history) {
    this.effect = effect;
    this.history = history;
  }

  /** Returns whether a gesture is under way, which is to be one step. */
  public boolean isHeld() {
    return !held.isEmpty();
  }

  @Override
  public Settings settings() {
    return effect.settings();
  }

  @Override
  public void load(UnaryOperator<Settings> change) {
    history.load(change);
  }

  @Override
  public void getReady(Asset circuit, BooleanSupplier wanted) {
    effect.getReady(circuit, wanted);
  }

  @Override
  public void begin(Parameter parameter) {
    held.add(parameter);
    effect.begin(parameter);
  }

  @Override
  public void set(Parameter parameter, double value) {
    Settings before = settings();
    effect.set(parameter, value);
    history.note(before, before.with(parameter, value));
  }

  @Override
  public void end(Parameter parameter) {
    held.remove(parameter);
    effect.end(parameter);
  }

  @Override
  public DisplaySignals signals() {
    return effect.signals();
  }

  @Override
  public String alert() {
    return effect.alert();
  }

  /** Looks up what is mapped, once for all the controls of a frame. */
  public void refresh() {
    mapped = effect.mapped();
  }

  @Override
  public Set<Learnable> mapped() {
    return mapped;
  }

  @Override
  public List<Menu.Item> menu(Learnable target) {
    return effect.menu(target);
  }
}
