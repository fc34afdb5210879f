package dev.halfstep.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;

/** Java runtimes that misbehave. */
public final class Runtimes {
  /** The home of the one that runs the tests. */
  public static final Path REAL = Path.of(System.getProperty("java.home"));

  private Runtimes() {}

  /**
   * Makes a runtime whose JVM is the real one, but whose {@code java} is a shell script, and
   * returns its home. The script finds the real program in {@code $JAVA}.
   */
  public static Path withLauncher(Path folder, String script) throws IOException {
    Path home = folder.resolve("java");
    Path java = Files.createDirectories(home.resolve("bin")).resolve("java");
    Files.copy(REAL.resolve("release"), home.resolve("release"));
    Files.createSymbolicLink(home.resolve("lib"), REAL.resolve("lib"));
    Files.writeString(java, "#!/bin/sh\nJAVA='" + REAL.resolve("bin/java") + "'\n" + script + "\n");
    Files.setPosixFilePermissions(java, PosixFilePermissions.fromString("rwx------"));
    return home;
  }
}
