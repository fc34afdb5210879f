package dev.halfstep.cli;

import static dev.halfstep.testing.Checks.assertBelow;
import static dev.halfstep.testing.Checks.assertContains;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.halfstep.parameter.Parameter;
import dev.halfstep.preset.FactoryPresets;
import dev.halfstep.preset.Settings;
import dev.halfstep.preset.library.PresetLibrary;
import dev.halfstep.testing.Run;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The editor in Ardour's real window, with a real mouse and keyboard, while a sweep plays. */
class ArdourEditorIT {
  @TempDir Path folder;

  @Test
  void theProjectHasAllThatWasDoneAndADeadOrFrozenEditorHoldsNothingUp() throws IOException {
    try (ArdourWindow ardour = new ArdourWindow(folder, Map.of("DAW_TWO", "1"), "ardour-editor")) {
      ardour.awaitPicture();
      ardour.awaitPicture(ardour.variable("OTHER_WINDOW"));
      assertEquals(2, ardour.children().size());

      ardour.click(590, 27);
      ardour.enter("crunch");
      ardour.xdotool(
          ardour.to(742, 160),
          "mousedown",
          1,
          "sleep",
          0.1,
          ardour.to(742, -60),
          "sleep",
          0.1,
          "mouseup",
          1);
      ardour.click(844, 199);
      ardour.enter("2.5k");
      ardour.click(200, 460);
      ardour.xdotool("key", "Down", "Down", "Return");
      hearTheErrorAndUndoThat(ardour);
      ardour.click(792, 27);
      ardour.paste("My Lead");
      ardour.enter("");
      ardour.click(893, 27);
      Settings want =
          FactoryPresets.ALL
              .get(2)
              .settings()
              .with("clipper.drive=40", "clipper.tone=2500", "method=bdf2");
      Path presets = Path.of(ardour.variable("DAW_HOME"), ".config/halfstep/presets");
      ArdourWindow.eventually("the preset", () -> new PresetLibrary(presets).has("My Lead"));
      assertEquals(want, new PresetLibrary(presets).find("My Lead").settings());

      ardour.xdotool("windowactivate", "--sync", ardour.variable("DAW_WINDOW"), "key", "space");
      for (String signal : List.of("-KILL", "-STOP")) {
        List<String> before = ardour.children();
        Run.of("kill", signal, before).ok();
        assertHolds(want, ardour.save());
        ArdourWindow.eventually(
            "new children",
            () -> ardour.children().stream().filter(child -> !before.contains(child)).count() == 2);
      }
      compareUntilTheEditorCloses(ardour);
      ardour.awaitPicture();
      assertHolds(want, ardour.save());
      ArdourWindow.eventually("the old child to end", () -> ardour.children().size() == 2);
      ardour.xdotool("windowactivate", "--sync", ardour.variable("DAW_WINDOW"), "key", "space");
      Run.of("kill", "-STOP", ardour.children()).ok();
    }
  }

  private static void hearTheErrorAndUndoThat(ArdourWindow ardour) {
    ardour.click(960, 496);
    ardour.awaitColour(380, 545, "r>1.5*g");
    ardour.click(1006, 27);
  }

  private static void compareUntilTheEditorCloses(ArdourWindow ardour) {
    BooleanSupplier compares =
        () -> Run.of("pgrep", "-f", "halfstep.measure.process.Worker").status() == 0;
    ardour.reopen();
    ardour.awaitPicture();
    ardour.click(1050, 496);
    ArdourWindow.eventually("a comparison", compares);
    ardour.reopen();
    assertFalse(compares.getAsBoolean());
  }

  /** The first instance in the file is the one that was played with. */
  private static void assertHolds(Settings want, String project) {
    for (Parameter parameter : Parameter.ALL) {
      Matcher port =
          Pattern.compile("<Port id=\"" + parameter.id() + "\" value=\"([^\"]*)").matcher(project);
      assertEquals(
          Ardour.shown(parameter, want.get(parameter)),
          port.find() ? Double.parseDouble(port.group(1)) : Double.NaN,
          1e-6,
          parameter.key());
    }
    String chunk = project.split("<chunk>|</chunk>", -1)[1];
    assertContains(new String(Base64.getMimeDecoder().decode(chunk), UTF_8), "b\0\0My Lead\0");
  }

  @ParameterizedTest
  @ValueSource(strings = {"hidden", "destroyed"})
  void twentyReopeningsLeakNothing(String closed) throws IOException {
    Map<String, String> options = Map.of("DAW_HIDE", closed.equals("hidden") ? "1" : "");
    try (ArdourWindow ardour = new ArdourWindow(folder, options, "ardour-" + closed)) {
      assertReopeningLeaksNothing(ardour);
      if (closed.equals("destroyed")) {
        chooseTheSmallestSize(ardour);
        ardour.reopen();
        ardour.awaitPicture();
        chooseTheSmallestSize(ardour);
        ArdourWindow.eventually("75 %", () -> ardour.geometry().contains("1005x"));
      }
    }
  }

  /** Ardour allows it only in a window that was opened after it was chosen. */
  private static void chooseTheSmallestSize(ArdourWindow ardour) {
    ardour.click(1280, 27);
    ardour.click(1280, 62);
    ardour.xdotool("sleep", 1);
  }

  private static void assertReopeningLeaksNothing(ArdourWindow ardour) {
    String descriptors = "ls $0/fd | wc -l";
    String kilobytes = "awk '/^Rss(Anon|Shmem)/ { sum += $2 } END { print sum }' $0/status";
    ardour.reopen();
    settle(ardour);
    long open = ardour.count(descriptors);
    // A leak shows in both halves, and the compiler's warming up in one.
    double growth = Double.POSITIVE_INFINITY;
    for (int half = 0; half < 2; half++) {
      long memory = ardour.count(kilobytes);
      for (int i = 0; i < 10; i++) {
        ardour.reopen();
        // The others close while their child is still starting.
        if (i % 4 == 1) {
          ardour.awaitPicture();
        }
      }
      settle(ardour);
      growth = Math.min(growth, (double) (ardour.count(kilobytes) - memory));
    }
    ArdourWindow.eventually("descriptors to close", () -> ardour.count(descriptors) <= open);
    assertEquals(1, ardour.count("grep -c halfstep-view $0/maps"));
    assertBelow(4000, growth, "kB");
  }

  private static void settle(ArdourWindow ardour) {
    ardour.awaitPicture();
    ArdourWindow.eventually("old children to end", () -> ardour.children().size() == 1);
  }
}
