package dev.halfstep.host.panel;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.util.UIScale;
import dev.halfstep.preset.FactoryPresets;
import dev.halfstep.preset.Mistake;
import dev.halfstep.preset.Preset;
import dev.halfstep.store.PresetSelection;
import java.awt.BorderLayout;
import java.awt.CardLayout;
import java.awt.Dimension;
import java.awt.Insets;
import java.nio.file.InvalidPathException;
import java.util.function.Consumer;
import javax.swing.AbstractButton;
import javax.swing.ButtonGroup;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JTextField;
import javax.swing.JToggleButton;
import javax.swing.KeyStroke;

/** Browses, saves and compares presets. */
@SuppressWarnings("serial")
final class PresetBar extends JPanel {
  private final PresetSelection selection;
  private final Consumer<String> say;
  private final JButton current = new JButton();
  private final JTextField name = new JTextField();
  private final CardLayout cards = new CardLayout();
  private final JPanel slot = Theme.clear(new JPanel(cards));
  private String replacing = "";

  PresetBar(PresetSelection selection, Consumer<String> say) {
    super(new BorderLayout());
    this.selection = selection;
    this.say = say;
    setOpaque(false);
    current.getAccessibleContext().setAccessibleName("Preset");
    current.addActionListener(event -> browse());
    name.getAccessibleContext().setAccessibleName("Preset name");
    name.putClientProperty(FlatClientProperties.PLACEHOLDER_TEXT, "Type a name, then press Enter");
    name.addActionListener(event -> save());
    name.registerKeyboardAction(
        event -> stopNaming(""), KeyStroke.getKeyStroke("ESCAPE"), WHEN_FOCUSED);
    slot.add(current);
    slot.add(name);
    slot.setPreferredSize(UIScale.scale(new Dimension(250, 30)));
    ButtonGroup sides = new ButtonGroup();
    add(
        Theme.row(
            16,
            Theme.row(
                4,
                button(new JButton("‹"), "Previous preset", () -> selection.step(-1)),
                slot,
                button(new JButton("›"), "Next preset", () -> selection.step(1)),
                button(new JButton("Save"), "Save preset", this::save)),
            Theme.row(2, side(sides, "A", false), side(sides, "B", true))));
  }

  static <T extends AbstractButton> T button(T button, String accessibleName, Runnable action) {
    button.getAccessibleContext().setAccessibleName(accessibleName);
    button.setToolTipText(accessibleName);
    button.setPreferredSize(
        UIScale.scale(new Dimension(button.getText().length() == 1 ? 32 : 72, 30)));
    button.setMargin(new Insets(0, 0, 0, 0));
    button.addActionListener(event -> action.run());
    return button;
  }

  private JToggleButton side(ButtonGroup sides, String letter, boolean isB) {
    JToggleButton side =
        button(
            new JToggleButton(letter, selection.isOnB() == isB),
            "Compare " + letter,
            () -> selection.compare(isB));
    sides.add(side);
    return side;
  }

  void refresh() {
    current.setText(selection.title());
  }

  private void browse() {
    JPopupMenu menu = new JPopupMenu();
    JMenu solvers = new JMenu("Solvers");
    JMenu own = new JMenu("Your presets");
    for (Preset preset : selection.presets()) {
      JMenuItem item = new JMenuItem(preset.name());
      item.setToolTipText(preset.description().isEmpty() ? null : preset.description());
      item.addActionListener(event -> selection.load(preset));
      JComponent parent =
          !FactoryPresets.ALL.contains(preset)
              ? own
              : preset.kind() == Preset.Kind.SOLVER ? solvers : menu;
      parent.add(item);
    }
    own.setEnabled(own.getItemCount() > 0);
    menu.addSeparator();
    menu.add(solvers);
    menu.add(own);
    menu.show(current, 0, current.getHeight());
  }

  /** The first call asks for the name, and one more confirms replacing a preset. */
  private void save() {
    String typed = name.getText().strip();
    if (!name.isVisible()) {
      cards.last(slot);
      name.requestFocusInWindow();
    } else if (typed.isEmpty()) {
      stopNaming("");
    } else if (selection.library().has(typed) && !typed.equals(replacing)) {
      replacing = typed;
      say.accept("You have a preset of that name. Press Enter again to replace it.");
    } else {
      try {
        selection.save(typed);
        stopNaming("Saved " + typed);
      } catch (Mistake | InvalidPathException e) {
        say.accept(String.valueOf(e.getMessage()));
      }
    }
  }

  private void stopNaming(String message) {
    replacing = "";
    cards.first(slot);
    say.accept(message);
  }
}
