package dev.halfstep.audio;

import dev.halfstep.testing.Checkout;
import java.io.IOException;
import java.nio.file.Path;

/** All that a reader makes of a file. The warning is empty if there is none. */
@SuppressWarnings("ArrayRecordComponent")
record Decoded(Format format, double[][] channels, String warning) {
  static Decoded of(Path file) throws IOException {
    try (AudioReader reader = AudioFiles.open(file)) {
      return new Decoded(reader.format(), reader.readAll(1 << 20), reader.warning().orElse(""));
    }
  }

  static Path fixture(String name) {
    return Checkout.path("audio-files/src/test/resources/" + name);
  }
}
