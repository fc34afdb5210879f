package dev.halfstep.cli.platforms;

import static dev.halfstep.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.halfstep.testing.Checkout;
import dev.halfstep.testing.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The macOS bundle, which can be built here with clang but not run. */
class MacIT {
  @TempDir Path folder;

  @Test
  void theBundleIsUniversalAndHasItsEntryPoints() throws IOException {
    Path contents =
        Cross.bundle(Checkout.path("scripts/lib/macos-cc"), "macos", "aarch64", folder)
            .resolve("Contents");
    assertContains(Files.readString(contents.resolve("Info.plist")), "<string>Halfstep</string>");
    Path library = contents.resolve("MacOS/Halfstep");
    assertContains(
        Files.readString(folder.resolve("Halfstep.clap/Contents/Info.plist")), "dev.halfstep.clap");
    assertEquals(
        -1, Files.mismatch(library, folder.resolve("Halfstep.clap/Contents/MacOS/Halfstep")));
    for (String processor : List.of("x86_64", "arm64")) {
      String arch = "--arch=" + processor;
      assertContains(
          Run.of("llvm-objdump", "--macho", "--private-header", arch, library).ok().out(),
          "BUNDLE");
      assertEquals(
          List.of(
              "_GetPluginFactory",
              "_HalfstepDiagnose",
              "_HalfstepShared1",
              "_bundleEntry",
              "_bundleExit",
              "_clap_entry"),
          Run.of("llvm-nm", "-gUj", arch, library).ok().out().lines().toList());
    }
  }
}
