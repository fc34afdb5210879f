package dev.halfstep.audio;

import static dev.halfstep.testing.Checks.assertBelow;
import static dev.halfstep.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.halfstep.testing.Measure;
import dev.halfstep.testing.Run;
import dev.halfstep.testing.Sox;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The formats that are read through the real ffmpeg. */
class FfmpegTest {
  @TempDir Path folder;
  private Path guitar;

  @BeforeEach
  void cutGuitar() {
    guitar = folder.resolve("guitar.wav");
    Run.of("sox", Sox.guitar("em9"), "-b", 24, guitar, "trim", 0, 0.5, "gain", -1).ok();
  }

  private Path encode(String name, String codec) {
    Path file = folder.resolve(name);
    Run.of("ffmpeg", "-i", guitar, "-c:a", codec, file).ok();
    return file;
  }

  private static String refusal(Executable reading) {
    return assertThrows(IOException.class, reading).getMessage();
  }

  @ParameterizedTest
  @CsvSource({
    "a.mp3,libmp3lame,-15,an MP3 file",
    "a.ogg,libvorbis,-15,an Ogg file",
    "a.m4a,aac,-15,M4A",
    "a.m4a,alac,-200,M4A",
    "a.caf,pcm_s24le,-200,CAF",
    "a.w64,pcm_s24le,-200,Wave64",
    "a.au,pcm_s24be,-200,Sun AU",
    "a.wav,pcm_mulaw,-30,mu-law",
    "a.wav,adpcm_ima_wav,-20,ADPCM",
    "a.aiff,pcm_alaw,-30,alaw"
  })
  void itIsReadInStepWithItsSourceOrNamedIfThereIsNoFfmpeg(
      String name, String codec, double errorDb, String kind) throws IOException {
    Path file = encode(name, codec);
    Decoded got = Decoded.of(file);
    double[] want = Decoded.of(guitar).channels()[1];
    assertBelow(
        errorDb, Measure.errorDb(Arrays.copyOf(got.channels()[1], want.length), want), name);
    assertEquals(new Format(44_100, 2, Encoding.FLOAT32, Format.UNKNOWN, 3), got.format());
    assertEquals("", got.warning());
    String missing = folder.resolve("ffmpeg").toString();
    assertContains(refusal(() -> AudioFiles.open(file, missing)), kind, "install ffmpeg");
  }

  @ParameterizedTest
  @ValueSource(strings = {"-version", "concat:a|b", "pipe:0", "%03d $(x) 'y'.caf"})
  void aNameIsOnlyAName(String name) throws IOException {
    Path file = Files.move(encode("a.caf", "pcm_s24le"), folder.resolve(name));
    assertArrayEquals(Decoded.of(guitar).channels(), Decoded.of(file).channels());
  }

  @Test
  void aPlaylistIsNotFollowed() throws IOException {
    Path list =
        Files.writeString(folder.resolve("list"), "ffconcat version 1.0\nfile guitar.wav\n");
    assertContains(refusal(() -> Decoded.of(list)), "ffmpeg cannot read it");
  }

  @Test
  void damageGetsAWarning() throws IOException {
    Path file = encode("a.ogg", "libvorbis");
    byte[] bytes = Files.readAllBytes(file);
    bytes[bytes.length - 100] ^= 1;
    String said;
    try {
      said = Decoded.of(Files.write(file, bytes)).warning();
    } catch (IOException e) {
      said = e.getMessage();
    }
    assertContains(said, "CRC");
  }

  @Test
  void aPipeIsNeverGivenToIt() throws IOException {
    try (InputStream in = Files.newInputStream(encode("a.ogg", "libvorbis"))) {
      assertContains(refusal(() -> AudioFiles.open(in)), "an Ogg file", "a pipe must carry");
    }
  }
}
