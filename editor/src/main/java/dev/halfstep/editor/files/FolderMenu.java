package dev.halfstep.editor.files;

import dev.halfstep.asset.AssetLoader;
import dev.halfstep.editor.widget.Menu;
import dev.halfstep.editor.widget.Widget;
import dev.halfstep.support.UserException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.StreamSupport;

/**
 * A menu that goes from folder to folder.
 *
 * @param anchor where it opens
 * @param say is told the folder, and what is wrong
 * @param contents gives what follows the inner folders, from a heading on
 */
record FolderMenu(Widget anchor, Consumer<String> say, Function<Path, List<Menu.Item>> contents) {
  /** Opens it on a folder. */
  void open(Path folder) {
    try {
      List<Menu.Item> items = new ArrayList<>(folders(folder));
      items.addAll(contents.apply(folder));
      Menu.openSearchable(anchor.surface(), anchor.bounds(), items, items);
      say.accept(folder.toString());
    } catch (UserException e) {
      say.accept(e.getMessage());
    }
  }

  private List<Menu.Item> folders(Path folder) {
    List<Menu.Item> items = new ArrayList<>();
    Path parent = folder.getParent();
    items.add(Menu.Item.heading("Folders"));
    if (parent != null) {
      items.add(item("‹ Up", parent));
    } else {
      StreamSupport.stream(FileSystems.getDefault().getRootDirectories().spliterator(), false)
          .filter(root -> !root.equals(folder))
          .forEach(root -> items.add(item(root.toString(), root)));
    }
    items.addAll(itemsIn(folder));
    return items;
  }

  /** Returns an entry for each folder that is in another. */
  List<Menu.Item> itemsIn(Path folder) {
    return AssetLoader.list(folder).stream()
        .filter(Files::isDirectory)
        .map(inner -> item(inner.getFileName() + " ›", inner))
        .toList();
  }

  private Menu.Item item(String text, Path folder) {
    return new Menu.Item(text, folder.toString(), false, () -> open(folder));
  }
}
