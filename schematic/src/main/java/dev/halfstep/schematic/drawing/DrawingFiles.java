package dev.halfstep.schematic.drawing;

import dev.halfstep.support.PlainText;
import dev.halfstep.support.Spelling;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.function.Consumer;

/** Reads the files of one drawing as text, up to a limit for them all. */
public final class DrawingFiles {
  private static final int MOST_BYTES = 16_000_000;
  private static final int MOST_FILES = 200;

  private final Consumer<Path> onFile;
  private int bytesLeft = MOST_BYTES;
  private int filesLeft = MOST_FILES;

  /** Takes whom to tell of each file before it is read. */
  public DrawingFiles(Consumer<Path> onFile) {
    this.onFile = onFile;
  }

  /** Returns a file's text, with plain line endings. */
  public String read(Path file) {
    onFile.accept(file);
    if (!Files.isRegularFile(file)) {
      throw new DrawingException("there is no file " + Spelling.printable(file.toString()));
    }
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(bytesLeft + 1);
      bytesLeft -= bytes.length;
      if (bytesLeft < 0 || --filesLeft < 0) {
        throw new IllegalArgumentException(
            file + ": the drawing is over the limit of 16 MB in " + MOST_FILES + " files");
      }
      return PlainText.decode(bytes).replace("\r\n", "\n").replace('\r', '\n');
    } catch (IOException e) {
      throw new DrawingException("cannot read " + Spelling.printable(file + ": " + e.getMessage()));
    }
  }

  /** Returns the path of a file that another one names. */
  public static Path beside(Path file, String name) {
    try {
      return file.resolveSibling(name.replace('\\', '/'));
    } catch (InvalidPathException e) {
      throw new DrawingException(Spelling.quote(name) + " cannot name a file");
    }
  }
}
