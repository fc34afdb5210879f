package dev.halfstep.preset.library;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.halfstep.preset.FactoryPresets;
import dev.halfstep.support.FileNames;
import dev.halfstep.support.PlainText;
import dev.halfstep.support.Spelling;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The MIDI program numbers of the user's presets. They are kept in a file among the presets, so
 * that a number stays with its preset whatever else is saved or deleted.
 */
final class ProgramNumbers {
  private static final String FILE = "programs.txt";
  private static final String HEADING = "# The MIDI program number of each of your presets\n";
  private static final Pattern LINE = Pattern.compile("\\h*(\\d{1,6})\\h*=\\h*(.*\\S)\\h*");
  private static final int FIRST = FactoryPresets.PROGRAMS.size();
  private static final int LAST_IN_MIDI = 127;

  private final Path file;
  private final List<String> lines;
  private final Map<String, Integer> numbers;

  /** Reads those of a folder, and names each line that makes no sense. */
  ProgramNumbers(Path folder, Consumer<String> warn) {
    file = folder.resolve(FILE);
    String text = Files.exists(file) ? PlainText.read(file, 1) : HEADING;
    lines = new ArrayList<>(text.stripTrailing().lines().toList());
    numbers = parse(lines, file, warn);
  }

  private static String keyOf(Path preset) {
    return Spelling.printable(FileNames.of(preset)).strip();
  }

  Optional<Integer> of(Path preset) {
    return Optional.ofNullable(numbers.get(keyOf(preset)));
  }

  /** Gives the next numbers to those that have none, and returns whether there were any. */
  boolean assign(Collection<Path> presets) {
    int before = lines.size();
    for (Path preset : presets) {
      if (of(preset).isEmpty()) {
        int number = next(numbers);
        numbers.put(keyOf(preset), number);
        lines.add(number + " = " + keyOf(preset));
      }
    }
    return lines.size() > before;
  }

  /** Gives a file's number to the one that takes its place. */
  void passOn(Path from, Path to) {
    if (!from.equals(to)) {
      lines.removeIf(line -> fileIn(line).equals(keyOf(to)));
      lines.replaceAll(
          line ->
              fileIn(line).equals(keyOf(from))
                  ? line.substring(0, line.indexOf('=')).strip() + " = " + keyOf(to)
                  : line);
    }
  }

  private static String fileIn(String line) {
    Matcher parts = LINE.matcher(line);
    return parts.matches() ? parts.group(2) : "";
  }

  /** Returns its file, and what is to be written there. */
  Map<Path, byte[]> change() {
    return Map.of(file, (String.join("\n", lines) + "\n").getBytes(UTF_8));
  }

  /** After the highest that MIDI can send, a number that the user has freed comes first. */
  private static int next(Map<String, Integer> numbers) {
    int after = numbers.values().stream().mapToInt(number -> number + 1).max().orElse(FIRST);
    return after <= LAST_IN_MIDI
        ? after
        : IntStream.iterate(FIRST, number -> number + 1)
            .filter(number -> !numbers.containsValue(number))
            .findFirst()
            .orElseThrow();
  }

  private static Map<String, Integer> parse(List<String> lines, Path file, Consumer<String> warn) {
    Map<String, Integer> numbers = new HashMap<>();
    for (int i = 0; i < lines.size(); i++) {
      Matcher line = LINE.matcher(lines.get(i));
      int number = line.matches() ? Integer.parseInt(line.group(1)) : -1;
      if (number >= FIRST && !numbers.containsValue(number)) {
        numbers.putIfAbsent(line.group(2), number);
      } else if (!lines.get(i).matches("\\h*(#.*)?")) {
        warn.accept(
            file
                + ":"
                + (i + 1)
                + ": expected a free number from "
                + FIRST
                + " on, '=' and a preset's file; the line is skipped");
      }
    }
    return numbers;
  }
}
