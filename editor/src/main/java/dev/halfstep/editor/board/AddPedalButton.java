package dev.halfstep.editor.board;

import dev.halfstep.asset.Asset;
import dev.halfstep.editor.files.FileBrowser;
import dev.halfstep.editor.files.FileChooser;
import dev.halfstep.editor.widget.Button;
import dev.halfstep.editor.widget.Menu;
import dev.halfstep.editor.widget.Theme;
import dev.halfstep.parameter.Pedal;
import dev.halfstep.parameter.Slot;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * The button at the end of the board. It offers the pedals that are not on it, and any circuit for
 * a free slot.
 */
final class AddPedalButton extends Button {
  static final double WIDTH = 34;

  private final PedalRow row;
  private final Map<Slot, FileChooser> choosers;

  AddPedalButton(PedalRow row, Map<Slot, FileChooser> choosers) {
    super("Add a pedal", Role.BUTTON, () -> "+", () -> {});
    this.row = row;
    this.choosers = choosers;
    setStyle(new Style(Theme.KEY, Theme.TEXT, Theme.ACCENT, Theme.WELL, 20));
    setHint("Adds a pedal or an amplifier at the end of the signal path.");
  }

  @Override
  public void click() {
    List<Menu.Item> builtIn =
        Pedal.ALL.stream()
            .filter(pedal -> pedal.slot() == null && !row.shows(pedal))
            .map(pedal -> Menu.Item.of(pedal.footswitch().title(), () -> row.add(pedal)))
            .toList();
    List<Menu.Item> items = new ArrayList<>();
    List<Menu.Item> all = new ArrayList<>(builtIn);
    choosers.entrySet().stream()
        .filter(entry -> !row.shows(Pedal.of(entry.getKey())))
        .findFirst()
        .ifPresent(
            free -> {
              Pedal pedal = Pedal.of(free.getKey());
              FileBrowser browser =
                  free.getValue().browser(this, row.adding(pedal), () -> row.welcome(pedal));
              Asset none = Asset.unread("");
              items.addAll(browser.items(none));
              all.addAll(browser.everything(none));
            });
    if (!builtIn.isEmpty()) {
      items.addAll(0, builtIn);
      items.add(0, Menu.Item.heading("Built in"));
    }
    Menu.openSearchable(surface(), bounds(), items, all);
  }
}
