package dev.halfstep.audio;

import static dev.halfstep.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AiffTest {
  @TempDir Path folder;

  /** Returns a file of a hundred silent frames. */
  private static ByteBuffer silence(Encoding encoding) throws IOException {
    ByteBuffer header = Aiff.header(new Format(48_000, 1, encoding, 100, 0), 100);
    return ByteBuffer.allocate(header.limit() + 100 * encoding.bytes()).put(header);
  }

  @SuppressWarnings("ByteBufferBackingArray")
  private Decoded read(ByteBuffer bytes) throws IOException {
    return Decoded.of(Files.write(folder.resolve("a.aiff"), bytes.array()));
  }

  @Test
  void audioBeyondTheDeclaredFramesIsNotLost() throws IOException {
    assertEquals(100, read(silence(Encoding.INT16).putInt(22, 40)).channels()[0].length);
  }

  @Test
  void aCodecThatFfmpegGetsWrongIsRefusedByName() throws IOException {
    ByteBuffer bytes = Chunks.put(silence(Encoding.FLOAT32).position(50), "QDM2");
    assertContains(
        assertThrows(IOException.class, () -> read(bytes)).getMessage(), "'qdm2'; convert it");
  }
}
