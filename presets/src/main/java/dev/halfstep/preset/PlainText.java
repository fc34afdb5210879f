package dev.halfstep.preset;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Decodes text files as editors and spreadsheets on any platform save them. */
public final class PlainText {
  private PlainText() {}

  /** Reads a file of at most so many megabytes. */
  public static String read(Path file, int maxMegabytes) {
    return text(bytes(file, maxMegabytes), file.toString());
  }

  /** Reads the bytes of a file of at most so many megabytes. */
  static byte[] bytes(Path file, int maxMegabytes) {
    try (InputStream in = Files.newInputStream(file)) {
      return bytes(in, file.toString(), maxMegabytes);
    } catch (IOException e) {
      throw Mistake.of("read", file, e);
    }
  }

  /** Reads a stream of at most so many megabytes. */
  public static String read(InputStream in, String name, int maxMegabytes) throws IOException {
    return text(bytes(in, name, maxMegabytes), name);
  }

  private static byte[] bytes(InputStream in, String name, int maxMegabytes) throws IOException {
    byte[] bytes = in.readNBytes(maxMegabytes * 1_000_000 + 1);
    if (bytes.length > maxMegabytes * 1_000_000) {
      throw new Mistake(
          "%s is larger than the limit of %d MB; check that it is the right file",
          name, maxMegabytes);
    }
    return bytes;
  }

  /** Decodes bytes, and refuses what is not text. */
  static String text(byte[] bytes, String name) {
    String text = decode(bytes);
    if (text.indexOf('\0') >= 0) {
      throw new Mistake("%s is not a text file; check that it is the right file", name);
    }
    return text;
  }

  /** Decodes UTF-16 or UTF-8, with or without a byte-order mark, and otherwise Windows-1252. */
  public static String decode(byte[] bytes) {
    Charset wide = wideCharset(bytes);
    String text =
        new String(
            bytes,
            wide != null ? wide : isUnicode(bytes) ? UTF_8 : Charset.forName("windows-1252"));
    // A mark leads each part of files that were joined, and DOS ends a file with Ctrl-Z.
    return text.replace("\ufeff", "").replace("\u001a", "");
  }

  /** Returns false for text in a code page, which does not say which one. */
  static boolean isUnicode(byte[] bytes) {
    return wideCharset(bytes) != null
        || Arrays.equals(bytes, new String(bytes, UTF_8).getBytes(UTF_8));
  }

  /** Returns the kind of UTF-16 that text begins with, if it is that. Two bytes are enough. */
  public static @Nullable Charset wideCharset(byte[] bytes) {
    if (bytes.length < 2) {
      return null;
    }
    if ((bytes[0] == -1 && bytes[1] == -2) || (bytes[0] != 0 && bytes[1] == 0)) {
      return StandardCharsets.UTF_16LE;
    }
    return (bytes[0] == -2 && bytes[1] == -1) || (bytes[0] == 0 && bytes[1] != 0)
        ? StandardCharsets.UTF_16BE
        : null;
  }
}
