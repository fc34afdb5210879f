package dev.halfstep.live.session;

import dev.halfstep.editor.widget.Menu;
import dev.halfstep.live.board.Binding;
import dev.halfstep.live.board.Mapping;
import dev.halfstep.live.board.Mappings;
import dev.halfstep.live.board.MidiMap;
import dev.halfstep.parameter.Learnable;
import dev.halfstep.parameter.Parameter;
import dev.halfstep.parameter.Range;
import dev.halfstep.preset.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** The entries of a control's context menu that give it to a MIDI controller. */
final class MappingMenu {
  private final Mappings mappings;
  private final Learnable target;
  private final List<Menu.Item> items = new ArrayList<>();

  private MappingMenu(Mappings mappings, Learnable target) {
    this.mappings = mappings;
    this.target = target;
  }

  static List<Menu.Item> of(MidiMap midi, Learnable target, Settings now) {
    MappingMenu menu = new MappingMenu(midi.mappings(), target);
    menu.items.add(
        new Menu.Item(
            "Learn MIDI controller",
            "Gives "
                + target.title()
                + " to the next controller that you move. One controller can work several"
                + " controls.",
            false,
            () -> midi.learn(target)));
    midi.mappings()
        .find(target)
        .ifPresent(found -> menu.describe(found.binding(), found.mapping(), now));
    return menu.items;
  }

  private void describe(Binding binding, Mapping mapping, Settings now) {
    String worked =
        mappings.active().stream()
            .filter(each -> each.binding().equals(binding))
            .map(each -> each.mapping().target().title())
            .collect(Collectors.joining(", "));
    items.add(
        new Menu.Item(
            "Forget CC " + binding.controller(),
            "The controller now works " + worked + ".",
            false,
            () -> mappings.forget(target)));
    boolean own = !binding.preset().isEmpty();
    items.add(
        new Menu.Item(
            "Only in this preset",
            "Other sounds can then give the controller another job.",
            own,
            () -> mappings.find(target).ifPresent(found -> mappings.setOwn(target, !own))));
    offer(
        target instanceof Parameter ? "Toggle at each press" : "Only at each press",
        "For a footswitch that springs back.",
        mapping.toggles(),
        mapping.toggling(!mapping.toggles()));
    if (target instanceof Parameter parameter) {
      Range range = parameter.range();
      String span =
          " It now goes from "
              + range.display(mapping.heel())
              + " to "
              + range.display(mapping.toe())
              + ".";
      offer(
          "Reverse",
          "Swaps heel and toe." + span,
          mapping.heel() > mapping.toe(),
          mapping.between(mapping.toe(), mapping.heel()));
      if (!Mapping.isSwitch(target)) {
        double value = now.get(parameter);
        offer(
            mapping.toggles() ? "Off is here" : "Heel down is here",
            "That end of the range becomes the present value." + span,
            false,
            mapping.between(value, mapping.toe()));
        offer(
            mapping.toggles() ? "On is here" : "Toe down is here",
            "That end of the range becomes the present value." + span,
            false,
            mapping.between(mapping.heel(), value));
        offer("Whole range", span.strip(), false, new Mapping(target, mapping.toggles()));
      }
    }
  }

  private void offer(String text, String hint, boolean ticked, Mapping changed) {
    items.add(
        new Menu.Item(
            text,
            hint,
            ticked,
            () ->
                mappings.find(target).ifPresent(found -> mappings.change(target, old -> changed))));
  }
}
