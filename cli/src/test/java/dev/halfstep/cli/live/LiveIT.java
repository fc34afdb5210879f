package dev.halfstep.cli.live;

import static dev.halfstep.testing.Checks.assertAbove;
import static dev.halfstep.testing.Checks.assertBelow;
import static dev.halfstep.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.halfstep.cli.Cli;
import dev.halfstep.method.Method;
import dev.halfstep.preset.FactoryPresets;
import dev.halfstep.preset.Settings;
import dev.halfstep.preset.library.PresetLibrary;
import dev.halfstep.testing.Checkout;
import dev.halfstep.testing.Measure;
import dev.halfstep.testing.Signals;
import dev.halfstep.testing.Sox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The application with a real JACK server, a real PulseAudio server and a real window. */
class LiveIT {
  private TestHome testHome;

  @BeforeEach
  void openStudio(@TempDir Path home) throws IOException {
    testHome = new TestHome(home);
  }

  @AfterEach
  void closeStudio() {
    testHome.close();
  }

  @Test
  @Tag("smoke")
  void aGuitarComesBackAsRenderGivesItAndAFootChangesTheMethod() throws Exception {
    testHome.startJack();
    TestHome.Program live = testHome.live("--no-connect", "--set", "clipper.drive=25");
    assertEquals(
        "halfstep:in_1=\nhalfstep:in_2=\nhalfstep:out_1=\nhalfstep:out_2=\nhalfstep:midi_in=\n",
        testHome.probe("-c"));
    assertBelow(-100, testHome.errorAgainstRender("in_1", "clipper.drive=25"), "trapezoid");
    testHome.probe(
        "-m",
        "c0"
            + Integer.toHexString(
                FactoryPresets.ALL.indexOf(FactoryPresets.solver(Method.BACKWARD_EULER))));
    live.await("backward-euler", 1);
    assertBelow(
        -100,
        testHome.errorAgainstRender("in_1", "clipper.drive=25", "method=backward-euler"),
        "backward Euler");

    live.type("nonsense=1\ninput=2\npreset=crunch\nlearn=mix");
    live.await("move a controller", 1);
    testHome.probe("-m", "b00b00");
    live.process().getOutputStream().close();
    testHome.probe("-b", 1024);
    live.await("1024 samples", 1);
    assertBelow(-100, testHome.errorAgainstRender("in_2", "mix=0", "output=-12.5"), "input 2");
    assertContains(live.output(), "unknown key 'nonsense'");
    assertEquals(0, live.stop("INT"));

    live = testHome.live();
    assertContains(testHome.probe("-c"), "in_1=system:capture_1", "out_2=system:playback_2");
    assertBelow(
        -100, testHome.errorAgainstRender("in_2", "mix=0", "output=-12.5"), "the last sound");
    assertContains(Files.readString(testHome.home.resolve("halfstep/live.conf")), "cc.11 = mix");
    assertEquals(0, live.stop("TERM"));
  }

  @Test
  void savingANetlistSwapsItInAndAMistakeLeavesTheOldOnePlaying() throws Exception {
    String text = "Mine\nVin in 0 0\nR1 in out 1k\nR2 out 0 1k\nC1 out 0 100n\n";
    Path file = Files.writeString(testHome.home.resolve("mine.cir"), text);
    Path kept = Files.writeString(testHome.home.resolve("kept.cir"), text.replace("100n", "2u"));
    testHome.startJack();
    TestHome.Program live =
        testHome.live("--no-connect", "--set=custom=on", "--set=custom.file=" + file);
    assertBelow(
        -100, testHome.errorAgainstRender("in_1", "custom=on", "custom.file=" + file), "old");
    Files.writeString(file, Files.readString(kept));
    live.await("Reloaded mine", 1);
    Files.writeString(file, text + "Q1 out in 0 BC999\n");
    live.await("mine.cir:6: there is no model 'BC999'", 1);
    assertBelow(
        -100, testHome.errorAgainstRender("in_1", "custom=on", "custom.file=" + kept), "new");
  }

  @ParameterizedTest
  @ValueSource(strings = {"TERM", "KILL"})
  void itSaysWhenTheServerGoesAndReturnsWithItsSettings(String signal) throws Exception {
    TestHome.Program server = testHome.startJack();
    TestHome.Program live = testHome.live("--set", "method=midpoint");
    live.type("method=bdf2");
    live.await("bdf2", 1);
    server.stop(signal);
    live.await("went away", 1);
    int connected = live.output().split("256 samples", -1).length;
    testHome.startJack();
    live.await("256 samples", connected);
    assertBelow(-100, testHome.errorAgainstRender("in_1", "method=bdf2"), "after the return");
  }

  @Test
  void itStopsCleanlyThoughEveryCycleIsLate() throws Exception {
    testHome.startJack(List.of(), 192_000, 64);
    for (int round = 0; round < 4; round++) {
      TestHome.Program live =
          testHome.live(
              "--play=demo",
              "--set=oversampling=32",
              "--set=ring=on",
              "--set=korg35=on",
              "--set=method=bdf2");
      assertEquals(0, live.stop("TERM"), live.output());
      assertFalse(live.output().contains("JNA"), live.output());
    }
  }

  @Test
  void aChangedPresetKeepsItsNameThroughARestart() throws Exception {
    testHome.startJack();
    TestHome.Program live = testHome.live("--preset=crunch", "--set=mix=40");
    live.await("| Crunch * |", 1);
    live.stop("TERM");
    assertContains(testHome.live().output(), "| Crunch * |");
  }

  @Test
  void withNoDeviceItSaysWhatToDo() {
    Cli.refused(
        testHome.run(Cli.launcher(), "live", "--no-window"), "No sound device", "halfstep render");
  }

  private TestHome.Program startPulseAudio() throws IOException, InterruptedException {
    TestHome.Program server =
        testHome.start(
            "pulseaudio",
            "-n",
            "--exit-idle-time=-1",
            "--use-pid-file=no",
            "-L",
            "module-native-protocol-unix auth-anonymous=1 socket="
                + testHome.home.resolve("socket"),
            "-L",
            "module-null-sink sink_name=guitar rate=48000 norewinds=1",
            "-L",
            "module-null-sink sink_name=amp rate=48000 norewinds=1");
    for (int wait = 0;
        !testHome.run("pactl", "list", "short", "sinks").out().contains("amp");
        wait++) {
      assertTrue(wait < 100, server.output());
      Thread.sleep(100);
    }
    return server;
  }

  @Test
  void javaSoundPlaysThroughPulseAudioAndReturnsAfterIt() throws Exception {
    Files.writeString(
        testHome.home.resolve("alsa.conf"),
        "pcm.default { type pulse }\nctl.default { type pulse }\n");
    testHome.environment.putAll(
        Map.of(
            "PULSE_SERVER",
            "unix:" + testHome.home.resolve("socket"),
            "PULSE_SOURCE",
            "guitar.monitor",
            "PULSE_SINK",
            "amp"));
    TestHome.Program server = startPulseAudio();
    TestHome.Program live =
        testHome.live(
            "--backend", "system", "--buffer", 2048, "--set", "clipper=off", "--set", "ring=on");
    server.stop("TERM");
    live.await("went away", 1);
    int connected = live.output().split("2048 samples", -1).length;
    startPulseAudio();
    live.await("2048 samples", connected);

    Path tone =
        Sox.write(
            testHome.home.resolve("tone.wav"),
            TestHome.RATE,
            Signals.sine(0.3, 1000, TestHome.RATE, 20 * TestHome.RATE));
    testHome.start("paplay", "--device=guitar", tone);
    testHome
        .run(
            "bash",
            "-c",
            "parec --device=amp.monitor --latency-msec=50 --format=s16le --rate=48000 --channels=1"
                + " | head -c 288000 | sox -t s16 -r 48000 -c 1 - ~/amp.wav")
        .ok();
    double[] spectrum =
        Measure.spectrum(
            Signals.tail(Cli.samples(testHome.home.resolve("amp.wav"))[0], TestHome.RATE));
    double sum = Measure.within(spectrum, TestHome.RATE, hertz -> Math.abs(hertz - 1440) < 30);
    assertAbove(0.05, sum, "the ring's sum tone");
    assertBelow(
        sum / 10,
        Measure.within(spectrum, TestHome.RATE, hertz -> Math.abs(hertz - 1000) < 30),
        "the dry tone");
  }

  @Test
  void aPlayerTurnsAKnobPicksAMethodSavesAPresetAndHearsIt() throws Exception {
    playInTheWindow(1);
  }

  @Test
  void theSameOnADesktopAtTwiceTheScale() throws Exception {
    playInTheWindow(2);
  }

  private void playInTheWindow(int scale) throws Exception {
    testHome.startJack();
    testHome.environment.put("GDK_SCALE", String.valueOf(scale));
    TestHome.Program player =
        testHome.start(
            "xvfb-run",
            "-a",
            "-s",
            "-screen 0 " + 1366 * scale + "x" + 900 * scale + "x24",
            "sh",
            "-c",
            "openbox & sleep 1; exec \"$@\"",
            "sh",
            Path.of(System.getProperty("java.home"), "bin/java"),
            "-cp",
            System.getProperty("java.class.path"),
            Player.class.getName(),
            Checkout.path("cli/target/window-" + scale + "x"));
    player.await("ready", 1);
    assertBelow(-100, testHome.errorAgainstRender("in_1"), "before");
    player.type("go");
    player.await("played", 1);
    assertContains(player.output(), "scale " + scale + ".0", "unnamed controls: 0");
    // Over a thousand cycles. The JVM itself may intern a few strings as it optimises the callback.
    assertBelow(
        1000,
        Double.parseDouble(player.output().replaceFirst("(?s).*allocated (\\d+) bytes.*", "$1")),
        "bytes");
    Settings saved =
        new PresetLibrary(testHome.home.resolve("halfstep/presets")).find("mine").settings();
    assertEquals(
        Settings.DEFAULT.with(
            "clipper.drive=30",
            "clipper.tone=2500",
            "method=bdf2",
            "mix=95",
            "alpha=1.5",
            "korg35=on"),
        saved);
    assertBelow(
        -100,
        testHome.errorAgainstRender(
            "in_1", "clipper.drive=30", "clipper.tone=2500", "method=bdf2", "mix=95", "korg35=on"),
        "after");
    player.type("go");
    player.await("tuning", 1);
    assertEquals(0, testHome.errorAgainstRender("in_1"), 0.001, "the tuner mutes");
    player.type("go");
    player.await("A4  +", 1);
    assertContains(
        Files.readString(testHome.home.resolve("halfstep/live.conf")),
        "cc.80 = ring toggle\n",
        "channel = 3\n",
        "lock = on\n",
        "tuning = 439 Hz\n");
  }
}
