package dev.halfstep.audio;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WavTest {
  @TempDir Path folder;

  @Test
  void aHeaderForMoreThanFourGigabytesIsRf64() throws IOException {
    long frames = 3_000_000_000L;
    ByteBuffer header = Wav.header(new Format(48_000, 2, Encoding.INT24, frames, 0), frames);
    Path file = folder.resolve("huge.wav");
    try (FileChannel channel =
        FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      channel.write(header);
    }
    assertEquals("RF64", Chunks.text(header, 0));
    try (AudioReader reader = AudioFiles.open(file)) {
      assertEquals(frames, reader.format().frames());
    }
  }
}
