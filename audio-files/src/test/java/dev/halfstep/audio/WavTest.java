package dev.halfstep.audio;

import static dev.halfstep.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.halfstep.testing.Signals;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WavTest {
  @TempDir Path folder;

  /** Writes mono with 24 bits declared in places of 4 bytes. */
  private Path padded(boolean extensible, int... places) throws IOException {
    int description = extensible ? 40 : 16;
    ByteBuffer bytes =
        ByteBuffer.allocate(28 + description + 4 * places.length).order(ByteOrder.LITTLE_ENDIAN);
    Chunks.put(Chunks.put(bytes, "RIFF").putInt(bytes.capacity() - 8), "WAVEfmt ")
        .putInt(description);
    bytes.putChar(extensible ? '\ufffe' : 1).putChar((char) 1).putInt(48_000).putInt(192_000);
    bytes.putChar((char) 4).putChar((char) (extensible ? 32 : 24));
    if (extensible) {
      bytes.putChar((char) 22).putChar((char) 24).putInt(0).putInt(1).put(new byte[12]);
    }
    Chunks.put(bytes, "data").putInt(4 * places.length).asIntBuffer().put(places);
    return Files.write(folder.resolve("padded.wav"), bytes.array());
  }

  @Test
  void whatArecordWritesIsASineAtHalfScale() throws IOException {
    Decoded got = Decoded.of(Decoded.fixture("arecord-S24_LE.wav"));
    assertArrayEquals(Signals.sine(0.5, 440, 48_000, 2400), got.channels()[0], 1e-6);
    assertEquals("", got.warning());
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void twentyFourBitsInFourBytesAreReadAtEitherEnd(boolean extensible) throws IOException {
    int[][] layouts = {
      {0, 0x100, 0x4000_0000, 0xe000_0000},
      {0, 1, 0x40_0000, 0xffe0_0000},
      {0, 1, 0x40_0000, 0xe0_0000}
    };
    for (int[] places : layouts) {
      Decoded got = Decoded.of(padded(extensible, places));
      assertArrayEquals(new double[] {0, 0x1p-23, 0.5, -0.25}, got.channels()[0]);
      assertEquals("", got.warning());
    }
  }

  @Test
  void samplesThatFitBothEndsGetAWarningAndThoseThatFitNeitherARefusal() throws IOException {
    assertContains(Decoded.of(padded(false, 0x100, -0x200)).warning(), "48 dB too quiet");
    assertEquals("", Decoded.of(padded(false, 0, 0)).warning());
    Path floats = padded(false, Float.floatToIntBits(0.3f));
    assertContains(
        assertThrows(IOException.class, () -> Decoded.of(floats)).getMessage(),
        "24 bits in 4 bytes");
  }

  @Test
  void extensibleRifxIsRead() throws IOException {
    assertArrayEquals(
        new double[] {0, 0.25, 0, -0.25},
        Decoded.of(Decoded.fixture("rifx-extensible.wav")).channels()[0]);
  }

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
