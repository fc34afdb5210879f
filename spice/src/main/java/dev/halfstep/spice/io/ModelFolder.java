package dev.halfstep.spice.io;

import dev.halfstep.spice.syntax.Note;
import dev.halfstep.spice.syntax.Place;
import dev.halfstep.spice.syntax.Statement;
import dev.halfstep.support.PlainText;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** The user's folder of models, which is read only when a netlist lacks one. */
public final class ModelFolder {
  private static final int DEPTH = 4;
  private static final int MOST_FILES = 2000;
  private static final int MOST_BYTES = 4_000_000;
  private static final Pattern DEFINITION =
      Pattern.compile("(?im)^[ \\t]*+\\.(?:(model|subckt)[ \\t]++([^\\s(]++)|ends\\b)");

  /** What editors and users call a copy that is out of date. */
  private static final Pattern BACKUP =
      Pattern.compile(
          "(?i)[.#].*|.*(?:~|[._-](?:bak|backup|old|orig|te?mp|save|sw[op])\\d*(?:\\.\\w+)?)");

  private final @Nullable Path folder;
  private final Consumer<Path> onFile;
  private final List<Note> skipped = new ArrayList<>();
  private final Map<String, Path> files = new HashMap<>();
  private final Map<Path, ModelIndex> read = new HashMap<>();
  private boolean searched;

  /** Takes the folder, if there is one, and who is told of each file that is read. */
  public ModelFolder(@Nullable Path folder, Consumer<Path> onFile) {
    this.folder = folder;
    this.onFile = onFile;
  }

  /**
   * Returns the lines that define a name, after the parameters and functions of their file when
   * that is first used.
   */
  List<Statement> take(String name) {
    if (!searched && folder != null && Files.isDirectory(folder)) {
      search(folder);
    }
    searched = true;
    Path file = files.get(Statement.fold(name));
    if (file == null) {
      return List.of();
    }
    boolean first = !read.containsKey(file);
    ModelIndex index =
        read.computeIfAbsent(
            file,
            key ->
                new ModelIndex(
                    new SpiceReader(circuit -> false, onFile).readLibrary(file).statements()));
    return Stream.concat(
            index.top.stream().filter(line -> first && line.keyword().matches("\\.param|\\.func")),
            index.get(name).stream())
        .toList();
  }

  /** The first file that has a name counts, and a backup comes after all others. */
  private void search(Path top) {
    List<Path> all = new ArrayList<>();
    collect(top, DEPTH, new HashSet<>(), all);
    if (all.size() > MOST_FILES) {
      skip(top, "only its first " + MOST_FILES + " files are searched for models");
    }
    all.stream()
        .limit(MOST_FILES)
        .sorted(
            Comparator.comparing((Path file) -> isBackup(top.relativize(file)))
                .thenComparing(Comparator.naturalOrder()))
        .forEach(this::noteDefinitions);
  }

  private static boolean isBackup(Path file) {
    return StreamSupport.stream(file.spliterator(), false)
        .anyMatch(name -> BACKUP.matcher(name.toString()).matches());
  }

  /** Links are followed, but to each folder only once. */
  private void collect(Path within, int depth, Set<Path> visited, List<Path> found) {
    try (Stream<Path> entries = Files.list(within)) {
      if (visited.add(within.toRealPath())) {
        for (Path entry : entries.sorted().toList()) {
          if (Files.isRegularFile(entry)) {
            found.add(entry);
          } else if (depth > 1 && found.size() <= MOST_FILES && Files.isDirectory(entry)) {
            collect(entry, depth - 1, visited, found);
          }
        }
      }
    } catch (IOException | UncheckedIOException e) {
      skip(within, "it cannot be read, so it is not searched for models");
    }
  }

  private void noteDefinitions(Path file) {
    try {
      if (Files.size(file) > MOST_BYTES) {
        skip(file, "it is over the limit of 4 MB, so it is not searched for models");
        return;
      }
      int depth = 0;
      for (Matcher line = DEFINITION.matcher(PlainText.decode(Files.readAllBytes(file)));
          line.find(); ) {
        if (depth == 0 && line.group(2) != null) {
          files.putIfAbsent(Statement.fold(line.group(2)), file);
        }
        depth = line.group(1) == null ? Math.max(0, depth - 1) : depth;
        depth += "subckt".equalsIgnoreCase(line.group(1)) ? 1 : 0;
      }
    } catch (IOException e) {
      skip(file, "it cannot be read, so it is not searched for models");
    }
  }

  private void skip(Path file, String why) {
    skipped.add(new Note(new Place(file.toString(), 0, ""), Note.Kind.MISSING_FILE, why));
  }

  /** Returns a note on each file that could not be searched. */
  List<Note> skipped() {
    return List.copyOf(skipped);
  }
}
