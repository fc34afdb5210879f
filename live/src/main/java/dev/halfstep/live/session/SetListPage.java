package dev.halfstep.live.session;

import dev.halfstep.editor.panel.EffectPanel;
import dev.halfstep.editor.widget.Button;
import dev.halfstep.editor.widget.Entry;
import dev.halfstep.editor.widget.Theme;
import dev.halfstep.editor.widget.Widget;
import dev.halfstep.live.board.ReadySetList;
import dev.halfstep.preset.Preset;
import dev.halfstep.preset.library.SetList;
import dev.halfstep.support.UserException;
import java.awt.Color;
import java.awt.Graphics2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** The set list, to play from and to put in order. */
final class SetListPage extends Widget {
  private static final int ROWS = 13;
  private static final int COLUMNS = 2;
  private static final double TOP = 60;
  private static final double PITCH = 39;
  private static final double HEIGHT = 34;
  private static final double SIDE = 16;

  private final Session session;
  private final Consumer<String> say;
  private final List<Row> rows = new ArrayList<>();
  private final Widget more;
  private int first;

  SetListPage(Session session, Consumer<String> say) {
    super("Set list page", Role.PANEL);
    this.session = session;
    this.say = say;
    add(button("Add this sound", () -> "Add this sound", this::addPresent), SIDE, 14, 140, 30)
        .setHint("Choose a preset at the top, and add it at the end under the lowest free number.");
    more =
        add(
            button("More of the set list", () -> "More…", () -> first += rows.size()),
            EffectPanel.PAGE_WIDTH - SIDE - 80,
            14,
            80,
            30);
    double wide = (EffectPanel.PAGE_WIDTH - SIDE) / COLUMNS;
    for (int column = 0; column < COLUMNS; column++) {
      for (int row = 0; row < ROWS; row++) {
        rows.add(
            add(
                new Row(rows.size(), wide - SIDE),
                SIDE + column * wide,
                TOP + row * PITCH,
                wide - SIDE,
                HEIGHT));
      }
    }
  }

  private Button button(String name, Supplier<String> text, Runnable action) {
    return new Button(
        name,
        Role.BUTTON,
        text,
        () -> {
          try {
            action.run();
          } catch (UserException e) {
            say.accept(e.getMessage());
          }
        });
  }

  private void addPresent() {
    Preset preset = session.presets.chosen();
    if (preset == null || (preset.kind() == Preset.Kind.SOUND && session.presets.isEdited())) {
      throw new UserException("Save this sound first. The set list holds presets by their names.");
    }
    session.setList.edit(list -> list.add(preset.name()));
  }

  @Override
  protected void refresh() {
    List<ReadySetList.Sound> sounds = session.setList.sounds();
    Optional<ReadySetList.Sound> playing = session.switcher.playing();
    first = first < sounds.size() ? first : 0;
    more.setVisible(sounds.size() > rows.size());
    for (Row row : rows) {
      row.setVisible(first + row.index < sounds.size());
      if (row.isVisible()) {
        row.show(sounds.get(first + row.index), playing);
      }
    }
  }

  @Override
  protected void draw(Graphics2D g) {
    Theme.plate(g, width(), height(), Theme.PLATE);
    Theme.text(
        g,
        "These sounds are kept ready, and switch at once. Each keeps its MIDI program number"
            + " wherever you move it.",
        Theme.plain(13),
        Theme.DIM,
        SIDE + 156,
        34,
        0);
  }

  private final class Row extends Widget {
    private final int index;
    private final Button play;
    private final Button number;
    private ReadySetList.Sound sound = new ReadySetList.Sound(new SetList.Entry(0, ""), null, "");

    Row(int index, double width) {
      super("Row " + (index + 1), Role.PANEL);
      this.index = index;
      String of = " of row " + (index + 1);
      number =
          add(
              button("Program" + of, () -> String.valueOf(program()), this::askForNumber),
              0,
              0,
              56,
              HEIGHT);
      number.setHint("Its MIDI program number, counted from 0. Click to change it.");
      play =
          add(
              button(
                  "Sound" + of, this::title, () -> session.switcher.loadProgram(false, program())),
              60,
              0,
              width - 174,
              HEIGHT);
      add(button("Up" + of, () -> "↑", () -> move(-1)), width - 110, 0, 34, HEIGHT)
          .setHint("Moves it up.");
      add(button("Down" + of, () -> "↓", () -> move(1)), width - 72, 0, 34, HEIGHT)
          .setHint("Moves it down.");
      add(
              button(
                  "Remove" + of,
                  () -> "×",
                  () -> session.setList.edit(list -> list.remove(program()))),
              width - 34,
              0,
              34,
              HEIGHT)
          .setHint("Takes it off the list. The preset stays.");
    }

    void show(ReadySetList.Sound now, Optional<ReadySetList.Sound> playing) {
      sound = now;
      String trouble = now.fault() + now.shortfall();
      Color ink =
          !trouble.isEmpty()
              ? Theme.ALARM
              : playing.filter(now::equals).isPresent() ? Theme.ACCENT : Theme.TEXT;
      play.setStyle(new Button.Style(Theme.KEY, ink, Theme.KEY, ink, 15));
      play.setHint(trouble.isEmpty() ? "Click to play it." : trouble);
    }

    private int program() {
      return sound.entry().program();
    }

    private String title() {
      String name = sound.entry().preset();
      if (sound.preset() == null) {
        return name + (sound.fault().isEmpty() ? " (loading…)" : " (cannot be played)");
      }
      return name + (sound.isReady() ? "" : " (too heavy)");
    }

    private void move(int places) {
      session.setList.edit(list -> list.move(program(), first + index + places));
    }

    private void askForNumber() {
      int old = program();
      new Entry(
              "Program number",
              "Type a number from 0 to 127, then press Enter.",
              text -> session.setList.edit(list -> list.renumber(old, SetList.parseProgram(text))))
          .open(surface(), number.bounds(), String.valueOf(old));
    }
  }
}
