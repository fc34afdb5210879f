package dev.halfstep.host.live;

import static dev.halfstep.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.halfstep.host.board.Input;
import dev.halfstep.host.device.DeviceChoice;
import dev.halfstep.preset.Parameter;
import dev.halfstep.preset.Settings;
import dev.halfstep.testing.Checkout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RememberedTest {
  @TempDir Path folder;

  @Test
  void versionOneStillOpensWholeAndSurvivesWriting() throws IOException {
    Path file =
        Files.copy(
            Checkout.path("host/src/test/resources/live-version-1.conf"),
            folder.resolve("live.conf"));
    Remembered want =
        new Remembered(
            new DeviceChoice(DeviceChoice.Backend.SYSTEM, "USB #2 [plughw:1,0]", 96_000, 128),
            Input.SECOND,
            Settings.DEFAULT.with("method=bdf2", "phase=linear", "korg35.cutoff=1234.5"),
            Map.of(11, Parameter.KORG35_CUTOFF, 64, Parameter.METHOD));
    for (int round = 0; round < 2; round++) {
      assertEquals(want, Remembered.read(file, org.junit.jupiter.api.Assertions::fail));
      want.write(file);
    }
  }

  @Test
  void damagedAndNewerFilesAreEachSetAside() throws IOException {
    List<String> texts =
        List.of(
            "\0\0junk",
            "version = 2\n",
            "version = 1\nrate = fast\n",
            "version = 1\nmix = 500\n",
            "");
    for (int i = 0; i < texts.size(); i++) {
      List<String> warnings = new ArrayList<>();
      assertEquals(
          Settings.DEFAULT,
          Remembered.read(
                  Files.writeString(folder.resolve("live.conf"), texts.get(i)), warnings::add)
              .sound());
      assertContains(warnings.get(0), "live.conf.damaged-" + (i + 1));
      assertEquals(texts.get(i), Files.readString(folder.resolve("live.conf.damaged-" + (i + 1))));
    }
  }
}
