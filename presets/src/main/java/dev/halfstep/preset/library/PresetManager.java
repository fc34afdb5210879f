package dev.halfstep.preset.library;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.halfstep.preset.FactoryPresets;
import dev.halfstep.preset.Preset;
import dev.halfstep.preset.PresetText;
import dev.halfstep.preset.VstPreset;
import dev.halfstep.support.AtomicFile;
import dev.halfstep.support.FileNames;
import dev.halfstep.support.FolderLock;
import dev.halfstep.support.PlainText;
import dev.halfstep.support.ReadFiles;
import dev.halfstep.support.Spelling;
import dev.halfstep.support.UserException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Renames, deletes, searches, exports and imports the presets of a library. */
public record PresetManager(PresetLibrary library) {
  /**
   * Returns whether a preset has each of some words in its name, its description or a file's name.
   */
  public static boolean matches(Preset preset, String words) {
    String text = Spelling.fold(preset.name() + " " + about(preset));
    return Stream.of(Spelling.fold(words).split("-", -1)).allMatch(text::contains);
  }

  /** Returns what a search looks at beside the name. */
  public static String about(Preset preset) {
    String files =
        preset.files().stream()
            .filter(key -> key.isHeard(preset.settings()))
            .map(key -> preset.settings().get(key).title())
            .collect(Collectors.joining(", "));
    return (preset.description() + (files.isEmpty() ? "" : " (" + files + ")")).strip();
  }

  /** Returns how a preset's name is written at the end of a key in {@code live.conf}. */
  public static String keyOf(String name) {
    return Spelling.fold(name.replaceAll("\\h", " "))
        .replace("%", "%25")
        .replace("=", "%3d")
        .replace("#", "%23");
  }

  private Path ownFile(PresetFolder own, String name) {
    return own.find(name)
        .orElseThrow(
            () ->
                new UserException(
                    "%s is a factory preset, and stays as it is; save it under a name of your own",
                    Spelling.quote(library.named(name).name())));
  }

  /**
   * Renames one of the user's. Its program number, its place in the set list and its MIDI
   * controllers follow it. The old file goes last, so whenever this is cut short, every name still
   * finds the sound.
   */
  public void rename(String old, String name) {
    library.checkName(name);
    FolderLock.run(
        library.settingsFolder(), () -> rename(new PresetFolder(library.folder()), old, name));
  }

  private void rename(PresetFolder own, String old, String name) {
    Path from = ownFile(own, old);
    String shown = own.read(from).name();
    if (own.find(name).filter(file -> !file.equals(from)).isPresent()) {
      throw new UserException(
          "you have a preset %s already; choose another name", Spelling.quote(name));
    }
    boolean isText = !VstPreset.isNameOf(from);
    Path to = from.resolveSibling(name + (isText ? PresetText.EXTENSION : VstPreset.EXTENSION));
    // Where the file system ignores case, these are one file.
    boolean respelt = FileNames.of(from).equalsIgnoreCase(FileNames.of(to));
    Map<Path, byte[]> changes = new LinkedHashMap<>(keepNamesOfCopies(own, from));
    changes.put(respelt ? from : to, isText ? withName(from, name) : VstPreset.bytesOf(from));
    ProgramNumbers numbers = library.numbers();
    numbers.passOn(from, to);
    changes.putAll(numbers.change());
    changes.putAll(
        library.setList().renaming(entry -> own.find(entry).equals(Optional.of(from)), name));
    changes.putAll(renamingControllers(shown, name));
    AtomicFile.writeAll(changes);
    try {
      if (respelt) {
        Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
      } else {
        Files.delete(from);
      }
    } catch (IOException e) {
      throw UserException.of("rename", from, e);
    }
  }

  /** A copy would take the name of its original, once that has gone. */
  private static Map<Path, byte[]> keepNamesOfCopies(PresetFolder own, Path original) {
    return own.copiesOf(original).stream()
        .collect(Collectors.toMap(copy -> copy, copy -> withName(copy, own.nameOf(copy))));
  }

  private static byte[] withName(Path text, String name) {
    return PlainText.read(text, 1)
        .replaceAll(
            "(?im)^(\\h*name\\h*=).*?(\\h+#.*)?$", "$1 " + Matcher.quoteReplacement(name) + "$2")
        .getBytes(UTF_8);
  }

  private Map<Path, byte[]> renamingControllers(String old, String name) {
    Path conf = library.settingsFolder().resolve("live.conf");
    String text = Files.exists(conf) ? PlainText.read(conf, 1) : "";
    String renamed =
        Pattern.compile("(?im)^(\\h*cc\\.\\d+\\.)([^=\\n]*?)(?=\\h*=)")
            .matcher(text)
            .replaceAll(
                key ->
                    Matcher.quoteReplacement(
                        Spelling.fold(key.group(2)).equals(keyOf(old))
                            ? key.group(1) + keyOf(name)
                            : key.group()));
    return renamed.equals(text) ? Map.of() : Map.of(conf, renamed.getBytes(UTF_8));
  }

  /** Moves one of the user's into the folder {@code deleted}, and returns where it then is. */
  public Path delete(String name) {
    return FolderLock.get(
        library.settingsFolder(),
        () -> {
          PresetFolder own = new PresetFolder(library.folder());
          Path file = ownFile(own, name);
          AtomicFile.writeAll(keepNamesOfCopies(own, file));
          return moveAside(file);
        });
  }

  Path moveAside(Path file) {
    Path kept =
        IntStream.iterate(1, n -> n + 1)
            .mapToObj(
                n ->
                    library
                        .folder()
                        .resolve("deleted")
                        .resolve((n == 1 ? "" : n + " ") + FileNames.of(file)))
            .filter(path -> !Files.exists(path))
            .findFirst()
            .orElseThrow();
    AtomicFile.makeFolderOf(kept);
    try {
      return Files.move(file, kept);
    } catch (IOException e) {
      throw UserException.of("move", file, e);
    }
  }

  /**
   * Writes one with its circuits and cabinets if the file is a {@code .vstpreset}, and else as
   * text.
   */
  public void export(Preset preset, Path file) {
    byte[] bytes =
        VstPreset.isNameOf(file)
            ? VstPreset.encode(library.complete(preset))
            : PresetText.format(preset).getBytes(UTF_8);
    library.noteFilesOf(preset.settings());
    ReadFiles.refuseAsOutput(file);
    AtomicFile.write(file, bytes);
  }

  /** Returns a name, with a number after it if a preset has it already. */
  public String freeName(String wanted) {
    List<String> taken =
        FactoryPresets.ALL.stream().map(preset -> Spelling.fold(preset.name())).toList();
    return IntStream.iterate(1, n -> n + 1)
        .mapToObj(n -> n == 1 ? wanted : wanted + " " + n)
        .filter(name -> !taken.contains(Spelling.fold(name)) && !library.has(name))
        .findFirst()
        .orElseThrow();
  }

  /**
   * Saves a preset's file among the user's, under its own name unless one is given, and returns the
   * name.
   */
  public String importFile(Path file, @Nullable String name, boolean replace) {
    Preset preset = library.complete(PresetLibrary.read(file));
    String chosen = name == null ? preset.name() : name;
    library.save(
        new Preset(chosen, preset.description(), preset.kind(), preset.settings()), replace);
    return chosen;
  }
}
