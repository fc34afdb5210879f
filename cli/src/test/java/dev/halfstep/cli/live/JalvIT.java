package dev.halfstep.cli.live;

import static dev.halfstep.testing.Checks.assertBelow;

import dev.halfstep.cli.Cli;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The installed LV2 plug-in in jalv, on a real JACK server. */
class JalvIT {
  @Test
  @Tag("smoke")
  void aPresetAndAControlGiveRendersSamples(@TempDir Path folder) throws Exception {
    try (TestHome home = new TestHome(folder)) {
      home.run(Cli.launcher(), "install", "--format", "lv2").ok();
      home.startJack();
      TestHome.Program jalv =
          home.start("stdbuf", "-oL", "jalv", "-n", "pedal", "urn:halfstep:lv2:mono");
      jalv.await("listen_gain = ", 1);
      // Debian's jalv reads a preset only once it has listed it.
      jalv.type("presets");
      jalv.type("preset urn:halfstep:lv2:preset:germanium-fuzz");
      jalv.type("set output -9");
      jalv.await("output = -9", 1);
      double error = 0;
      // Nothing tells a host like this one when the circuit has come in.
      for (int tries = 0; tries < 20 && error > -80; tries++) {
        error =
            home.errorAgainstRender(
                "pedal:in", "pedal:out", List.of("--preset=Germanium Fuzz", "--set=output=-9"));
      }
      assertBelow(-80, error, "against render");
    }
  }
}
