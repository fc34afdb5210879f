package dev.halfstep.bridge;

import static dev.halfstep.testing.Checks.assertBelow;
import static dev.halfstep.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.halfstep.bridge.build.BuildBundle;
import dev.halfstep.preset.Parameter;
import dev.halfstep.preset.Platform;
import dev.halfstep.testing.Checkout;
import dev.halfstep.testing.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The bundle in small C hosts, whose processes have no JVM and a bare environment. */
class ForeignHostIT {
  private static final Path SOURCES = Checkout.path("native-bridge/src");
  @TempDir static Path programs;
  @TempDir Path folder;

  @BeforeAll
  static void compileHosts() {
    for (String host : List.of("play", "manners", "endure")) {
      compile("cc", host, programs.resolve(host), "-ldl", "-pthread");
    }
    Run.of("localedef", "-i", "de_DE", "-f", "UTF-8", programs.resolve("de_DE.UTF-8")).ok();
  }

  private static void compile(String compiler, String host, Path program, String... libraries) {
    Run.of(
            compiler,
            "-O1",
            "-Wall",
            "-Wextra",
            "-Werror",
            "-Wno-unused-parameter",
            "-I" + SOURCES.resolve("main/c"),
            SOURCES.resolve("test/c/kit.c"),
            SOURCES.resolve("test/c/" + host + ".c"),
            "-o",
            program,
            "-lm",
            List.of(libraries))
        .ok();
  }

  /** Every runtime on this machine. CI's must include the oldest and the newest supported. */
  static List<Path> runtimes() throws IOException {
    Map<Integer, Path> homes =
        new TreeMap<>(
            Map.of(Runtime.version().feature(), Path.of(System.getProperty("java.home"))));
    try (Stream<Path> installed = Files.list(Path.of("/usr/lib/jvm"))) {
      for (Path home : installed.filter(path -> Files.exists(path.resolve("release"))).toList()) {
        int version =
            Integer.parseInt(
                Files.readString(home.resolve("release"))
                    .replaceFirst("(?s).*JAVA_VERSION=\"(\\d+).*", "$1"));
        if (version >= 17) {
          homes.put(version, home);
        }
      }
    }
    assertTrue(
        System.getenv("CI") == null || homes.keySet().containsAll(List.of(17, 25)),
        "CI needs Java 17 and 25 in /usr/lib/jvm");
    return List.copyOf(homes.values());
  }

  private static Run host(String name, Path bundle, String... environment) {
    return Run.of("env", "-i", List.of(environment), programs.resolve(name), library(bundle)).ok();
  }

  private static Path library(Path bundle) {
    return bundle.resolve("Contents").resolve(Platform.LINUX.library());
  }

  private static double figure(Run run, String key) {
    return Double.parseDouble(run.out().replaceFirst("(?s).*" + key + "=(-?\\d+).*", "$1"));
  }

  private Path copyOfBundle() {
    Run.of("cp", "-r", Checkout.bundle(), folder).ok();
    return folder.resolve("Halfstep.vst3");
  }

  private static void assertWorks(Run run) {
    assertContains(
        run.out(), "jvm_after_scan=0", "status=OK", "audio_changed=1", "state_returned=1");
  }

  private static void assertPassesThrough(Run run, String reason) {
    assertContains(
        run.out(),
        "status=No effect: " + reason,
        "audio_changed=0",
        "cutoff_percent=25",
        "state_returned=1");
    assertContains(run.err(), reason);
  }

  @Test
  void findsJavaWithNoEnvironmentFromAPathWithASpaceAndAnAccent() {
    String script =
        "d=\"$1/$(printf 'Caf\\303\\251 #1')\"; mkdir \"$d\"; cp -r \"$2\" \"$d\"; env -i \"$3\""
            + " \"$d\"/*/Contents/*/*.so; rm -r \"$d\"";
    assertWorks(
        Run.of("sh", "-ec", script, "sh", folder, Checkout.bundle(), programs.resolve("play"))
            .ok());
  }

  @ParameterizedTest
  @MethodSource("runtimes")
  void leavesTheHostsLocaleSignalsAndFloatingPointModeIntact(Path runtime) {
    Run run =
        Run.of(
                "env",
                "-i",
                "HALFSTEP_JAVA_HOME=" + runtime,
                "LOCPATH=" + programs,
                "LC_ALL=de_DE.UTF-8",
                programs.resolve("manners"),
                library(Checkout.bundle()),
                "C")
            .ok();
    assertContains(
        run.out(),
        "jvm=1",
        "locale_kept=1",
        "host_half=0.5",
        "signals_missed=0",
        "flush_to_zero_kept=1",
        "usual_mode_kept=1",
        "same_sound=1");
    assertEquals("", run.err());
  }

  @Test
  void textDoesNotFollowADecimalCommaLocale() {
    assertContains(
        host("manners", Checkout.bundle(), "LOCPATH=" + programs, "LC_ALL=de_DE.UTF-8").out(),
        "host_half=0,5",
        "alpha_text=0.50");
  }

  @ParameterizedTest
  @MethodSource("runtimes")
  void manyInstancesThreadsAndReloadsLeaveNothingBehind(Path runtime) {
    Run run = host("endure", Checkout.bundle(), "HALFSTEP_JAVA_HOME=" + runtime);
    assertContains(run.out(), "instances_alike=64");
    // Leaking the instances would cost some 700 MB; the collector's and the JIT's own use varies.
    assertBelow(24_000, figure(run, "grown_kilobytes"), "memory");
    assertBelow(2, figure(run, "grown_threads"), "threads");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "JAVA_TOOL_OPTIONS=-XX:+UseSerialGC",
        "JAVA_TOOL_OPTIONS=-XX:+UseZGC -Xms2g",
        "_JAVA_OPTIONS=-XX:+UseG1GC",
        "_JAVA_OPTIONS=-XX:+UseZGC",
        "JAVA_TOOL_OPTIONS=-XX:-UseFMA"
      })
  void worksWhateverTheEnvironmentAsksOfJava(String variable) {
    assertWorks(host("play", Checkout.bundle(), variable));
  }

  @Test
  void withoutJavaItPassesAudioKeepsStateAndSaysWhy() {
    assertPassesThrough(
        host("play", Checkout.bundle(), "HALFSTEP_JAVA_HOME=" + folder),
        "Java 17 or later not found");
    assertPassesThrough(
        host("play", Checkout.bundle(), "JAVA_TOOL_OPTIONS=-agentlib:missing"),
        "Java did not start");
  }

  @Test
  void aJvmThatGivesUpDoesNotEndTheHost() throws IOException {
    // This runtime passes the trial in a child process, and fails for real.
    Path home = Path.of(System.getProperty("java.home"));
    Files.copy(home.resolve("release"), folder.resolve("release"));
    Files.createSymbolicLink(folder.resolve("lib"), home.resolve("lib"));
    Path java =
        Files.writeString(
            Files.createDirectory(folder.resolve("bin")).resolve("java"),
            "#!/bin/sh\necho 'java version \"17\"'\n");
    assertTrue(java.toFile().setExecutable(true));
    assertPassesThrough(
        host(
            "play",
            Checkout.bundle(),
            "HALFSTEP_JAVA_HOME=" + folder,
            "JAVA_TOOL_OPTIONS=-agentlib:missing"),
        "Java did not start");
  }

  @ParameterizedTest
  @ValueSource(strings = {"native-bridge", "plugin"})
  void aDamagedJarDoesNotEndTheHost(String module) throws IOException {
    Path bundle = copyOfBundle();
    Files.writeString(
        bundle.resolve("Contents/Resources/lib/halfstep-" + module + ".jar"), "not a jar");
    assertPassesThrough(host("play", bundle), "jars missing");
  }

  @ParameterizedTest
  @CsvSource({
    "static void prepare(int f) { Integer.parseInt(\"other\"); }, jars missing",
    "static void prepare() {}, jars missing",
    "static void prepare(int f) {}, an error in Java"
  })
  void anotherVersionOrAnExceptionInJavaNeverReachesTheHost(String prepare, String reason)
      throws IOException {
    Path bundle = copyOfBundle();
    Path source =
        Files.writeString(
            folder.resolve("Bridge.java"),
            "package dev.halfstep.bridge; class Bridge { Bridge(java.nio.ByteBuffer b, int c,"
                + " double r, int n) {} "
                + prepare
                + " boolean process(int f, int s, int e, boolean o) { throw new OutOfMemoryError();"
                + " } }");
    Path tools = Path.of(System.getProperty("java.home"), "bin");
    Run.of(tools.resolve("javac"), "--release", 17, "-d", folder, source).ok();
    Run.of(
            tools.resolve("jar"),
            "cf",
            bundle.resolve("Contents/Resources/lib/halfstep-native-bridge.jar"),
            "-C",
            folder,
            "dev")
        .ok();
    assertContains(
        host("play", bundle).out(),
        "status=No effect: " + reason,
        "audio_changed=0",
        "state_returned=1");
  }

  @Test
  void theWindowsBuildLoadsListsKeepsStateAndPassesAudioUnderWine() {
    String compiler = "x86_64-w64-mingw32-gcc";
    Run.with(
            Map.of("CC", compiler),
            Path.of(System.getProperty("java.home"), "bin/java"),
            "-cp",
            System.getProperty("java.class.path"),
            BuildBundle.class.getName(),
            Checkout.path(""),
            "0.0.0",
            folder,
            "windows")
        .ok();
    compile(compiler, "play", folder.resolve("play.exe"));
    Map<String, String> wine =
        Map.of(
            "WINEPREFIX",
            folder.resolve("wine").toString(),
            "WINEDEBUG",
            "-all",
            "WINEDLLOVERRIDES",
            "mscoree,mshtml=",
            "DISPLAY",
            "",
            "JAVA_HOME",
            "");
    try {
      Run run =
          Run.with(
                  wine,
                  "wine",
                  folder.resolve("play.exe"),
                  "Z:" + folder.resolve("Halfstep.vst3/Contents/x86_64-win/Halfstep.vst3"))
              .ok();
      assertPassesThrough(run, "Java 17 or later not found");
      Parameter.ALL.forEach(
          parameter ->
              assertContains(run.out(), "title" + parameter.id() + "=" + parameter.title()));
    } finally {
      Run.with(wine, "wineserver", "-k");
      Run.with(wine, "wineserver", "-w");
    }
  }
}
