package dev.halfstep.live.session;

import static dev.halfstep.testing.Checks.assertContains;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.halfstep.asset.Asset;
import dev.halfstep.asset.FileKey;
import dev.halfstep.parameter.Pedal;
import dev.halfstep.preset.Preset;
import dev.halfstep.preset.Settings;
import dev.halfstep.preset.selection.AbComparison;
import dev.halfstep.preset.selection.BoardLayout;
import dev.halfstep.testing.Checkout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The file of the slots and the window's size. */
class LiveViewTest {
  private static final Path FIXTURE = Checkout.path("live/src/test/resources/live-version-1.view");
  private static final LiveView VIEW =
      new LiveView(
          new AbComparison(
              true,
              false,
              new Preset("Verse", "", Preset.Kind.SOUND, Settings.DEFAULT.with("mix=40")),
              Settings.DEFAULT.with("ring=on", "custom=on", "custom.file=fuzz"),
              null,
              BoardLayout.USUAL),
          1100,
          620);

  @TempDir Path folder;

  @Test
  void versionOneOpensWholeAndSoDoesWhatIsWritten() {
    assertEquals(VIEW, LiveView.read(FIXTURE, Assertions::fail));
    VIEW.write(folder.resolve("live.view"));
    assertEquals(VIEW, LiveView.read(folder.resolve("live.view"), Assertions::fail));
  }

  @Test
  void soDoesOneWithAFurtherSlotAndAFoldedPedal() {
    LiveView view =
        new LiveView(
            new AbComparison(
                false,
                false,
                null,
                Settings.DEFAULT.with("custom3=on", "custom3.file=phaser"),
                null,
                BoardLayout.USUAL.folding(Pedal.ALL.get(0), true)),
            1100,
            620);
    Path fixture = Checkout.path("live/src/test/resources/live-version-1-board.view");

    assertEquals(view, LiveView.read(fixture, Assertions::fail));
  }

  @Test
  void versionTwoHasTheProgramsAndTheFilesThatCameInsideAPreset() {
    Asset circuit =
        Asset.decode(
            FileKey.CIRCUIT,
            "/far/a.cir\0\0a\nVin in 0\nR1 in out 2k\nC1 out 0 9n\n".getBytes(UTF_8));
    LiveView view =
        new LiveView(
            VIEW.comparison(), 1100, 620, List.of(31, -1), Map.of(FileKey.CIRCUIT, circuit));
    Path fixture = Checkout.path("live/src/test/resources/live-version-2.view");
    assertEquals(view, LiveView.read(fixture, Assertions::fail));
    view.write(folder.resolve("live.view"));
    assertEquals(view, LiveView.read(folder.resolve("live.view"), Assertions::fail));
  }

  @Test
  void aDamagedFileIsNamedAndKept() throws IOException {
    byte[] bytes = Files.readAllBytes(FIXTURE);
    bytes[40] ^= 1;
    List<String> warnings = new ArrayList<>();
    assertEquals(
        AbComparison.EMPTY,
        LiveView.read(Files.write(folder.resolve("live.view"), bytes), warnings::add).comparison());
    assertContains(warnings.get(0), "damaged", "live.view.damaged-1");
    assertArrayEquals(bytes, Files.readAllBytes(folder.resolve("live.view.damaged-1")));
  }
}
