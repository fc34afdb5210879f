package dev.halfstep.live.board;

import dev.halfstep.asset.FileKey;
import dev.halfstep.parameter.FootAction;
import dev.halfstep.parameter.Learnable;
import dev.halfstep.parameter.Parameter;
import dev.halfstep.preset.Adjustable;
import dev.halfstep.preset.Preset;
import dev.halfstep.preset.Settings;
import dev.halfstep.preset.library.PresetManager;
import dev.halfstep.preset.selection.PresetSelection;
import dev.halfstep.support.UserException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * The MIDI mappings. A controller may have several. Where a preset has its own for a controller,
 * only those count. Any thread but audio's.
 */
public final class Mappings {
  /**
   * A mapping that applies to a sound.
   *
   * @param stored as it is kept, where it may call a control by its name
   * @param mapping with the parameter or the action that it works in that sound
   */
  public record Active(Binding binding, Mapping stored, Mapping mapping) {}

  private final Adjustable effect;
  private final PresetSelection presets;
  private final NavigableMap<Binding, List<Mapping>> all;

  Mappings(Adjustable effect, PresetSelection presets, Map<Binding, List<Mapping>> stored) {
    this.effect = effect;
    this.presets = presets;
    all = new ConcurrentSkipListMap<>(stored);
  }

  Map<Binding, List<Mapping>> copy() {
    return new TreeMap<>(all);
  }

  /** Returns the present sound as a {@link Binding} names it. */
  private String presetKey() {
    return PresetManager.keyOf(PresetSelection.nameOf(presets.current()));
  }

  /** Returns those that apply to the present sound. */
  public List<Active> active() {
    return all.isEmpty() ? List.of() : activeIn(presetKey(), effect.settings());
  }

  /** Returns those that apply to any sound. It takes no lock. */
  List<Active> activeIn(String presetKey, Settings sound) {
    List<Active> found = new ArrayList<>();
    all.forEach(
        (binding, mappings) -> {
          if (binding.equals(bindingFor(binding.controller(), presetKey))) {
            for (Mapping stored : mappings) {
              resolve(stored, sound).ifPresent(it -> found.add(new Active(binding, stored, it)));
            }
          }
        });
    return found;
  }

  private static Optional<Mapping> resolve(Mapping stored, Settings sound) {
    try {
      return stored.in(sound);
    } catch (UserException toldWhenTheControllerMoves) {
      return Optional.empty();
    }
  }

  private Binding bindingFor(int controller, String presetKey) {
    Binding own = new Binding(controller, presetKey);
    return all.containsKey(own) ? own : new Binding(controller, "");
  }

  /** Returns what a controller does now. A range that its control lacks is a mistake. */
  List<Mapping> of(int controller) {
    Settings sound = effect.settings();
    return all.getOrDefault(bindingFor(controller, presetKey()), List.of()).stream()
        .flatMap(stored -> stored.in(sound).stream())
        .toList();
  }

  /** Returns the mapping that works something in the present sound. A preset's own comes first. */
  public Optional<Active> find(Learnable target) {
    return active().stream()
        .filter(each -> each.mapping.target().equals(target))
        .reduce((first, next) -> first.binding.preset().isEmpty() ? next : first);
  }

  private Active require(Learnable target) {
    return find(target)
        .orElseThrow(
            () -> new UserException("%s has no controller; learn one first", target.key()));
  }

  private void edit(Binding binding, UnaryOperator<Stream<Mapping>> change) {
    all.compute(
        binding,
        (key, old) -> {
          List<Mapping> changed = change.apply(old == null ? Stream.of() : old.stream()).toList();
          return changed.isEmpty() ? null : changed;
        });
  }

  private void add(Binding binding, Mapping mapping) {
    edit(binding, old -> Stream.concat(old, Stream.of(mapping)));
  }

  private void remove(Active found) {
    edit(found.binding, old -> old.filter(each -> !each.equals(found.stored)));
  }

  private void replace(Active found, Mapping with) {
    edit(found.binding, old -> old.map(each -> each.equals(found.stored) ? with : each));
  }

  /** Takes away the controller of something in the present sound. */
  public void forget(Learnable target) {
    find(target).ifPresent(this::remove);
  }

  /** Sets all that a controller does. */
  public void put(Binding binding, List<Mapping> mappings) {
    all.put(binding, mappings);
  }

  /**
   * Gives a controller to something, beside the parameters that it works already. A slot has
   * another pedal in the next sound, so all of that belongs to the present preset. So does a
   * controller that the preset had a use for already.
   *
   * @return the mapping, which toggles if the others do
   */
  Mapping learn(int controller, Mapping wanted) {
    boolean ofSlot =
        wanted.target() instanceof Parameter parameter
            && Parameter.SLOTS.stream().anyMatch(slot -> slot.parameters().contains(parameter));
    Binding binding =
        ofSlot ? new Binding(controller, presetKey()) : bindingFor(controller, presetKey());
    forget(wanted.target());
    edit(binding, old -> old.filter(each -> !isAction(each) && !isAction(wanted)));
    Mapping mapping = wanted;
    if (wanted.target() instanceof Parameter parameter
        && all.getOrDefault(binding, List.of()).stream().anyMatch(Mapping::toggles)) {
      // A knob must not leap to its end at the next press.
      double now = effect.settings().get(parameter);
      mapping = (Mapping.isSwitch(parameter) ? wanted : wanted.between(now, now)).toggling(true);
    }
    add(binding, NamedControl.naming(mapping, effect.settings()));
    return mapping;
  }

  private static boolean isAction(Mapping mapping) {
    return mapping.target() instanceof FootAction;
  }

  /** Changes the mapping of something. */
  public void change(Learnable target, UnaryOperator<Mapping> change) {
    Active found = require(target);
    Mapping changed = change.apply(found.mapping);
    boolean byName = found.stored.target() instanceof NamedControl;
    replace(found, byName ? NamedControl.naming(changed, effect.settings()) : changed);
  }

  /** Has it belong to the present preset alone, or to every sound. */
  public void setOwn(Learnable target, boolean own) {
    Active found = require(target);
    remove(found);
    add(new Binding(found.binding.controller(), own ? presetKey() : ""), found.stored);
  }

  /** Gives their names to the controls that the present preset's own mappings know by number. */
  public void nameControls() {
    Preset preset = presets.current();
    Settings sound = effect.settings();
    boolean hasItsCircuits =
        preset != null
            && FileKey.CIRCUITS.stream()
                .filter(key -> preset.files().contains(key))
                .allMatch(
                    key ->
                        preset.settings().get(key).reference().equals(sound.get(key).reference()));
    if (preset != null && hasItsCircuits) {
      activeIn(PresetManager.keyOf(preset.name()), sound).stream()
          .filter(each -> !each.binding.preset().isEmpty())
          .forEach(each -> replace(each, NamedControl.naming(each.stored, sound)));
    }
  }

  /** Gives a preset's own mappings to another name, and may take them from the old one. */
  void passOn(String old, String name, boolean keepsOld) {
    copy()
        .forEach(
            (binding, mappings) -> {
              if (binding.preset().equals(PresetManager.keyOf(old))) {
                if (!keepsOld) {
                  all.remove(binding);
                }
                all.put(new Binding(binding.controller(), PresetManager.keyOf(name)), mappings);
              }
            });
  }
}
