package dev.halfstep.preset.library;

import dev.halfstep.preset.FactoryPresets;
import dev.halfstep.preset.Preset;
import dev.halfstep.preset.PresetText;
import dev.halfstep.preset.VstPreset;
import dev.halfstep.support.FileNames;
import dev.halfstep.support.Spelling;
import dev.halfstep.support.UserException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The files of the user's presets at one moment, and the one name that each preset has.
 *
 * <p>No two presets have the same name. A preset has the name that is written in it, unless that is
 * a factory preset's, another file's or an older preset's, as it is in a copy. Then it has its
 * file's. Typing a file's name always finds that file.
 */
final class PresetFolder {
  private final Path folder;
  private final List<Path> files;

  /** The file that each folded name of a file finds. */
  private final Map<String, Path> byStem = new HashMap<>();

  private @Nullable Map<Path, String> names;

  PresetFolder(Path folder) {
    this.folder = folder;
    files = list(folder);
    files.forEach(file -> byStem.putIfAbsent(Spelling.fold(stemOf(file)), file));
    FactoryPresets.PROGRAMS.forEach(preset -> byStem.remove(Spelling.fold(preset.name())));
  }

  private static List<Path> list(Path folder) {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(PresetLibrary::isNameOf)
          .sorted(Comparator.comparing(FileNames::stem).thenComparing(FileNames::of))
          .toList();
    } catch (IOException e) {
      throw UserException.of("read", folder, e);
    }
  }

  List<Path> files() {
    return files;
  }

  /** Returns the file that a typed name means. */
  Optional<Path> find(String name) {
    String folded = Spelling.fold(name);
    return Optional.ofNullable(byStem.get(folded))
        .or(
            () ->
                files.stream()
                    .filter(file -> Spelling.fold(nameOf(file)).equals(folded))
                    .findFirst());
  }

  /** Reads the preset that a typed name means. */
  Optional<Preset> readNamed(String name) {
    return find(name).map(this::read);
  }

  /** Reads one of the files, under its name. */
  Preset read(Path file) {
    Preset preset = PresetLibrary.read(file);
    return isOwnStem(preset.name(), file) ? preset : preset.named(nameOf(file));
  }

  String nameOf(Path file) {
    if (names == null) {
      names = assignNames();
    }
    return Objects.requireNonNull(names.get(file));
  }

  /**
   * Returns the other files that have a name written in them, and would take it if it were free.
   */
  List<Path> copiesOf(Path original) {
    String name = Spelling.fold(nameOf(original));
    String stem = Spelling.fold(stemOf(original));
    return files.stream()
        .filter(file -> !file.equals(original) && !VstPreset.isNameOf(file))
        .filter(file -> List.of(name, stem).contains(Spelling.fold(writtenIn(file))))
        .toList();
  }

  private boolean isOwnStem(String name, Path file) {
    return file.equals(byStem.get(Spelling.fold(name))) && name.equals(fitForALine(name));
  }

  private Map<Path, String> assignNames() {
    Set<String> taken = new HashSet<>(byStem.keySet());
    FactoryPresets.ALL.forEach(preset -> taken.add(Spelling.fold(preset.name())));
    Map<Path, String> assigned = new HashMap<>();
    for (Path file : oldestFirst()) {
      Predicate<String> claims = name -> isOwnStem(name, file) || taken.add(Spelling.fold(name));
      Stream<String> numbered =
          IntStream.iterate(2, n -> n + 1).mapToObj(n -> stemOf(file) + " " + n);
      assigned.put(
          file,
          Stream.concat(Stream.of(fitForALine(writtenIn(file)), stemOf(file)), numbered)
              .filter(claims)
              .findFirst()
              .orElseThrow());
    }
    return assigned;
  }

  /**
   * A copy has a later program number or none yet, and its name begins with that of its original.
   */
  private List<Path> oldestFirst() {
    ProgramNumbers numbers = new ProgramNumbers(folder, toldByTheList -> {});
    return files.stream()
        .sorted(Comparator.comparingInt((Path file) -> numbers.of(file).orElse(Integer.MAX_VALUE)))
        .toList();
  }

  private static String writtenIn(Path file) {
    try {
      return VstPreset.isNameOf(file) ? stemOf(file) : PresetText.read(file).name();
    } catch (UserException toldWhenItIsRead) {
      return stemOf(file);
    }
  }

  private static String stemOf(Path file) {
    return fitForALine(FileNames.stem(file));
  }

  /** The set list has to be able to hold it. */
  private static String fitForALine(String name) {
    return Spelling.printable(name).replaceAll("(?<!\\H)#|^[\"“]", "?");
  }
}
