package dev.halfstep.cli.formats;

import static dev.halfstep.testing.Checks.assertBelow;
import static dev.halfstep.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.halfstep.cli.Cli;
import dev.halfstep.parameter.Parameter;
import dev.halfstep.preset.FactoryPresets;
import dev.halfstep.preset.Preset;
import dev.halfstep.preset.Settings;
import dev.halfstep.preset.VstPreset;
import dev.halfstep.support.PluginFormat;
import dev.halfstep.testing.CHosts;
import dev.halfstep.testing.Measure;
import dev.halfstep.testing.Run;
import dev.halfstep.testing.Runtimes;
import dev.halfstep.testing.Signals;
import dev.halfstep.testing.Sox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The LV2 plug-in with LV2's own tools, and in a small host that has no editor. */
class Lv2IT {
  private static final Path BUNDLE = PluginFormat.LV2.in(Hosting.BUILT);
  private static final String CUSTOM = "urn:halfstep:lv2:custom_file";
  private static final String CABINET = "urn:halfstep:lv2:cabinet_file";
  private static final int FIRST_PARAMETER = 13;

  @TempDir static Path folder;
  private static Hosting hosting;
  private static Path host;

  /** It takes longer to start than an activation waits. */
  private static String slowJava;

  @BeforeAll
  static void prepare() throws IOException {
    slowJava = Runtimes.withLauncher(folder, "sleep 3; exec $JAVA \"$@\"").toString();
    hosting = new Hosting(folder);
    host = CHosts.compile("cc", "lv2_host", folder);
  }

  private static String play(Object... steps) {
    return playWith("", steps);
  }

  private static String playWith(String javaHome, Object... steps) {
    return Run.with(
            Map.of("XDG_CONFIG_HOME", folder.toString(), "HALFSTEP_JAVA_HOME", javaHome),
            host,
            Hosting.library(PluginFormat.LV2),
            List.of(steps))
        .ok()
        .out();
  }

  private static List<String> ports(Settings sound) {
    return Parameter.ALL.stream()
        .map(
            each ->
                "port=" + (FIRST_PARAMETER + Parameter.ALL.indexOf(each)) + "," + sound.get(each))
        .toList();
  }

  @Test
  void theTurtleIsValid() {
    Run run = Run.of("sh", "-c", "lv2_validate \"$0\"/*.ttl \"$0\"/presets/*.ttl 2>&1", BUNDLE);
    assertContains(run.out(), "Found 0 errors");
  }

  @ParameterizedTest
  @CsvSource({"1,mono", "2,stereo"})
  void lv2applyGetsRendersSamplesHoweverSlowTheStartAndAnyToggleAboveZeroIsOn(
      int channels, String name) throws IOException {
    Path guitar = hosting.guitar("em9", channels);
    Path in = folder.resolve("with-carrier.wav");
    Path out = folder.resolve("applied.wav");
    Run.of("sox", "-M", guitar, guitar, in).ok();
    Run.with(
            Map.of("LV2_PATH", Hosting.BUILT + ":/usr/lib/lv2", "HALFSTEP_JAVA_HOME", slowJava),
            "lv2apply",
            "-i",
            in,
            "-o",
            out,
            List.of("-c", "clipper_drive", 31, "-c", "korg35", 0.3, "-c", "custom", 1),
            "urn:halfstep:lv2:" + name)
        .ok();
    double[][] want =
        hosting.render(guitar, "--set=clipper.drive=31", "--set=korg35=on", "--set=custom=on");
    for (int c = 0; c < channels; c++) {
      assertBelow(-100, Measure.errorDb(Cli.samples(out)[c], want[c]), name);
    }
  }

  @Test
  void aCircuitAndACabinetAreChosenByMessageAndTheStateHoldsThemWhenTheFilesAreGone()
      throws IOException {
    Path circuit = Files.copy(Hosting.FUZZ, folder.resolve("My fuzz.cir"));
    Path cabinet = Sox.write(folder.resolve("My cabinet.wav"), 48_000, Signals.noise(0.3, 1, 500));
    Path in = hosting.guitar("em9", 2);
    Path state = folder.resolve("state");
    List<String> ports = ports(Settings.DEFAULT.with("custom=on", "cabinet=on"));
    String out =
        play(
            ports,
            "choose=" + CUSTOM + "," + circuit,
            "choose=" + CABINET + "," + cabinet,
            "ask",
            "save=" + state);
    assertContains(
        out, "jvm=0", CUSTOM + " is ", "My fuzz.cir", CABINET + " is ", "My cabinet.wav");
    Path away = Files.createDirectory(folder.resolve("away"));
    Run.of("mv", circuit, cabinet, away).ok();
    assertContains(
        play("load=" + in, "load=" + state, ports, hosting.export("em9", "chosen")),
        "loaded=0",
        "loaded=1");
    hosting.assertIsRender(
        "chosen",
        in,
        "--set=custom.file=" + away.resolve("My fuzz.cir"),
        "--set=cabinet.file=" + away.resolve("My cabinet.wav"),
        "--set=custom=on",
        "--set=cabinet=on",
        "--set=custom.knob1=50",
        "--set=custom.knob2=50");
  }

  @Test
  void aLiveHostsAudioThreadDoesNotWaitForJava() {
    assertContains(playWith(slowJava, "activate", "live"), "silent=1");
  }

  @Test
  void aStateWithNothingInItAndAnEmptyPathEachBringTheDefaultBack() throws IOException {
    Path in = hosting.guitar("em9", 2);
    String choice = "choose=" + CUSTOM + "," + Hosting.FUZZ;
    play(
        ports(Settings.DEFAULT.with("custom=on")),
        List.of(choice, "restore=", hosting.export("em9", "no-state")),
        List.of(choice, "restore=" + CUSTOM + ",", hosting.export("em9", "no-path")),
        List.of(choice, "choose=" + CUSTOM + ",", hosting.export("em9", "no-choice")));
    for (String result : List.of("no-state", "no-path", "no-choice")) {
      hosting.assertIsRender(result, in, "--set=custom=on");
    }
  }

  @Test
  void aPathStaysInTheStateUntilItsFileHasBeenRead() {
    hosting.guitar("em9", 2);
    String save = "save=" + folder.resolve("with-path");
    String export = hosting.export("em9", "any");
    Path missing = folder.resolve("missing.cir");
    String out =
        play(
            List.of("restore=" + CUSTOM + "," + Hosting.FUZZ, save, export, save),
            List.of("restore=" + CUSTOM + "," + missing, export, save));
    assertEquals(
        List.of("saved " + Hosting.FUZZ, "saved " + missing),
        out.lines().filter(line -> line.startsWith("saved")).toList());
  }

  @Test
  void everyFileIsToldAsTheAbsolutePathOfOneThatExists() throws IOException {
    Path own = Files.createDirectories(folder.resolve("halfstep/circuits")).resolve("mine.cir");
    Files.copy(Hosting.FUZZ, own);
    Path state = Files.write(folder.resolve("named"), VstPreset.state(preset("British Crunch")));
    List<String> paths =
        play("load=" + state, "ask", "choose=urn:halfstep:lv2:custom4_file," + own, "ask", "ask")
            .lines()
            .filter(line -> line.contains(" is "))
            .map(line -> line.split(" is ", 2)[1])
            .toList();
    assertContains(paths.toString(), "Power Amp.cir", "Overdrive.cir", "2x12.wav", own.toString());
    for (String path : paths) {
      assertTrue(Path.of(path).isAbsolute() && Files.isRegularFile(Path.of(path)), path);
    }
  }

  @Test
  void itExportsOnlyItsEntryPointsAndItsSideChainIsAGroup() {
    assertEquals(
        "lv2_descriptor\nlv2ui_descriptor\n",
        Run.of("nm", "-D", "-j", "--defined-only", Hosting.library(PluginFormat.LV2)).ok().out());
    String triples = Run.of("sordi", "-o", "ntriples", BUNDLE.resolve("Halfstep.ttl")).ok().out();
    String groups = "<http://lv2plug.in/ns/ext/port-groups#";
    String carrier = "<urn:halfstep:lv2:stereo:carrier>";
    assertContains(triples, carrier + " " + groups + "sideChainOf> <urn:halfstep:lv2:stereo:in>");
    assertEquals(2, triples.lines().filter(line -> line.contains("#group> " + carrier)).count());
  }

  private static Preset preset(String name) {
    return FactoryPresets.ALL.stream()
        .filter(each -> each.name().equals(name))
        .findAny()
        .orElseThrow();
  }

  @Test
  void itsStateOpensInTheOtherTwoFormatsInTheSameProcess() throws IOException {
    Preset fuzz = preset("Germanium Fuzz");
    Path state = Files.write(folder.resolve("fuzz"), VstPreset.state(fuzz));
    Path tone =
        Sox.write(
            folder.resolve("tone.wav"), 48_000, Signals.of(3200, i -> 0.5 * Math.sin(0.03 * i)));
    Path in = hosting.guitar("em9", 2);
    String out =
        play(
            "load=" + state,
            ports(fuzz.settings()),
            hosting.export("em9", "fuzz"),
            "save=" + state,
            "vst3=" + Hosting.library(PluginFormat.VST3),
            "clap=" + Hosting.library(PluginFormat.CLAP));
    hosting.assertIsRender("fuzz", in, "--preset=Germanium Fuzz");
    double want = hosting.render(tone, "--preset=Germanium Fuzz")[0][3199];
    for (String format : List.of("vst3", "clap")) {
      assertEquals(want, CHosts.figure(new Run(0, out, ""), format), 1e-5, format);
    }
  }
}
