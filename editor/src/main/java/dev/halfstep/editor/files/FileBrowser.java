package dev.halfstep.editor.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.halfstep.asset.Asset;
import dev.halfstep.asset.AssetLoader;
import dev.halfstep.asset.FileKey;
import dev.halfstep.asset.FilePaths;
import dev.halfstep.editor.widget.Entry;
import dev.halfstep.editor.widget.Menu;
import dev.halfstep.editor.widget.Widget;
import dev.halfstep.netlist.spice.FactoryCircuits;
import dev.halfstep.support.FileNames;
import dev.halfstep.support.Platform;
import dev.halfstep.support.UserException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Lets the user find a file anywhere, in menus of folders or by typing its path. */
public final class FileBrowser {
  private static final int SEARCHED_DEPTH = 4;
  private static final int MOST_SEARCHED = 5000;

  private final FileKey key;
  private final AssetLoader library;
  private final Widget anchor;
  private final Consumer<String> say;
  private final Consumer<String> choose;

  /**
   * Creates one.
   *
   * @param anchor where its menus open
   * @param choose takes the file's reference, and may refuse it with a {@link UserException}
   */
  FileBrowser(
      FileKey key,
      AssetLoader library,
      Widget anchor,
      Consumer<String> say,
      Consumer<String> choose) {
    this.key = key;
    this.library = library;
    this.anchor = anchor;
    this.say = say;
    this.choose = choose;
  }

  /** Runs an action, and says what is wrong if it is refused. */
  void attempt(Runnable action) {
    try {
      action.run();
    } catch (UserException e) {
      say.accept(e.getMessage());
    }
  }

  /** Returns the folder of a file that is not in the list, if that folder is there. */
  Optional<Path> folderOf(Asset file) {
    return file.title().equals(file.name())
        ? Optional.empty()
        : FilePaths.of(file.name(), library.folder(key))
            .map(Path::getParent)
            .filter(Files::isDirectory);
  }

  List<Path> filesIn(Path folder) {
    return AssetLoader.list(folder).stream().filter(f -> AssetLoader.looksLike(key, f)).toList();
  }

  /**
   * Returns a menu of the factory's files and the user's, from which every folder can be reached.
   */
  public List<Menu.Item> items(Asset current) {
    List<Menu.Item> items = new ArrayList<>();
    key.factory().stream()
        .collect(Collectors.groupingBy(this::folderIn, LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (folder, files) -> {
              items.add(Menu.Item.heading(folder));
              files.forEach(file -> items.add(factoryItem(file, current)));
            });
    items.add(Menu.Item.heading("Yours"));
    String hint = "Files that you put in " + library.folder(key) + " are listed here.";
    Path start = folderOf(current).orElse(Platform.current().home()).toAbsolutePath().normalize();
    items.add(new Menu.Item("Browse…", hint, false, () -> folders(current).open(start)));
    items.add(new Menu.Item("Type a path…", hint, false, this::askForPath));
    attempt(
        () -> {
          items.addAll(folders(current).itemsIn(library.folder(key)));
          library.names(key).stream()
              .skip(key.factory().size())
              .forEach(name -> items.add(fileItem(name, name, current)));
        });
    return items;
  }

  private String folderIn(Asset factory) {
    return FactoryCircuits.named(factory.reference())
        .filter(entry -> key.isCircuit())
        .map(FactoryCircuits.Entry::folder)
        .orElse("Factory");
  }

  /** A factory circuit's title says what it is. */
  private Menu.Item factoryItem(Asset file, Asset current) {
    Menu.Item item = fileItem(file.title(), file.reference(), current);
    String about =
        key.isCircuit()
            ? UTF_8.decode(file.content()).toString().lines().findFirst().orElse("")
            : item.hint();
    return new Menu.Item(item.text(), about, item.ticked(), item.action());
  }

  /** Returns the factory's files, and the user's from every folder in theirs. */
  public List<Menu.Item> everything(Asset current) {
    List<Menu.Item> items = new ArrayList<>();
    key.factory().forEach(file -> items.add(factoryItem(file, current)));
    Path top = library.folder(key).toAbsolutePath();
    attempt(() -> collect(top, top, current, items));
    return items;
  }

  private void collect(Path top, Path folder, Asset current, List<Menu.Item> items) {
    for (Path file : filesIn(folder)) {
      Menu.Item item =
          fileItem(
              FileNames.of(file),
              folder.equals(top) ? FileNames.of(file) : file.toString(),
              current);
      items.add(
          new Menu.Item(
              item.text(), top.relativize(file).toString(), item.ticked(), item.action()));
    }
    for (Path inner : AssetLoader.list(folder)) {
      if (Files.isDirectory(inner)
          && inner.getNameCount() - top.getNameCount() <= SEARCHED_DEPTH
          && items.size() < MOST_SEARCHED) {
        collect(top, inner, current, items);
      }
    }
  }

  private Menu.Item fileItem(String text, String reference, Asset current) {
    boolean ticked = reference.equals(current.name());
    return new Menu.Item(text, reference, ticked, () -> attempt(() -> choose.accept(reference)));
  }

  private FolderMenu folders(Asset current) {
    return new FolderMenu(
        anchor,
        say,
        folder -> {
          List<Path> files = filesIn(folder);
          List<Menu.Item> items = new ArrayList<>();
          items.add(Menu.Item.heading(files.isEmpty() ? "No " + key.noun() + " here" : "Files"));
          files.forEach(file -> items.add(fileItem(FileNames.of(file), file.toString(), current)));
          return items;
        });
  }

  private void askForPath() {
    new Entry("Path", "Type the path of a file, then press Enter. Esc cancels.", this::chooseTyped)
        .open(anchor.surface(), anchor.bounds(), "");
  }

  /** A DAW's working folder means nothing to the user. */
  private void chooseTyped(String text) {
    Asset typed = key.parse(text.strip().replaceFirst("^\"(.*)\"$", "$1"));
    Asset anchored = FilePaths.anchor(typed, Platform.current().home());
    if (!anchored.isRead()) {
      // A path that is mistyped is refused at once, while it can still be mended.
      library.locate(key, anchored);
    }
    choose.accept(anchored.reference());
  }
}
