package dev.halfstep.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.List;

/**
 * An X server with no screen, large enough for the editor at twice its size.
 *
 * @param server its process
 * @param name the value of {@code DISPLAY}
 */
public record Display(Process server, String name) implements AutoCloseable {
  /** Starts one, with more options, and waits until it answers. */
  public static Display start(Object... options) throws IOException {
    Process server =
        Run.builder(
                "Xvfb", "-displayfd", 1, "-screen", 0, "2720x1400x24", "-noreset", List.of(options))
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    String number = server.inputReader(UTF_8).readLine();
    if (number == null) {
      throw new AssertionError("Xvfb did not start");
    }
    return new Display(server, ":" + number);
  }

  @Override
  public void close() {
    server.destroy();
    server.onExit().join();
  }
}
