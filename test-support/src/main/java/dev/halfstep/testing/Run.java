package dev.halfstep.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * What a finished process left.
 *
 * @param status its exit status
 * @param out its standard output
 * @param err its standard error
 */
public record Run(int status, String out, String err) {
  private static final int TIMEOUT_SECONDS = 300;

  /** Runs a command to its end. */
  public static Run of(Object... command) {
    return of(builder(command));
  }

  /** Runs a command with more variables in its environment; an empty value removes one. */
  public static Run with(Map<String, String> environment, Object... command) {
    ProcessBuilder builder = builder(command);
    builder.environment().putAll(environment);
    environment.forEach((name, value) -> builder.environment().remove(name, ""));
    return of(builder);
  }

  /** Prepares a command. Words that are lists are spread out. */
  public static ProcessBuilder builder(Object... command) {
    return new ProcessBuilder(words(command));
  }

  /** Returns the words of a command. Words that are lists are spread out. */
  public static List<String> words(Object... command) {
    return Arrays.stream(command)
        .flatMap(
            word ->
                word instanceof List<?> list
                    ? words(list.toArray()).stream()
                    : Stream.of(String.valueOf(word)))
        .toList();
  }

  /** Runs a prepared command to its end. */
  public static Run of(ProcessBuilder builder) {
    try {
      Path out = Files.createTempFile("halfstep", ".out");
      Path err = Files.createTempFile("halfstep", ".err");
      Process process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
      process.getOutputStream().close();
      if (!process.waitFor(TIMEOUT_SECONDS, TimeUnit.SECONDS)) {
        process.destroyForcibly();
        throw new AssertionError(builder.command() + " hung: " + take(out) + take(err));
      }
      return new Run(process.exitValue(), take(out), take(err));
    } catch (IOException | InterruptedException e) {
      throw new AssertionError(
          builder.command() + " did not run; scripts/test installs the tools", e);
    }
  }

  private static String take(Path file) throws IOException {
    String text = new String(Files.readAllBytes(file), UTF_8);
    Files.delete(file);
    return text;
  }

  /** Fails unless the process succeeded. */
  public Run ok() {
    if (status != 0) {
      throw new AssertionError("exit status " + status + "\n" + out + err);
    }
    return this;
  }
}
