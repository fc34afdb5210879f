package dev.halfstep.preset.library;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.halfstep.support.AtomicFile;
import dev.halfstep.support.FolderLock;
import dev.halfstep.support.PlainText;
import dev.halfstep.support.Spelling;
import dev.halfstep.support.UserException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The user's sounds for a gig, in order, each under a MIDI program number. Every change is made in
 * the file's own lines, so that its comments stay.
 *
 * @param file lines such as {@code 3 = Blues Combo}
 */
public record SetList(Path file) {
  /** The highest program that MIDI can send. */
  public static final int LAST_PROGRAM = 127;

  private static final List<String> FRESH =
      List.of("# The set list, in order: a MIDI program number, '=' and a preset's name");
  private static final Pattern LINE =
      Pattern.compile("(?s)\\h*+(\\d{1,3})\\h*+=\\h*+([^\\h#].*?)((?<!\\h)\\h++#.*|\\h*+)");

  /**
   * One sound.
   *
   * @param preset its name
   */
  public record Entry(int program, String preset) {}

  private record Row(int line, Entry entry, String comment) {}

  private List<String> lines() {
    return new ArrayList<>(Files.exists(file) ? PlainText.read(file, 1).lines().toList() : FRESH);
  }

  private List<Row> rows(List<String> lines, Consumer<String> warn) {
    List<Row> rows = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      Matcher line = LINE.matcher(lines.get(i));
      int program = line.matches() ? Integer.parseInt(line.group(1)) : LAST_PROGRAM + 1;
      if (program <= LAST_PROGRAM && rows.stream().noneMatch(row -> row.entry.program == program)) {
        String name = line.group(2).replaceAll("\\h", " ").replaceFirst("^[\"“](.*)[\"”]$", "$1");
        rows.add(new Row(i, new Entry(program, name), line.group(3)));
      } else if (!lines.get(i).matches("(?s)\\h*(#.*)?")) {
        warn.accept(
            file
                + ":"
                + (i + 1)
                + ": expected a free number from 0 to "
                + LAST_PROGRAM
                + ", '=' and a preset's name; the line is skipped");
      }
    }
    return rows;
  }

  /** Returns the entries, and names each line that is wrong. */
  public List<Entry> read(Consumer<String> warn) {
    return rows(lines(), warn).stream().map(Row::entry).toList();
  }

  private void edit(BiConsumer<List<String>, List<Row>> change) {
    FolderLock.run(
        file.toAbsolutePath().resolveSibling(""), () -> AtomicFile.write(file, edited(change)));
  }

  private byte[] edited(BiConsumer<List<String>, List<Row>> change) {
    List<String> lines = lines();
    change.accept(lines, rows(lines, toldOnReading -> {}));
    return (String.join("\n", lines) + "\n").getBytes(UTF_8);
  }

  private static Row rowOf(List<Row> rows, int program) {
    return rows.stream()
        .filter(row -> row.entry.program == program)
        .findAny()
        .orElseThrow(() -> new UserException("the set list has no program %d", program));
  }

  private static String text(int program, String preset, String comment) {
    return program + " = " + preset + comment;
  }

  private static void requireFree(List<Row> rows, int program) {
    if (program < 0 || program > LAST_PROGRAM) {
      throw new UserException("there is no program %d; use 0 to %d", program, LAST_PROGRAM);
    }
    for (Row row : rows) {
      if (row.entry.program == program) {
        throw new UserException(
            "program %d is %s already; choose another", program, Spelling.quote(row.entry.preset));
      }
    }
  }

  /** Reads a program's number. */
  public static int parseProgram(String text) {
    if (!text.strip().matches("\\d{1,3}")) {
      throw new UserException("%s is no program; use 0 to %d", Spelling.quote(text), LAST_PROGRAM);
    }
    return Integer.parseInt(text.strip());
  }

  /** Adds a sound at the end, under the lowest program that is free, and returns that. */
  public int add(String preset) {
    return FolderLock.get(
        file.toAbsolutePath().resolveSibling(""), () -> add(freeProgram(), preset));
  }

  private int freeProgram() {
    List<Integer> taken = read(toldOnReading -> {}).stream().map(Entry::program).toList();
    return IntStream.rangeClosed(0, LAST_PROGRAM)
        .filter(program -> !taken.contains(program))
        .findFirst()
        .orElseThrow(() -> new UserException("the set list is full; remove a sound first"));
  }

  /** Adds a sound at the end, and returns its program. */
  public int add(int program, String preset) {
    edit(
        (lines, rows) -> {
          requireFree(rows, program);
          lines.add(text(program, preset, ""));
        });
    return program;
  }

  /** Removes one. The others keep their numbers. */
  public void remove(int program) {
    edit((lines, rows) -> lines.remove(rowOf(rows, program).line));
  }

  /** Moves one to a place, counted from 0, or as near as there is. It keeps its number. */
  public void move(int program, int place) {
    edit(
        (lines, rows) -> {
          String moved = lines.remove(rowOf(rows, program).line);
          lines.add(rows.get(Math.max(0, Math.min(rows.size() - 1, place))).line, moved);
        });
  }

  /** Gives one another number. */
  public void renumber(int program, int wanted) {
    edit(
        (lines, rows) -> {
          Row row = rowOf(rows, program);
          requireFree(rows.stream().filter(other -> !other.equals(row)).toList(), wanted);
          lines.set(row.line, text(wanted, row.entry.preset, row.comment));
        });
  }

  /** Returns the file with a new name in the place of some, or nothing if it has none of those. */
  Map<Path, byte[]> renaming(Predicate<String> isOld, String name) {
    if (read(toldOnReading -> {}).stream().map(Entry::preset).noneMatch(isOld)) {
      return Map.of();
    }
    return Map.of(
        file,
        edited(
            (lines, rows) ->
                rows.stream()
                    .filter(row -> isOld.test(row.entry.preset))
                    .forEach(
                        row -> lines.set(row.line, text(row.entry.program, name, row.comment)))));
  }
}
