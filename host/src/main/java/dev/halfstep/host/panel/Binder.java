package dev.halfstep.host.panel;

import dev.halfstep.host.board.Mapping;
import dev.halfstep.host.board.MidiMap;
import dev.halfstep.plugin.Controls;
import dev.halfstep.preset.Parameter;
import dev.halfstep.preset.Settings;
import java.awt.Color;
import java.awt.GridLayout;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import javax.swing.ButtonGroup;
import javax.swing.JCheckBoxMenuItem;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JMenuItem;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JToggleButton;
import org.jspecify.annotations.Nullable;

/**
 * Makes a control for a row of the parameter table, keeps it up to date, and lets it learn MIDI.
 */
final class Binder {
  private final Controls controls;
  private final MidiMap midi;
  private final List<Consumer<Settings>> followers = new ArrayList<>();
  private @Nullable Settings shown;
  private boolean refreshing;

  Binder(Controls controls, MidiMap midi) {
    this.controls = controls;
    this.midi = midi;
  }

  /** Has something called whenever the settings change, by whatever means. */
  void follow(Consumer<Settings> follower) {
    followers.add(follower);
  }

  void refresh() {
    Settings settings = controls.settings();
    if (!settings.equals(shown)) {
      shown = settings;
      refreshing = true;
      followers.forEach(follower -> follower.accept(settings));
      refreshing = false;
    }
  }

  Knob knob(Parameter parameter, Color ink, Color arc) {
    Knob knob = new Knob(parameter, controls, ink, arc);
    follow(settings -> knob.display(settings.get(parameter)));
    return learnable(knob, parameter, parameter.title());
  }

  Footswitch footswitch(Parameter parameter, Color lamp) {
    Footswitch footswitch = new Footswitch(lamp);
    footswitch.addActionListener(event -> controls.set(parameter, footswitch.isSelected() ? 1 : 0));
    follow(settings -> footswitch.setSelected(settings.isOn(parameter)));
    return learnable(footswitch, parameter, parameter.title());
  }

  JComboBox<String> menu(Parameter parameter, IntFunction<String> title) {
    JComboBox<String> menu =
        new JComboBox<>(
            IntStream.rangeClosed(0, (int) parameter.range().max())
                .mapToObj(title)
                .toArray(String[]::new));
    menu.setMaximumRowCount(menu.getItemCount());
    menu.addActionListener(
        event -> {
          if (!refreshing) {
            controls.set(parameter, menu.getSelectedIndex());
          }
        });
    follow(settings -> menu.setSelectedIndex((int) settings.get(parameter)));
    return learnable(menu, parameter, parameter.title());
  }

  /** Returns a button for each entry of a short list. */
  JPanel buttons(Parameter parameter, String style) {
    JPanel row = Theme.clear(new JPanel(new GridLayout(1, 0, 2, 0)));
    ButtonGroup group = new ButtonGroup();
    for (int i = 0; i <= parameter.range().max(); i++) {
      int index = i;
      JToggleButton button = new JToggleButton(parameter.range().display(index));
      button.putClientProperty("FlatLaf.style", "margin: 3,6,3,6; minimumWidth: 0; " + style);
      button.addActionListener(event -> controls.set(parameter, index));
      follow(settings -> group.setSelected(button.getModel(), settings.get(parameter) == index));
      group.add(button);
      row.add(learnable(button, parameter, parameter.title() + " " + button.getText()));
    }
    return row;
  }

  private <T extends JComponent> T learnable(T control, Parameter parameter, String name) {
    JPopupMenu menu = new JPopupMenu();
    JMenuItem learn = menu.add("Learn MIDI controller");
    JMenuItem forget = menu.add("");
    learn.addActionListener(event -> midi.learn(parameter));
    forget.addActionListener(event -> midi.forget(parameter));
    JMenuItem toggles = new JCheckBoxMenuItem("Toggle at each press");
    toggles.addActionListener(event -> midi.setToggles(parameter, toggles.isSelected()));
    if (Mapping.isSwitch(parameter)) {
      menu.add(toggles);
    }
    menu.addPropertyChangeListener(
        "visible",
        event -> {
          // It closes before an item acts, which must still see what the user ticked.
          if (!Boolean.TRUE.equals(event.getNewValue())) {
            return;
          }
          Optional<Map.Entry<Integer, Mapping>> found = midi.find(parameter);
          forget.setText(found.map(entry -> "Forget CC " + entry.getKey()).orElse("No controller"));
          forget.setEnabled(found.isPresent());
          toggles.setEnabled(found.isPresent());
          toggles.setSelected(found.filter(entry -> entry.getValue().toggles()).isPresent());
        });
    control.setComponentPopupMenu(menu);
    control.getAccessibleContext().setAccessibleName(name);
    return control;
  }
}
