package dev.halfstep.host.live;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.halfstep.host.board.Input;
import dev.halfstep.host.device.DeviceChoice;
import dev.halfstep.host.store.AtomicFile;
import dev.halfstep.preset.Assignment;
import dev.halfstep.preset.Mistake;
import dev.halfstep.preset.Parameter;
import dev.halfstep.preset.PlainText;
import dev.halfstep.preset.Platform;
import dev.halfstep.preset.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * What comes back at the next start.
 *
 * @param device the device
 * @param input its input
 * @param sound the last sound
 * @param midi the parameter of each controller
 */
public record Remembered(
    DeviceChoice device, Input input, Settings sound, Map<Integer, Parameter> midi) {
  private static final int VERSION = 1;
  private static final Remembered NOTHING =
      new Remembered(DeviceChoice.AUTOMATIC, Input.FIRST, Settings.DEFAULT, Map.of());

  /** Returns the file in this platform's usual folder. */
  public static Path file() {
    return Platform.current().settingsFolder().resolve("live.conf");
  }

  /**
   * Reads the file. One that cannot be read is given another name, so that it is never overwritten.
   */
  public static Remembered read(Path file, Consumer<String> warn) {
    try {
      return Files.exists(file) ? parse(PlainText.read(file, 1)) : NOTHING;
    } catch (Mistake | IllegalArgumentException damage) {
      Path aside =
          IntStream.iterate(1, n -> n + 1)
              .mapToObj(n -> Path.of(file + ".damaged-" + n))
              .filter(path -> !Files.exists(path))
              .findFirst()
              .orElseThrow();
      try {
        Files.move(file, aside);
      } catch (IOException e) {
        throw Mistake.of("set aside the damaged", file, e);
      }
      warn.accept(
          "the settings cannot be read ("
              + damage.getMessage()
              + "); they are kept as "
              + aside
              + ", and the defaults apply");
      return NOTHING;
    }
  }

  private static Remembered parse(String text) {
    Map<String, String> lines = new HashMap<>();
    text.lines()
        .map(String::strip)
        .filter(line -> !line.isEmpty() && !line.startsWith("#"))
        .map(Assignment::parse)
        .forEach(line -> lines.put(line.key(), line.value()));
    if (!String.valueOf(VERSION).equals(lines.remove("version"))) {
      throw new Mistake("they are not of version %d", VERSION);
    }
    BiFunction<String, String, String> take =
        (key, otherwise) -> Objects.requireNonNullElse(lines.remove(key), otherwise);
    DeviceChoice device =
        new DeviceChoice(
            DeviceChoice.Backend.valueOf(take.apply("backend", "auto").toUpperCase(Locale.ROOT)),
            take.apply("device", ""),
            Integer.parseInt(take.apply("rate", "0")),
            Integer.parseInt(take.apply("buffer", "0")));
    Input input = Input.named(take.apply("input", "1"));
    Map<Integer, Parameter> midi = new TreeMap<>();
    Settings sound = Settings.DEFAULT;
    for (Map.Entry<String, String> line : lines.entrySet()) {
      if (line.getKey().startsWith("cc.")) {
        midi.put(Integer.parseInt(line.getKey().substring(3)), Parameter.named(line.getValue()));
      } else {
        sound = sound.with(line.getKey() + "=" + line.getValue());
      }
    }
    return new Remembered(device, input, sound, midi);
  }

  /** Writes the file atomically. */
  void write(Path file) {
    StringBuilder text =
        new StringBuilder(
            String.format(
                Locale.ROOT,
                "# What halfstep live remembers\n"
                    + "version = %d\n\n"
                    + "backend = %s\n"
                    + "device = %s\n"
                    + "rate = %d\n"
                    + "buffer = %d\n"
                    + "input = %s\n\n",
                VERSION,
                device.backend().key(),
                device.name(),
                device.rate(),
                device.buffer(),
                input.key()));
    Parameter.ALL.forEach(
        parameter -> text.append(parameter.key() + " = " + sound.text(parameter) + "\n"));
    midi.forEach(
        (controller, parameter) ->
            text.append("cc." + controller + " = " + parameter.key() + "\n"));
    AtomicFile.writeWithFolder(file, text.toString().getBytes(UTF_8));
  }
}
