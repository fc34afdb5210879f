package dev.halfstep.editor.files;

import dev.halfstep.editor.widget.Button;
import dev.halfstep.editor.widget.Menu;
import dev.halfstep.editor.widget.Widget;
import dev.halfstep.preset.selection.PresetSelection;
import java.util.function.Consumer;

/** Offers to find the file that a preset names and that has moved. It shows only then. */
public final class LostFileButton extends Widget {
  public static final double WIDTH = 220;

  private final PresetSelection selection;
  private final Consumer<String> say;
  private final Button button;

  public LostFileButton(PresetSelection selection, Consumer<String> say) {
    super("Missing file", Role.PANEL);
    this.selection = selection;
    this.say = say;
    button =
        add(
            new Button("Find the missing file", Role.BUTTON, this::text, this::browse),
            0,
            0,
            WIDTH,
            PresetBar.HEIGHT);
    button.setHint("The preset names a file that is not there. Choose it where it is now.");
    button.setVisible(false);
  }

  private String text() {
    PresetSelection.LostFile lost = selection.lostFile();
    return lost == null ? "" : "Find " + lost.file().title() + "…";
  }

  private void browse() {
    PresetSelection.LostFile lost = selection.lostFile();
    if (lost != null) {
      FileBrowser browser =
          new FileBrowser(
              lost.key(),
              selection.library().files(),
              button,
              say,
              reference -> selection.loadWith(lost, lost.key().parse(reference)));
      Menu.open(surface(), button.bounds(), browser.items(lost.file()));
    }
  }

  @Override
  protected void refresh() {
    button.setVisible(selection.lostFile() != null);
  }
}
