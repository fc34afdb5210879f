package dev.halfstep.bridge;

import static dev.halfstep.testing.Checks.assertAbove;
import static dev.halfstep.testing.Checks.assertBelow;
import static dev.halfstep.testing.Checks.assertContains;
import static dev.halfstep.vst3.Vst3Library.VST_MONO;
import static dev.halfstep.vst3.Vst3Library.VST_OFFLINE;
import static dev.halfstep.vst3.Vst3Library.VST_STEREO;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.halfstep.asset.Asset;
import dev.halfstep.asset.Cabinets;
import dev.halfstep.asset.FileKey;
import dev.halfstep.plugin.Controls;
import dev.halfstep.plugin.Processor;
import dev.halfstep.preset.Preset;
import dev.halfstep.preset.Settings;
import dev.halfstep.preset.VstPreset;
import dev.halfstep.testing.Checkout;
import dev.halfstep.testing.Measure;
import dev.halfstep.testing.Signals;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** A sound's files, on their way through the plug-in's state. */
class FilesIT {
  private static final double[] NOTE = Signals.sine(0.5, 196, Hosted.RATE, 4000);
  private static final Settings ROOM =
      withCabinet(Cabinets.encode(96_000, Signals.noise(1, 1, 900), Signals.noise(1, 2, 900)));

  private final Hosted plugin = new Hosted();

  @AfterEach
  void close() {
    plugin.close();
  }

  private static Settings withCabinet(byte[] content) {
    return Settings.DEFAULT
        .with("cabinet=on")
        .with(FileKey.CABINET, Asset.of("/nowhere/room.wav", "", content));
  }

  private static byte[] state(Settings settings) {
    return VstPreset.state(new Preset("", "", Preset.Kind.SOUND, settings));
  }

  private static double[][] expected(Settings settings) {
    double[][] output = new double[2][NOTE.length];
    new Processor(Hosted.RATE, 1, new Controls(settings))
        .process(new double[][] {NOTE}, Processor.NO_SIDECHAIN, output, 0, NOTE.length);
    return output;
  }

  @Test
  void aSavedCabinetComesBackAndMakesStereoOfMono() {
    try (Hosted first = new Hosted()) {
      assertTrue(first.restore(state(ROOM)));
      assertTrue(plugin.restore(first.state()));
    }
    assertTrue(plugin.arrange(VST_MONO, VST_STEREO, VST_STEREO));
    plugin.outputs = 2;
    double[][] got = plugin.activate(4096).process(NOTE);
    assertArrayEquals(expected(ROOM)[0], got[0], 1e-9);
    assertArrayEquals(expected(ROOM)[1], got[1], 1e-9);
    assertAbove(-10, Measure.errorDb(got[0], got[1]), "the sides");
  }

  /** It has a stereo cabinet, and a netlist that halves the signal. Neither file exists. */
  @Test
  void theFixtureWithBothFilesStillOpensWhole() throws IOException {
    Path fixture = Checkout.path("native-bridge/src/test/resources/state-version-2-files.bin");
    plugin.mode = VST_OFFLINE;
    assertTrue(plugin.restore(Files.readAllBytes(fixture)));
    Settings want =
        withCabinet(Cabinets.encode(48_000, new double[] {1, 0.5}, new double[] {0.5, -1}))
            .with("clipper.drive=" + (20 + Measure.decibels(0.5)));
    assertBelow(
        -100,
        Measure.errorDb(plugin.activate(4096).process(NOTE, NOTE)[1], expected(want)[1]),
        "the sound");
  }

  private String status() {
    return plugin.toText(91, plugin.controller.get_position.apply(plugin.edit, 91));
  }

  private static Settings withNetlist(String text) {
    return Settings.DEFAULT
        .with("custom=on")
        .with(FileKey.CIRCUIT, Asset.of("/nowhere/mine.cir", "", text.getBytes(UTF_8)));
  }

  @Test
  void statusTellsOfAStoredNetlistThatIsRefusedOrLacksTheMethod() {
    plugin.mode = VST_OFFLINE;
    assertTrue(plugin.activate(4096).restore(state(withNetlist("Title\n.include other.cir"))));
    plugin.process(NOTE, NOTE);
    assertContains(status(), "is not used");
    Settings divider = withNetlist("Title\nVin in 0 0\nR1 in out 1k\nR2 out 0 1k");
    assertTrue(plugin.restore(state(divider.with("method=rk4"))));
    plugin.process(NOTE, NOTE);
    plugin.process(NOTE, NOTE);
    assertContains(status(), "Custom runs trapezoid");
  }

  @Test
  void anExportWaitsForAFileThatCameAfterActivation() {
    plugin.mode = VST_OFFLINE;
    assertTrue(plugin.activate(4096).restore(state(ROOM)));
    assertArrayEquals(expected(ROOM)[1], plugin.process(NOTE, NOTE)[1], 1e-9);
  }

  /** No other test has this circuit, so it takes a while to compile. */
  private static Settings slowToLoad(String title) {
    return withNetlist(title + "\nVin in 0 0\nR1 in out 1k\nD1 out 0 d\n.model d D")
        .with("clipper=off");
  }

  @Test
  void aProjectThatIsRestoredAfterActivationIsSilentUntilItsSoundFadesIn() {
    assertTrue(plugin.activate(4096).restore(state(slowToLoad("Project"))));
    double[] constant = Signals.of(4000, i -> 0.01);
    double[] first = plugin.process(constant, constant)[0];
    while (Measure.peak(first) == 0) {
      first = plugin.process(constant, constant)[0];
    }
    // The default sound, which is not to be heard, has a gain of 10.
    assertBelow(0.01, Measure.peak(first), "the peak");
    assertBelow(1e-4, Measure.peak(Arrays.copyOf(first, 40)), "the start");
    assertEquals("OK", status());
  }

  @Test
  void aLaterPresetLeavesTheOldSoundPlayingUntilItHasLoaded() {
    assertTrue(plugin.restore(state(Settings.DEFAULT)));
    plugin.activate(4096).process(NOTE, NOTE);
    assertTrue(plugin.restore(state(slowToLoad("Preset"))));
    for (int block = 0; block < 20; block++) {
      assertAbove(0.1, Measure.rms(plugin.process(NOTE, NOTE)[0]), "the level");
    }
  }

  @Test
  void noSampleIsSubnormal() {
    assertTrue(plugin.restore(state(ROOM)));
    plugin.activate(4096).process(NOTE, NOTE);
    for (int block = 0; block < 100; block++) {
      for (double sample : plugin.process(new double[4096], new double[4096])[0]) {
        assertTrue(sample == 0 || Math.abs(sample) >= Float.MIN_NORMAL, () -> "it is " + sample);
      }
    }
  }

  @Test
  void whileItPlaysAFileFadesInAndNonsenseLeavesTheOldOne() throws InterruptedException {
    plugin.activate(4096).process(NOTE, NOTE);
    assertTrue(plugin.restore(state(ROOM)));
    double error = 0;
    for (int tries = 0; tries < 100 && error > -80; tries++) {
      Thread.sleep(20);
      plugin.process(new double[4096], new double[4096]);
      plugin.processor.set_processing.apply(plugin.audio, (byte) 1);
      error = Measure.errorDb(plugin.process(NOTE, NOTE)[0], expected(ROOM)[0]);
    }
    assertBelow(-80, error, "the new cabinet");
    plugin.mode = VST_OFFLINE;
    assertTrue(plugin.activate(4096).restore(state(withCabinet(new byte[] {1, 2, 3}))));
    assertArrayEquals(expected(ROOM)[0], plugin.process(NOTE, NOTE)[0], 1e-9);
  }
}
