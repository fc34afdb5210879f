package dev.halfstep.cli;

import static dev.halfstep.testing.Checks.assertBelow;
import static dev.halfstep.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.parallel.ExecutionMode.CONCURRENT;

import dev.halfstep.parameter.Parameter;
import dev.halfstep.preset.FactoryPresets;
import dev.halfstep.preset.Preset;
import dev.halfstep.preset.Settings;
import dev.halfstep.testing.Checkout;
import dev.halfstep.testing.Measure;
import dev.halfstep.testing.Run;
import dev.halfstep.testing.Signals;
import dev.halfstep.testing.Sox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Programs and presets in Ardour. */
class ArdourPresetsIT {
  @TempDir Path home;
  private Ardour ardour;

  @BeforeEach
  void install() {
    ardour = new Ardour(home);
  }

  private static void assertShows(Settings settings, Map<String, Double> controls, String what) {
    for (Parameter p : Parameter.ALL) {
      assertEquals(
          Ardour.shown(p, settings.get(p)), controls.get(p.title()), 1e-6, what + ": " + p.key());
    }
  }

  @ParameterizedTest
  @Execution(CONCURRENT)
  @ValueSource(strings = {"program=", "preset="})
  void eachLoadsStoppedAndRollingAndTheControlsShowIt(String pick) {
    List<Preset> presets = pick.equals("program=") ? FactoryPresets.PROGRAMS : FactoryPresets.ALL;
    List<List<String>> round =
        presets.stream().map(preset -> List.of(pick + preset.name(), "show=")).toList();
    List<Map<String, Double>> shown = ardour.show(Map.of(), round, "roll=", round);
    assertEquals(2 * round.size(), shown.size());
    // The solvers come after the sounds, so this also shows that they leave the tone alone.
    Settings settings = Settings.DEFAULT;
    for (int i = 0; i < shown.size(); i++) {
      Preset preset = presets.get(i % round.size());
      settings = preset.applyTo(settings);
      assertShows(settings, shown.get(i), preset.name());
    }
  }

  @Test
  @Execution(CONCURRENT)
  void aProjectKeepsACabinetAndANetlistWhoseFilesAreGone() throws IOException {
    Path in = ardour.guitar(2);
    Path room =
        Sox.write(
            home.resolve("room.wav"),
            48_000,
            Signals.noise(0.5, 1, 9600),
            Signals.noise(0.5, 2, 9600));
    Path models = Files.writeString(home.resolve("models.lib"), ".model germanium D(IS=1u)");
    Path circuit =
        Files.writeString(
            home.resolve("mine.cir"),
            "Mine\n.include models.lib\nVin in 0 0\nR1 in out 4k7\nD1 out 0 germanium");
    Path preset =
        Files.writeString(
            home.resolve("p.halfstep"),
            """
            gate = on
            antialias = on
            cabinet = on
            cabinet.file = room.wav
            custom = on
            custom.file = mine.cir
            output = -12
            """);
    double[][] want = ardour.render(in, "--preset", preset, "--set=input=3");
    Path presets = ardour.bundle().resolve("Contents/Resources/presets");
    Cli.run("presets", "export", preset, presets.resolve("Room.vstpreset")).ok();
    for (Path file : List.of(room, models, circuit)) {
      Files.delete(file);
    }
    double[][] got = ardour.export(in, Ardour.step(Parameter.INPUT, 3), "preset=Room");
    assertBelow(-80, Measure.errorDb(got[1], want[1]), "samples");
  }

  @ParameterizedTest
  @Execution(CONCURRENT)
  @ValueSource(strings = {"program=", "preset="})
  void aReopenedProjectExportsWhatRenderGives(String pick) throws IOException {
    Path in = ardour.guitar(2);
    String drive = Ardour.step(Parameter.CLIPPER_DRIVE, 31);
    List<double[][]> got =
        ardour.export(
            List.of(
                new Ardour.Project(in, List.of(pick + "Crunch")),
                new Ardour.Project(
                    in, List.of(pick + "Crunch", drive, "sleep=0.2", pick + "Backward Euler"))));
    assertBelow(
        -80, Measure.errorDb(got.get(0)[1], ardour.render(in, "--preset=crunch")[1]), "a sound");
    double[][] changed =
        ardour.render(in, "--preset=crunch", "--preset=backward-euler", "--set=clipper.drive=31");
    assertBelow(-80, Measure.errorDb(got.get(1)[1], changed[1]), "a solver on a changed sound");
  }

  @Test
  @Execution(CONCURRENT)
  void theUsersOwnPresetSavesAndLoadsWithItsLatency() {
    String[] mine = {"clipper.drive=33", "korg35=on", "method=bdf2", "phase=linear"};
    List<Map<String, Double>> shown =
        ardour.show(
            Map.of(),
            List.of(Ardour.steps(mine), "save=Mine", "program=Bells", "Phase=0", "sleep=0.5"),
            List.of("show=", "preset=Mine", "sleep=0.5", "show="));
    assertEquals(List.of(0.0, 1.0), List.of(shown.get(0).get("latency"), shown.get(0).get("Ring")));
    assertShows(Settings.DEFAULT.with(mine), shown.get(1), "Mine");
    assertEquals(97, shown.get(1).get("latency"));
  }

  @Test
  void aProgramPickedInTheRealWindowIsSavedWithTheProject() throws IOException {
    // The menu is near the right end of Ardour's toolbar, and its fourth entry is Auto Wah.
    String script =
        """
        eval "$(xdotool getwindowgeometry --shell "$EDITOR_WINDOW")"
        xdotool mousemove --window "$EDITOR_WINDOW" $((WIDTH - 250)) 17 click 1 sleep 1 \\
          key Down Down Down Return sleep 1
        "$DAW_EDITOR" save; cat "$DAW_PROJECT"
        """;
    Path tool = Checkout.path("cli/src/test/tools/daw-editor");
    Run run =
        Run.of(tool, ardour.bundle(), home.resolve("window.png"), "--", "bash", "-ec", script);
    assertContains(run.ok().out(), "last-preset-label=\"Auto Wah\"", "<Port id=\"30\" value=\"1\"");
  }
}
