package dev.halfstep.support;

import com.sigpwned.chardet4j.com.ibm.icu.text.CharsetDetector;
import com.sigpwned.chardet4j.com.ibm.icu.text.CharsetMatch;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** Reads text files as editors, spreadsheets and circuit simulators on any platform save them. */
public final class PlainText {
  /** ICU gives up to this much, out of 100, to a form of Unicode that the bytes do not fit. */
  private static final int NO_EVIDENCE = 25;

  private PlainText() {}

  /**
   * Returns UTF-8 or UTF-16 if ICU finds it, or else Windows-1252. ICU is not asked about code
   * pages: it judges those by their words, and takes a netlist's µ for Czech.
   */
  public static Charset charsetOf(byte[] bytes) {
    return Charset.forName(
        Arrays.stream(new CharsetDetector().setText(bytes).detectAll())
            .filter(
                match ->
                    match.getName().matches("UTF-(8|16..)") && match.getConfidence() > NO_EVIDENCE)
            .map(CharsetMatch::getName)
            .findFirst()
            .orElse("windows-1252"));
  }

  /** Returns the text in some bytes. */
  public static String decode(byte[] bytes) {
    // A byte-order mark leads each part of files that were joined, and DOS ends a file with Ctrl-Z.
    return new String(bytes, charsetOf(bytes)).replace("\ufeff", "").replace("\u001a", "");
  }

  /** Reads a file of at most so many megabytes. */
  public static String read(Path file, int maxMegabytes) {
    return text(bytes(file, maxMegabytes), file.toString());
  }

  /** Reads a stream of at most so many megabytes. */
  public static String read(InputStream in, String name, int maxMegabytes) throws IOException {
    return text(bytes(in, name, maxMegabytes), name);
  }

  /** Reads the bytes of a file of at most so many megabytes. */
  public static byte[] bytes(Path file, int maxMegabytes) {
    try (InputStream in = Files.newInputStream(file)) {
      return bytes(in, file.toString(), maxMegabytes);
    } catch (IOException e) {
      throw UserException.of("read", file, e);
    }
  }

  private static byte[] bytes(InputStream in, String name, int maxMegabytes) throws IOException {
    byte[] bytes = in.readNBytes(maxMegabytes * 1_000_000 + 1);
    if (bytes.length > maxMegabytes * 1_000_000) {
      throw new UserException(
          "%s is larger than the limit of %d MB; check that it is the right file",
          name, maxMegabytes);
    }
    return bytes;
  }

  private static String text(byte[] bytes, String name) {
    String text = decode(bytes);
    if (text.indexOf('\0') >= 0) {
      throw new UserException("%s is not a text file; check that it is the right file", name);
    }
    return text;
  }
}
