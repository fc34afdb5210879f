package dev.halfstep.live.session;

import dev.halfstep.asset.Asset;
import dev.halfstep.editor.effect.DisplaySignals;
import dev.halfstep.editor.effect.Effect;
import dev.halfstep.editor.widget.Menu;
import dev.halfstep.live.board.MidiMap;
import dev.halfstep.live.board.Pedalboard;
import dev.halfstep.parameter.Learnable;
import dev.halfstep.parameter.Parameter;
import dev.halfstep.preset.Settings;
import dev.halfstep.preset.loading.CircuitWatcher;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** The pedalboard as the panel sees it, with MIDI Learn in each control's menu. */
record LiveEffect(Pedalboard board, MidiMap midi, CircuitWatcher watcher) implements Effect {
  @Override
  public Settings settings() {
    return board.controls().settings();
  }

  @Override
  public void load(UnaryOperator<Settings> change) {
    board.controls().load(change);
  }

  @Override
  public void getReady(Asset circuit, BooleanSupplier wanted) {
    board.controls().getReady(circuit, wanted);
  }

  /** Nothing records gestures here. */
  @Override
  public void begin(Parameter parameter) {}

  @Override
  public void set(Parameter parameter, double value) {
    board.controls().set(parameter, value);
  }

  @Override
  public void end(Parameter parameter) {}

  @Override
  public DisplaySignals signals() {
    return board.monitor().signals;
  }

  @Override
  public String alert() {
    Learnable learning = midi.learning();
    if (learning != null) {
      return "Move a MIDI controller for " + learning.title() + ". Esc cancels.";
    }
    return watcher.complaint().isEmpty()
        ? board.monitor().overload(settings())
        : watcher.complaint();
  }

  @Override
  public Set<Learnable> mapped() {
    return midi.mappings().active().stream()
        .map(each -> each.mapping().target())
        .collect(Collectors.toSet());
  }

  @Override
  public List<Menu.Item> menu(Learnable target) {
    return MappingMenu.of(midi, target, settings());
  }
}
