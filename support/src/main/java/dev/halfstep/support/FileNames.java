package dev.halfstep.support;

import java.nio.file.Path;

/** The last part of a path. */
public final class FileNames {
  private FileNames() {}

  /** Returns a file's name, without its folder. */
  public static String of(Path file) {
    return String.valueOf(file.getFileName());
  }

  /** Returns a file's name, without its folder and its extension. */
  public static String stem(Path file) {
    return of(file).replaceFirst("(?<=.)\\.[^.]*$", "");
  }
}
