package dev.halfstep.audio;

import static dev.halfstep.testing.Checks.assertBelow;
import static dev.halfstep.testing.Checks.assertContains;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.halfstep.testing.Measure;
import dev.halfstep.testing.Run;
import dev.halfstep.testing.Signals;
import dev.halfstep.testing.Sox;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Our FLAC against the reference program's. */
class FlacTest {
  /** The marker and the one block that {@link #encode} leaves before the frames. */
  private static final int HEAD = 42;

  @TempDir Path folder;

  private Path encode(String name, int rate, int channels, int bits, Object... flags) {
    Path wav = folder.resolve(name + ".wav");
    Path flac = folder.resolve(name + ".flac");
    Run.of(
            "sox",
            "-R",
            Sox.guitar("em9"),
            "-r",
            rate,
            "-c",
            channels,
            "-b",
            bits,
            wav,
            "trim",
            0,
            0.4,
            "norm")
        .ok();
    Run.of("flac", "--lax", "--channel-map=none", List.of(flags), wav).ok();
    Run.of("metaflac", "--remove-all", "--dont-use-padding", flac).ok();
    return flac;
  }

  private Decoded assertReadsAsTheReferenceDoes(Path flac) throws IOException {
    Path wav = folder.resolve("reference.wav");
    Run.of("flac", "--decode", "--force", flac, "-o", wav).ok();
    Decoded got = Decoded.of(flac);
    assertArrayEquals(Decoded.of(wav).channels(), got.channels());
    assertEquals("", got.warning());
    return got;
  }

  @Test
  void largeResidualsAreReadRight() throws IOException {
    Decoded got = assertReadsAsTheReferenceDoes(Decoded.fixture("big-residual.flac"));
    assertEquals(-0.41, Measure.decibels(Measure.peak(got.channels()[0])), 0.005);
  }

  @ParameterizedTest
  @CsvSource({
    "32,2,-8",
    "32,2,-0",
    "32,1,-l32",
    "24,2,-b17",
    "16,2,-b65535",
    "16,3,-r15",
    "8,2,-e"
  })
  void everyDepthAndEffortIsReadExactly(int bits, int channels, String flag) throws IOException {
    Decoded got = assertReadsAsTheReferenceDoes(encode("in", 47_001, channels, bits, flag));
    assertEquals(bits, 8 * got.format().encoding().bytes());
  }

  @ParameterizedTest
  @CsvSource({
    "48000,2,16,44100 to 48000 Hz at 0.400 s",
    "44100,1,16,2 to 1 channels",
    "44100,2,24,16 to 24 bits"
  })
  void aChangeInMidStreamIsRefusedByName(int rate, int channels, int bits, String words)
      throws IOException {
    Path joined = encode("first", 44_100, 2, 16);
    Run.of("metaflac", "--set-total-samples=0", joined).ok();
    byte[] second = Files.readAllBytes(encode("second", rate, channels, bits));
    Files.write(joined, Arrays.copyOfRange(second, HEAD, second.length), APPEND);
    assertContains(assertThrows(IOException.class, () -> Decoded.of(joined)).getMessage(), words);
  }

  @Test
  void aWrongMd5IsReported() throws IOException {
    Path flac = encode("in", 44_100, 2, 16);
    byte[] bytes = Files.readAllBytes(flac);
    bytes[HEAD - 1] ^= 1;
    assertContains(Decoded.of(Files.write(flac, bytes)).warning(), "MD5");
  }

  @Test
  void aSecondStreamIsReportedButATagIsNot() throws IOException {
    Path flac = encode("in", 44_100, 2, 16);
    byte[] bytes = Files.readAllBytes(flac);
    assertContains(Decoded.of(Files.write(flac, bytes, APPEND)).warning(), "more audio");
    Files.writeString(Files.write(flac, bytes), "TAG" + " ".repeat(125), APPEND);
    assertEquals("", Decoded.of(flac).warning());
  }

  private Path write(int rate, double[]... channels) throws IOException {
    Path flac = folder.resolve("ours.flac");
    Format format = new Format(rate, channels.length, Encoding.INT24, Format.UNKNOWN, 0);
    try (FileChannel file = FileChannel.open(flac, CREATE, WRITE)) {
      AudioWriter writer = Container.FLAC.writer(file, format, new Quantizer(Encoding.INT24));
      writer.write(channels, 0, channels[0].length);
      writer.finish();
    }
    return flac;
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3, 4096, 4097, 600_000})
  void extremesSilenceAndAnyLengthAreWrittenExactly(int length) throws IOException {
    double top = 1 - 0x1p-23;
    double[][] channels = {
      Signals.of(length, i -> i % 2 == 0 ? top : -1),
      Signals.of(length, i -> i % 1000 == 999 ? -1 : 0),
      Signals.of(length, i -> 0.25),
      new double[length]
    };
    Path flac = write(70_001, channels);
    Run.of("flac", "--test", "--warnings-as-errors", flac).ok();
    assertArrayEquals(channels, assertReadsAsTheReferenceDoes(flac).channels());
  }

  @Test
  void aGuitarTakesLittleMoreRoomThanWithTheReference() throws IOException {
    Path reference = encode("in", 48_000, 1, 24);
    Path ours = write(48_000, Decoded.of(reference).channels());
    assertBelow(1.3, (double) Files.size(ours) / (double) Files.size(reference), "size");
  }
}
