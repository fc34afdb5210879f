package dev.halfstep.cli.install;

import dev.halfstep.asset.FileKey;
import dev.halfstep.support.FileNames;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * The circuits and cabinets that the user has put among an installed bundle's, or changed there.
 */
final class AddedFiles {
  private AddedFiles() {}

  /**
   * Copies them to the same places under another folder, and returns the copies. One whose place is
   * taken by another file gets a number before its name.
   */
  static List<Path> copy(Installation from, Path root) throws IOException {
    Path original = Installation.original(from.format()).bundle();
    List<Path> copies = new ArrayList<>();
    for (FileKey key : List.of(FileKey.CIRCUIT, FileKey.CABINET)) {
      for (Path file : Replacement.tree(from.bundle().resolve(key.folder()))) {
        Path place = from.bundle().relativize(file);
        if (!Files.isDirectory(file, LinkOption.NOFOLLOW_LINKS)
            && !isSame(file, original.resolve(place))) {
          copies.add(copyBeside(file, root.resolve(place)));
        }
      }
    }
    return copies;
  }

  private static boolean isSame(Path file, Path other) throws IOException {
    return Files.isRegularFile(file)
        && Files.isRegularFile(other)
        && Files.mismatch(file, other) < 0;
  }

  private static Path copyBeside(Path file, Path wanted) throws IOException {
    Files.createDirectories(wanted.resolveSibling(""));
    Path place = wanted;
    for (int n = 2; Files.exists(place, LinkOption.NOFOLLOW_LINKS); n++) {
      if (isSame(file, place)) {
        return place;
      }
      place = wanted.resolveSibling(n + " " + FileNames.of(wanted));
    }
    return Files.copy(file, place, LinkOption.NOFOLLOW_LINKS);
  }
}
