package dev.halfstep.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Decodes text as editors, spreadsheets and circuit simulators on any platform save it. */
public final class Decoding {
  private Decoding() {}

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
  public static boolean isUnicode(byte[] bytes) {
    return wideCharset(bytes) != null
        || Arrays.equals(bytes, new String(bytes, UTF_8).getBytes(UTF_8));
  }

  /** Decodes a stream of numbers. Digits are the same in UTF-8 and in every code page. */
  public static Reader reader(InputStream stream) throws IOException {
    BufferedInputStream in = new BufferedInputStream(stream);
    in.mark(2);
    Charset wide = wideCharset(in.readNBytes(2));
    in.reset();
    return new InputStreamReader(in, wide == null ? UTF_8 : wide);
  }

  /** Returns the kind of UTF-16 that text begins with, if it is that. Two bytes are enough. */
  private static @Nullable Charset wideCharset(byte[] bytes) {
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
