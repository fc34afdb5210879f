package dev.halfstep.cli.platforms;

import static dev.halfstep.testing.Checks.assertBelow;
import static dev.halfstep.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.halfstep.cli.Cli;
import dev.halfstep.method.Method;
import dev.halfstep.parameter.Parameter;
import dev.halfstep.preset.Settings;
import dev.halfstep.testing.CHosts;
import dev.halfstep.testing.Checkout;
import dev.halfstep.testing.Display;
import dev.halfstep.testing.Measure;
import dev.halfstep.testing.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A package's layout on Windows, under Wine. Its Java is a real one, and a compressed image. */
class WindowsIT {
  private static final String COMPILER = "x86_64-w64-mingw32-gcc";
  private static final String LIBRARY = "Halfstep.vst3/Contents/x86_64-win/Halfstep.vst3";
  private static final String SHARED = "Program Files/Common Files/VST3/Halfstep.vst3";

  @TempDir static Path folder;
  private static Display display;
  private static Wine wine;
  private static Path top;

  @BeforeAll
  static void unpack() throws IOException {
    display = Display.start();
    wine = new Wine(folder.resolve("wine"), display.name());
    top = folder.resolve("My Downloads/halfstep");
    Path bundle = Cross.bundle(COMPILER, "windows", "amd64", folder);
    String script = "cd \"$0\"; . scripts/lib/layout.sh; lay_out \"$@\"; runtime_options";
    Run options = Run.of("bash", "-ec", script, Checkout.path(""), top, bundle, "windows").ok();
    wine.run(
            Cross.tool("windows/env/Library/lib/jvm/bin/jlink.exe"),
            options.out().lines().toList(),
            List.of("--compress=2", "--output"),
            Wine.name(top.resolve("Halfstep.vst3/Contents/Resources/runtime")))
        .ok();
    for (String host : List.of("play", "export", "messages", "twins", "viewer", "clap_host")) {
      CHosts.compile(COMPILER, host, folder);
    }
  }

  @AfterAll
  static void shutDown() {
    wine.close();
    display.close();
  }

  private static Run host(String name, Path plugins, Object... arguments) {
    return wine.run(
        folder.resolve(name + ".exe"), Wine.name(plugins.resolve(LIBRARY)), List.of(arguments));
  }

  /** Wine's cmd mangles the exit status, so only what this prints counts. */
  private static String halfstep(Object... arguments) {
    Run run = wine.run("cmd", "/c", Wine.name(top.resolve("halfstep.cmd")), List.of(arguments));
    return run.out() + run.err();
  }

  @Test
  void thePluginGivesLinuxsSamplesAndTheAudioThreadKeepsItsPriority() throws IOException {
    List<Settings> sounds = Cross.sounds(Arrays.stream(Method.values()));
    List<double[]> got =
        Cross.export(
            sounds,
            folder,
            arguments -> {
              Run run = host("export", top, arguments);
              assertEquals(
                  Collections.nCopies(sounds.size(), "priority=15"),
                  run.out().lines().filter(line -> line.startsWith("priority")).toList());
              return run;
            });
    List<double[]> want = Cross.exportHere(sounds, folder);
    for (int i = 0; i < sounds.size(); i++) {
      assertArrayEquals(want.get(i), got.get(i), sounds.get(i).method().key());
    }
  }

  @Test
  void inAJvmThatSetsPrioritiesTheAudioThreadGetsItsOwnBack() {
    Path guitar = Cross.guitar(folder.resolve("guitar.f32"));
    Run run =
        wine.run(
            Map.of("_JAVA_OPTIONS", "-XX:+UseThreadPriorities"),
            List.of(folder.resolve("export.exe"), Wine.name(top.resolve(LIBRARY))),
            List.of(guitar, folder.resolve("out.f32"), "1=0"));
    assertEquals("priority=15\nstatus=OK\n", run.ok().out());
  }

  @Test
  void renderGivesLinuxsSamples() throws IOException {
    Path in = Cross.guitar(folder.resolve("guitar.wav"));
    Path got = folder.resolve("windows.wav");
    Path want = folder.resolve("linux.wav");
    assertEquals("", halfstep("render", Wine.name(in), Wine.name(got), "--preset", "broken-radio"));
    Run.of(Checkout.path("halfstep"), "render", in, want, "--preset", "broken-radio").ok();
    assertEquals(-1, Files.mismatch(want, got));
  }

  @Test
  void twentyHostsOfTwentyExit() {
    for (int i = 0; i < 20; i++) {
      assertContains(host("play", top).ok().out(), "status=OK", "audio_changed=1");
    }
  }

  @Test
  void theViewPaintsAndADragArrivesAsAGesture() {
    Run run =
        host(
            "viewer",
            top,
            List.of("open", "colour", "picture", "wait=1"),
            List.of("down=742,160", "move=742,140", "move=742,110", "up=742,110", "type=12"),
            List.of("close", "scale=2", "open", "picture"));
    assertContains(
        run.ok().out(),
        "begin 11\nperform 11 0.6000\nperform 11 0.7500\nend 11\n",
        "begin 11\nperform 11 0.3000\nend 11\n",
        "size=2680x1312",
        "differing=0");
  }

  @Test
  void theClapPlaysAPresetAsRenderDoesAndItsEditorMakesGestures() throws IOException {
    Path in = Cross.guitar(folder.resolve("guitar.f32"));
    Path out = folder.resolve("clap.f32");
    Path preset = top.resolve("Halfstep.vst3/Contents/Resources/presets/Crunch.vstpreset");
    Run run =
        wine.run(
            folder.resolve("clap_host.exe"),
            Wine.name(top.resolve("Halfstep.clap")),
            List.of("scan", "preset=" + Wine.name(preset), "export=" + in + "," + out),
            List.of(
                "open",
                "picture",
                "wait=1",
                "down=742,160",
                "move=742,140",
                "up=742,140",
                "close"));
    assertContains(run.ok().out(), "jvm=0", "preset loaded", "begin 11\nperform 11 ", "end 11");
    Path want = folder.resolve("crunch.wav");
    Cli.run("render", Cross.guitar(folder.resolve("guitar.wav")), want, "--preset=crunch").ok();
    Path got = folder.resolve("clap.wav");
    Run.of("sox", "-r", 48_000, "-c", 2, out, got).ok();
    assertBelow(-100, Measure.errorDb(Cli.samples(got)[1], Cli.samples(want)[1]), "samples");
  }

  @Test
  void twoCopiesShareOneJvm() {
    Path other = folder.resolve("other");
    Run.of("cp", "-R", top, other).ok();
    assertEquals("working=2\n", host("twins", top, Wine.name(other.resolve(LIBRARY))).ok().out());
  }

  @Test
  void aProgramIsToldLaterThroughTheMessageLoop() {
    assertEquals(
        "restarted_inside=0\nrestarted_on_ui_thread=1\nreasons=4\n",
        host("messages", top).ok().out());
  }

  @Test
  void withoutJavaItListsItsParametersPassesAudioAndDoctorHearsOfIt() {
    String out = host("play", folder).ok().out();
    assertContains(out, "status=No effect: Java 17", "audio_changed=0", "state_returned=1");
    Parameter.ALL.forEach(p -> assertContains(out, "title" + p.id() + "=" + p.title()));
    assertContains(halfstep("doctor"), "play.exe:", "Java 17 or later not found");
  }

  @Test
  void installGoesWhereArdourLooksOrSaysThatItCouldNot() throws IOException {
    Path moved = Files.createDirectory(wine.onC("OneDrive"));
    wine.run(
            "reg",
            "add",
            "HKCU\\Software\\Microsoft\\Windows\\CurrentVersion\\Explorer\\User Shell Folders",
            List.of("/v", "Personal", "/d", "C:\\OneDrive", "/f"))
        .ok();
    Path crunch = moved.resolve("VST3 Presets/Halfstep/Halfstep/Crunch.vstpreset");

    // A file in its place keeps even an administrator out of the shared folder.
    Path barrier = Files.createFile(wine.onC(SHARED).getParent());
    assertContains(halfstep("install"), "Programs\\Common\\VST3", "again as an administrator");
    assertContains(halfstep("doctor"), "ok     it runs on the Java in");
    Files.delete(barrier);

    assertContains(halfstep("install"), "Installed C:\\Program Files\\Common Files\\VST3");
    assertTrue(Files.exists(crunch));
    assertEquals(List.of(wine.onC(SHARED)), bundlesOnC());
    assertContains(host("play", wine.onC(SHARED).getParent()).ok().out(), "status=OK");
    assertContains(halfstep("doctor"), "Java in C:/Program Files/Common Files/VST3");
    Path clap = wine.onC("Program Files/Common Files/CLAP/Halfstep.clap");
    assertContains(
        wine.run(folder.resolve("clap_host.exe"), Wine.name(clap), "scan").ok().out(),
        "location=C:/Program Files/Common Files/VST3");

    assertContains(halfstep("uninstall"), "Removed");
    assertEquals(List.of(), bundlesOnC());
    assertFalse(Files.exists(crunch) || Files.exists(clap));
  }

  private static List<Path> bundlesOnC() throws IOException {
    try (Stream<Path> all = Files.walk(wine.onC(""))) {
      return all.filter(path -> path.endsWith("Halfstep.vst3") && Files.isDirectory(path)).toList();
    }
  }
}
