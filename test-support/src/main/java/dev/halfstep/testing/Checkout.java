package dev.halfstep.testing;

import java.nio.file.Path;

/** Places in the source tree. */
public final class Checkout {
  private Checkout() {}

  /** Returns a path below the root of the checkout. */
  public static Path path(String relative) {
    return Path.of(System.getProperty("halfstep.checkout", ".")).toAbsolutePath().resolve(relative);
  }

  /** Returns the plug-in as the build leaves it. */
  public static Path bundle() {
    return path("native-bridge/target/Halfstep.vst3");
  }
}
