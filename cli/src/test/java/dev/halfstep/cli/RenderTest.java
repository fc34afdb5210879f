package dev.halfstep.cli;

import static dev.halfstep.testing.Checks.assertAbove;
import static dev.halfstep.testing.Checks.assertBelow;
import static dev.halfstep.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.halfstep.preset.PresetText;
import dev.halfstep.preset.VstPreset;
import dev.halfstep.preset.library.PresetLibrary;
import dev.halfstep.testing.Measure;
import dev.halfstep.testing.Run;
import dev.halfstep.testing.Signals;
import dev.halfstep.testing.Sox;
import dev.halfstep.testing.Sweep;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RenderTest {
  private static final int RATE = 44_100;
  private static final double[] NOTE = Signals.sine(0.5, 196, RATE, 20_001);

  @TempDir Path folder;
  private Path in;
  private Path out;

  @BeforeEach
  void writeNote() throws IOException {
    in = Sox.write(folder.resolve("in.wav"), RATE, NOTE);
    out = folder.resolve("out.wav");
  }

  private List<String> names() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }

  @Test
  void latencyIsRemovedAndLengthKeptEvenForAShortFile() throws IOException {
    Cli.run("render", in, out, "--set", "phase=linear", "--set", "bypass=on").ok();
    assertArrayEquals(Cli.samples(in)[0], Cli.samples(out)[0]);
    Cli.run(
            "render",
            Sox.write(in, RATE, new double[] {0.25, 0.5}),
            out,
            "--set",
            "phase=linear",
            "--set",
            "bypass=on")
        .ok();
    assertArrayEquals(new double[] {0.25, 0.5}, Cli.samples(out)[0]);
  }

  @Test
  void cuesActAtTheirSampleInAnyOrder() throws IOException {
    Cli.run("render", in, out).ok();
    double[] plain = Cli.samples(out)[0];
    Cli.run("render", in, out, "--at", "0.3:preset=bells", "--at", "0.1:output=-20").ok();
    double[] cued = Cli.samples(out)[0];
    assertEquals(4410, Arrays.mismatch(plain, cued));
    assertAbove(
        0.05,
        Measure.tone(Measure.spectrum(Signals.tail(cued, 4410)), RATE, 880 + 196),
        "the preset's sum tone");
  }

  @Test
  void closeCuesMakeASmoothSweep() throws IOException {
    List<String> cues = new ArrayList<>(List.of("--set=clipper=off", "--set=korg35=on"));
    for (int at = 0; at < Sweep.FRAMES; at += 512) {
      cues.add(
          String.format(Locale.ROOT, "--at=%.7f:korg35.cutoff=%f", at / 48e3, Sweep.cutoffAt(at)));
    }
    Cli.run("render", Sox.write(in, 48_000, Sweep.tone()), out, cues).ok();
    assertBelow(-60, Sweep.zipperDb(Cli.samples(out)[0]), "zipper noise");
  }

  @Test
  void aPresetCannotHaveANameThatWindowsReserves() {
    for (String name : List.of("CON", "nul", "Com1", "aux.old", "LPT9 .x")) {
      Cli.refused(Cli.run("presets", "save", name), "Windows reserves");
    }
    Cli.run("presets", "save", "Console", "--force").ok();
  }

  @Test
  void theGuardAndTheOrderTwoFallbackAreReported() {
    assertContains(
        Cli.run("render", in, out, "--set", "method=rk4").ok().err(),
        "rk4 diverged in the clipper",
        "guard",
        "raise oversampling");
    assertContains(
        Cli.run("render", in, out, "--set", "method=non-iterative-4", "--set", "korg35=on")
            .ok()
            .err(),
        "order 2");
    assertEquals("", Cli.run("render", in, out).ok().err());
  }

  @Test
  void aSidechainIsTheCarrierAndATailRingsOut() throws IOException {
    Path carrier =
        Sox.write(folder.resolve("carrier.wav"), RATE, Signals.sine(1, 1000, RATE, RATE));
    Cli.run(
            "render",
            in,
            out,
            "--sidechain",
            carrier,
            "--set",
            "ring=on",
            "--set",
            "ring.source=sidechain",
            "--tail",
            0.5)
        .ok();
    double[] output = Cli.samples(out)[0];
    assertEquals(NOTE.length + RATE / 2, output.length);
    assertAbove(
        0.1, Measure.tone(Measure.spectrum(Arrays.copyOf(output, 11_025)), RATE, 1196), "sum tone");
  }

  @Test
  void sixteenBitsAreDitheredAndClippingIsReported() throws IOException {
    Sox.write(in, RATE, Signals.sine(1e-5, 1000, RATE, RATE));
    Cli.run("render", in, out, "--bits", 16, "--set", "bypass=on").ok();
    assertEquals(1e-5, Measure.tone(Measure.spectrum(Sox.read(out, 0)), RATE, 1000), 1e-6);
    assertContains(
        Cli.run("render", "demo", out, "--set", "output=12").ok().err(), "clipped", "32f");
  }

  @Test
  void mistakesGetOneLineAndHarmNoFile() throws IOException {
    Files.writeString(out, "old");
    byte[] original = Files.readAllBytes(in);
    Path link = Files.createSymbolicLink(folder.resolve("link.wav"), in);
    Cli.refused(Cli.run("render", folder.resolve("none.wav"), out), "none.wav", "no such file");
    Cli.refused(Cli.run("render", out, folder.resolve("new.wav")), "not an audio file");
    Cli.refused(Cli.run("render", in, out, "--set", "cliper.drive=3"), "clipper.drive");
    Cli.refused(Cli.run("render", in, out, "--set", "clipper.drive=41"), "0 dB to 40 dB");
    Cli.refused(Cli.run("render", in, out, "--at", "soon:mix=1"), "SECONDS:KEY=VALUE");
    Cli.refused(Cli.run("render", in, out, "--at", "1:phase=linear"), "latency");
    Cli.refused(Cli.run("render", in, out, "--preset", "crunk"), "Crunch");
    Cli.refused(Cli.run("render", in, out, "--bits", 12), "32f");
    Cli.refused(Cli.run("render", in, out, "--sidechain", "demo"), "48000 Hz");
    Cli.refused(Cli.run("render", in, out, "--bitz", 16), "--bits");
    Cli.refused(Cli.run("render", in, in), "same file");
    Cli.refused(Cli.run("render", in, link), "same file");
    Cli.refused(Cli.run("render", in, folder.resolve("x.mp3")), ".flac");
    Cli.refused(Cli.run("render", in, folder.resolve("no/x.wav")), "no such file or folder");
    assertEquals("old", Files.readString(out));
    assertArrayEquals(original, Files.readAllBytes(in));
    assertEquals(List.of("in.wav", "link.wav", "out.wav"), names());
  }

  @Test
  void oneBadFileDoesNotStopTheOthers() throws IOException {
    Path second = folder.resolve("Τέστ 音.FLAC");
    Run.of("sox", in, "-b", 24, "-t", "flac", second).ok();
    Path bad = Files.writeString(folder.resolve("bad.wav"), "OggS and so on");
    Cli.refused(Cli.run("render", in, bad, second, folder.resolve("done")), "bad.wav", "Ogg");
    assertBelow(
        -100,
        Measure.errorDb(
            Sox.read(folder.resolve("done").resolve(second.getFileName()), 0),
            Sox.read(folder.resolve("done/in.wav"), 0)),
        "both");
  }

  @Test
  void presetsAreSavedShownUsedAndExported() throws IOException {
    String name = "Mine " + folder.getFileName();
    Cli.run("presets", "save", name, "--preset", "crunch", "--set", "mix=12,5 %").ok();
    Cli.refused(Cli.run("presets", "save", name), "--force");
    Cli.refused(Cli.run("presets", "save", "../escape"), "cannot name");
    Cli.refused(Cli.run("presets", "save", "crunch"), "factory");
    assertContains(Cli.run("presets", "list").ok().out(), name, "Crunch", "RK4");
    assertContains(
        Cli.run("presets", "show", name.toUpperCase(Locale.ROOT)).ok().out(),
        "mix = 12.5 %",
        "clipper.drive = 26 dB");
    Cli.run("presets", "export", name, folder.resolve("a.txt")).ok();
    Cli.run("presets", "export", name, folder.resolve("a.vstpreset")).ok();
    assertArrayEquals(
        VstPreset.encode(PresetText.read(folder.resolve("a.txt"))),
        Files.readAllBytes(folder.resolve("a.vstpreset")));
    Cli.run("render", in, out, "--preset", folder.resolve("a.txt")).ok();
    Cli.run("render", in, folder.resolve("b.wav"), "--preset", "crunch", "--set", "mix=12.5").ok();
    assertEquals(-1, Files.mismatch(out, folder.resolve("b.wav")));
    Files.delete(PresetLibrary.ofUser().folder().resolve(name + PresetText.EXTENSION));
  }
}
