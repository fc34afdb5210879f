package dev.halfstep.bridge;

import static dev.halfstep.bridge.ForeignHost.assertPassesThrough;
import static dev.halfstep.bridge.ForeignHost.assertWorks;
import static dev.halfstep.bridge.ForeignHost.run;
import static dev.halfstep.testing.CHosts.figure;
import static dev.halfstep.testing.Checks.assertAbove;
import static dev.halfstep.testing.Checks.assertBelow;
import static dev.halfstep.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import dev.halfstep.testing.Checkout;
import dev.halfstep.testing.Run;
import dev.halfstep.testing.Runtimes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Finding and starting Java, and what happens when that is slow or fails. */
class StartIT {
  @TempDir Path folder;

  private Path shortNote() {
    Path in = folder.resolve("in.f32");
    Run.of("sox", "-n", "-c", 2, in, "synth", 0.1, "sine", 196).ok();
    return in;
  }

  private String runtimeWithLauncher(String script) throws IOException {
    return "HALFSTEP_JAVA_HOME=" + Runtimes.withLauncher(folder, script);
  }

  @Test
  void findsJavaWithNoEnvironmentFromAPathWithASpaceAndAnAccent() {
    String script =
        "d=\"$1/$(printf 'Caf\\303\\251 #1')\"; mkdir \"$d\"; cp -r \"$2\" \"$d\"; env -i \"$3\""
            + " \"$d\"/*/Contents/*/*.so; rm -r \"$d\"";
    assertWorks(
        Run.of("sh", "-ec", script, "sh", folder, Checkout.bundle(), ForeignHost.program("play"))
            .ok());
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
    assertWorks(run("play", variable));
  }

  @Test
  void withoutJavaItPassesAudioKeepsStateAndSaysWhy() {
    assertPassesThrough(run("play", "HALFSTEP_JAVA_HOME=" + folder), "Java 17 or later not found");
    assertPassesThrough(run("play", "JAVA_TOOL_OPTIONS=-agentlib:missing"), "Java did not start");
  }

  @Test
  void aSlowStartHoldsUpOnlyAnExportAndTheEffectFadesInFromSilence() throws IOException {
    Path gate = folder.resolve("gate");
    String runtime =
        runtimeWithLauncher(
            "until [ -e %s ]; do sleep 0.1; done; exec $JAVA \"$@\"".formatted(gate));
    // The host opens the gate only after its activations have returned.
    Run run = run("late", Checkout.bundle(), List.of(runtime), gate, 8).ok();
    assertContains(
        run.out(),
        "status_before=Java is starting",
        "dry_blocks=0",
        "wet_blocks=100",
        "bypassed_samples_changed=0",
        "export_has_effect=1",
        "status_after=OK");
    assertAbove(8000, figure(run, "silent_blocks"), "silent blocks");
    assertBelow(
        110, figure(run, "sharpest_percent"), "the sharpest bend, against the effect's own");
  }

  @Test
  void theFirstExportOfANewJvmWaitsForTheCustomPedal() throws IOException {
    Path in = shortNote();
    Path first = folder.resolve("first.f32");
    Path later = folder.resolve("later.f32");
    Path off = folder.resolve("off.f32");
    run("export", Checkout.bundle(), List.of(), in, first, "70=1", later, "70=1", off, "70=0").ok();
    assertEquals(-1, Files.mismatch(first, later));
    assertNotEquals(-1, Files.mismatch(first, off));
  }

  @Test
  void theCollectorMovesNothingSoThatNoAudioThreadTakesItsLock() throws IOException {
    Path in = shortNote();
    Path log = folder.resolve("gc.log");
    // In a small heap, starting takes several collections.
    List<String> logging = List.of("_JAVA_OPTIONS=-Xmx192m -Xlog:gc:file=" + log);
    run("export", Checkout.bundle(), logging, in, folder.resolve("out.f32"), "70=1").ok();
    String collections = Files.readString(log);
    assertContains(collections, "Using Shenandoah", "Concurrent cleanup");
    assertFalse(collections.contains("Concurrent evacuation"), collections);
  }

  @Test
  void afterAFailedTrialTheNextInstanceTriesAgain() throws IOException {
    Path gate = folder.resolve("gate");
    String runtime = runtimeWithLauncher("[ -e %s ] && exec $JAVA \"$@\"".formatted(gate));
    assertContains(
        run("retry", Checkout.bundle(), List.of(runtime), gate).ok().out(),
        "first=No effect: Java did not start",
        "later=OK");
  }

  @Test
  void aJvmThatGivesUpDoesNotEndTheHost() throws IOException {
    // This runtime passes the trial in a child process, and fails for real.
    String runtime = runtimeWithLauncher("echo 'java version \"17\"'");
    Run run = run("play", runtime, "JAVA_TOOL_OPTIONS=-agentlib:missing");
    assertPassesThrough(run, "Java did not start");
    assertContains(run.err(), "Could not find agent library missing");
  }

  @Test
  void aRuntimeForAnotherProcessorIsPassedOver() throws IOException {
    Path home = Files.createDirectories(folder.resolve("other/lib/server")).getParent().getParent();
    Files.copy(Runtimes.REAL.resolve("release"), home.resolve("release"));
    Files.createSymbolicLink(home.resolve("bin"), Runtimes.REAL.resolve("bin"));
    Files.writeString(home.resolve("lib/server/libjvm.so"), "not for this processor");
    assertWorks(run("play", "JAVA_HOME=" + home));
  }

  @Test
  void aFailureIsLeftInTheSettingsFolderWithWhatJavaSaid() throws IOException {
    run("play", "HOME=" + folder, "JAVA_TOOL_OPTIONS=-agentlib:missing");
    assertContains(
        Files.readString(folder.resolve(".config/halfstep/last-failure.txt")),
        ForeignHost.program("play").toRealPath() + "\nNo effect: Java did not start",
        "Could not find agent library missing");
  }

  @ParameterizedTest
  @ValueSource(strings = {"native-bridge", "plugin"})
  void aDamagedJarDoesNotEndTheHost(String module) throws IOException {
    Path bundle = ForeignHost.copyOfBundle(folder);
    Files.writeString(
        bundle.resolve("Contents/Resources/lib/halfstep-" + module + ".jar"), "not a jar");
    assertPassesThrough(run("play", bundle, List.of()).ok(), "jars missing");
  }

  @ParameterizedTest
  @CsvSource({
    "static void prepare(int f) { Integer.parseInt(\"other\"); }, jars missing",
    "static void prepare() {}, jars missing",
    "static void prepare(int f) {}, an error in Java"
  })
  void anotherVersionOrAnExceptionInJavaNeverReachesTheHost(String prepare, String reason)
      throws IOException {
    Path bundle = ForeignHost.copyOfBundle(folder);
    Path source =
        Files.writeString(
            folder.resolve("Bridge.java"),
            "package dev.halfstep.bridge; class Bridge { Bridge(java.nio.ByteBuffer b,"
                + " double r) {} "
                + prepare
                + " byte[] load(int k, byte[] f) { return f; }"
                + " void complete() {}"
                + " byte[] read(int k, byte[] p) { return p; }"
                + " int process(int f, int c, int s, int e, int o) { throw new"
                + " OutOfMemoryError(); } }");
    Path tools = Runtimes.REAL.resolve("bin");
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
        run("play", bundle, List.of()).ok().out(),
        "status=No effect: " + reason,
        "audio_changed=0",
        "state_returned=1");
  }
}
