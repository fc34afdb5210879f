package dev.halfstep.cli.platforms;

import static dev.halfstep.testing.Checks.assertBelow;

import dev.halfstep.method.Method;
import dev.halfstep.preset.Settings;
import dev.halfstep.testing.CHosts;
import dev.halfstep.testing.Measure;
import dev.halfstep.testing.Run;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** ARM Linux, with Debian's Java for it, under qemu. */
class ArmIT {
  private static final String COMPILER = "aarch64-linux-gnu-gcc";
  @TempDir Path folder;

  @Test
  void theImplicitMethodsAreWithinOneHundredDecibelsOfX86() throws IOException {
    Path library =
        Cross.bundle(COMPILER, "linux", "aarch64", folder)
            .resolve("Contents/aarch64-linux/Halfstep.so");
    Path host = CHosts.compile(COMPILER, "export", folder);
    List<Settings> sounds =
        Cross.sounds(
            Arrays.stream(Method.values()).filter(m -> m.family() == Method.Family.IMPLICIT));
    List<double[]> got =
        Cross.export(
            sounds,
            folder,
            arguments ->
                Run.with(
                    Map.of("HALFSTEP_JAVA_HOME", Cross.tool("arm/java").toString()),
                    List.of("qemu-aarch64", "-L", Cross.tool("arm"), host, library, arguments)));
    List<double[]> want = Cross.exportHere(sounds, folder);
    for (int i = 0; i < sounds.size(); i++) {
      assertBelow(-100, Measure.errorDb(got.get(i), want.get(i)), sounds.get(i).method());
    }
  }
}
