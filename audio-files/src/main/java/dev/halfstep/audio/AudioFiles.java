package dev.halfstep.audio;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** Opens audio by what it holds, whatever its name. */
public final class AudioFiles {
  private static final int SIGNATURE_BYTES = 12;

  /** Patterns for the first bytes, as Latin-1, of what is not read here. */
  private static final Map<String, String> OTHER_KINDS =
      Map.of(
          "OggS.*",
          "an Ogg file (Vorbis or Opus)",
          "\u00ff[\u00e2\u00e3\u00f2\u00f3\u00fa\u00fb].*",
          "an MP3 file",
          "\u00ff[\u00f1\u00f9].*",
          "an AAC file",
          "....ftyp.*",
          "an MP4 or M4A file",
          "caff.*",
          "a CAF file",
          "\\.snd.*",
          "a Sun AU file",
          "riff.*",
          "a Wave64 file",
          "wvpk.*",
          "a WavPack file",
          "MThd.*",
          "a MIDI file",
          "0&\u00b2u.*",
          "a WMA file");

  private AudioFiles() {}

  /** Opens a file or a named pipe. A file of another kind goes through ffmpeg, if that is there. */
  public static AudioReader open(Path file) throws IOException {
    return open(file, "ffmpeg");
  }

  static AudioReader open(Path file, String ffmpeg) throws IOException {
    if (Files.isDirectory(file)) {
      throw new IOException("it is a folder; name the audio files in it");
    }
    InputStream in = bytes(file);
    try {
      return open(in);
    } catch (IOException e) {
      in.close();
      if (e instanceof ForeignFormat foreign && Files.isRegularFile(file)) {
        return new FfmpegReader(ffmpeg, file, foreign.kind);
      }
      throw e;
    }
  }

  /** Opens the bytes of a file or a named pipe. */
  public static InputStream bytes(Path file) throws IOException {
    // A channel's stream says more exactly why it failed, but on Java 17 cannot read a pipe.
    return Files.isRegularFile(file) || !Files.exists(file)
        ? Files.newInputStream(file)
        : new FileInputStream(file.toFile());
  }

  /** Opens a stream. */
  public static AudioReader open(InputStream stream) throws IOException {
    BufferedInputStream in = new BufferedInputStream(stream, 1 << 16);
    try {
      String signature = peek(in);
      boolean tagged = signature.startsWith("ID3") && signature.length() == SIGNATURE_BYTES;
      if (tagged) {
        Chunks.skip(
            in,
            10
                + signature
                    .substring(6, 10)
                    .chars()
                    .reduce(0, (size, next) -> size << 7 | next & 127));
        signature = peek(in);
      }
      if (signature.matches("(?s)(RIFF|RIFX|RF64|BW64)....WAVE")) {
        return Wav.open(in);
      }
      if (signature.matches("(?s)FORM....AIF[FC]")) {
        return Aiff.open(in);
      }
      if (signature.startsWith("fLaC")) {
        return new FlacReader(in);
      }
      if (signature.isEmpty() && !tagged) {
        throw new IOException("it is empty");
      }
      throw new ForeignFormat(describe(signature, tagged));
    } catch (EOFException e) {
      throw new IOException("it ends before any audio; it may be cut short", e);
    }
  }

  private static String describe(String signature, boolean tagged) {
    return OTHER_KINDS.entrySet().stream()
        .filter(kind -> signature.matches("(?s)" + kind.getKey()))
        .map(Map.Entry::getValue)
        .findAny()
        .orElse(tagged ? "an MP3 file" : "not an audio file that Halfstep knows");
  }

  private static String peek(BufferedInputStream in) throws IOException {
    in.mark(SIGNATURE_BYTES);
    byte[] bytes = in.readNBytes(SIGNATURE_BYTES);
    in.reset();
    return new String(bytes, StandardCharsets.ISO_8859_1);
  }
}
