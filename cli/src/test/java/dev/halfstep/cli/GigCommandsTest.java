package dev.halfstep.cli;

import static dev.halfstep.testing.Checks.assertBelow;
import static dev.halfstep.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.halfstep.preset.library.PresetLibrary;
import dev.halfstep.support.Platform;
import dev.halfstep.testing.Measure;
import dev.halfstep.testing.Run;
import dev.halfstep.testing.Signals;
import dev.halfstep.testing.Sox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands that get presets ready for a stage, or for another computer. */
class GigCommandsTest {
  @TempDir Path folder;

  @BeforeEach
  @AfterEach
  void emptyTheSettings() {
    Run.of("rm", "-rf", Platform.current().settingsFolder()).ok();
  }

  private double[] render(String preset) throws IOException {
    Cli.run("render", "demo", folder.resolve("out.wav"), "--preset", preset).ok();
    return Cli.samples(folder.resolve("out.wav"))[0];
  }

  @Test
  void anExportedPresetOpensWhereItsFilesAreMissingOrAreOthers() throws IOException {
    Path cabinets =
        Files.createDirectories(Platform.current().settingsFolder().resolve("cabinets"));
    Sox.write(cabinets.resolve("mine.wav"), 48_000, new double[] {0.5, 0.4, -0.2});
    Path circuit =
        Files.writeString(folder.resolve("a.cir"), "a\nVin in 0\nR1 in out 2k\nC1 out 0 90n\n");
    Cli.run(
            "presets",
            "save",
            "Lead",
            "--set=custom3=on",
            "--set=custom3.file=" + circuit,
            "--set=cabinet=on",
            "--set=cabinet.blend=40",
            "--set=cabinet2.file=mine.wav")
        .ok();
    double[] want = render("Lead");
    Path file = folder.resolve("Lead.vstpreset");
    Cli.run("presets", "export", "Lead", file).ok();
    emptyTheSettings();
    Files.delete(circuit);
    Sox.write(
        Files.createDirectories(cabinets).resolve("mine.wav"), 48_000, new double[] {0.1, 0.4});
    Cli.run("presets", "import", file).ok();
    Files.delete(file);
    Cli.run(
            "presets",
            "save",
            "Darker",
            "--preset=Lead",
            "--set=custom3=off",
            "--set=custom3.file=fuzz")
        .ok();
    assertBelow(-120, Measure.errorDb(render("lead"), want), "the imported sound");
    assertTrue(Files.exists(PresetLibrary.ofUser().folder().resolve("Darker.vstpreset")));
    assertEquals(2, Cli.run("presets", "search", "mine.wav").ok().out().lines().count());
  }

  @Test
  void aRenamedPresetKeepsItsNumberItsCommentsItsPlaceAndItsPedal() throws IOException {
    Path settings = Platform.current().settingsFolder();
    Files.writeString(
        Files.createDirectories(settings.resolve("presets")).resolve("v.halfstep"),
        "# for Sunday\nname = Verse\nmix = 40\n");
    Files.writeString(settings.resolve("live.conf"), "cc.11.verse = mix\ncc.11.verse-2 = output\n");
    Cli.run("presets", "save", "Bridge", "--set=ring=on").ok();
    Cli.run("setlist", "add", "crunch").ok();
    Cli.run("setlist", "add", "verse", "--program", 9).ok();
    Cli.refused(Cli.run("setlist", "add", "bells", "--program", 9), "'Verse' already");
    Cli.refused(Cli.run("presets", "rename", "Verse", "bridge"), "already");
    Cli.refused(Cli.run("presets", "rename", "Verse", "../x"), "cannot name");
    Cli.refused(Cli.run("presets", "delete", "Crunch"), "factory preset");
    Cli.run("presets", "rename", "Verse", "Zed $1").ok();
    Cli.run("setlist", "move", 9, 1).ok();
    assertEquals("  9  Zed $1\n  0  Crunch\n", Cli.run("setlist").ok().out());
    assertContains(Cli.run("presets", "list").ok().out(), " 30  Zed $1", " 31  Bridge");
    assertEquals(
        "# for Sunday\nname = Zed $1\nmix = 40\n",
        Files.readString(settings.resolve("presets/Zed $1.halfstep")));
    assertEquals(
        "cc.11.zed-$1 = mix\ncc.11.verse-2 = output\n",
        Files.readString(settings.resolve("live.conf")));
    Cli.run("presets", "delete", "zed $1").ok();
    Cli.refused(Cli.run("setlist"), "program 9 cannot be played");
    Cli.run("setlist", "remove", 9).ok();
    assertEquals("  0  Crunch\n", Cli.run("setlist").ok().out());
  }

  @Test
  void renderSetsTheInputAsSetDoes() throws IOException {
    double[] note = Signals.sine(0.1, 240, 48_000, 24_000);
    Path in =
        Sox.write(folder.resolve("in.wav"), 48_000, Signals.of(note.length, i -> note[i] + 0.01));
    assertContains(
        Cli.run("render", in, folder.resolve("a.wav"), "--set", "input=auto").ok().err(),
        "input=17 dB",
        "offset");
    Cli.run("render", in, folder.resolve("b.wav"), "--set=input=17", "--set=input.highpass=on")
        .ok();
    assertEquals(-1, Files.mismatch(folder.resolve("a.wav"), folder.resolve("b.wav")));
    Cli.refused(Cli.run("render", "-", folder.resolve("c.wav"), "--set", "input=auto"), "pipe");
  }

  @Test
  void renderTellsOfAnOffsetButNotOfTheLowestNote() throws IOException {
    double[] note = Signals.sine(0.7, 31, 48_000, 48_000);
    Path out = folder.resolve("out.wav");
    assertEquals(
        "", Cli.run("render", Sox.write(folder.resolve("a.wav"), 48_000, note), out).err());
    Path in =
        Sox.write(folder.resolve("in.wav"), 48_000, Signals.of(note.length, i -> note[i] + 0.01));
    assertContains(Cli.run("render", in, out).ok().err(), "-40 dBFS", "input.highpass=on");
    assertEquals("", Cli.run("render", in, out, "--set=input.highpass=on").ok().err());
  }

  @Test
  void theErrorIsRenderedInTimeWithTheSound() throws IOException {
    Path error = folder.resolve("error.wav");
    assertContains(
        Cli.run("render", "demo", error, "--bits=32f", "--set=listen=error", "--set=listen.gain=0")
            .ok()
            .err(),
        "not the sound");
    double[][] both = new double[2][];
    for (int i = 0; i < 2; i++) {
      Cli.run(
              "render",
              "demo",
              folder.resolve("x.wav"),
              "--bits=32f",
              "--set=phase=linear",
              "--set=oversampling=" + (i == 0 ? 4 : 32))
          .ok();
      both[i] = Cli.samples(folder.resolve("x.wav"))[0];
    }
    assertBelow(
        -50,
        Measure.errorDb(
            Cli.samples(error)[0], Signals.of(both[0].length, i -> both[0][i] - both[1][i])),
        "apart");
  }
}
