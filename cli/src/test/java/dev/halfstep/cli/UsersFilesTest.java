package dev.halfstep.cli;

import static dev.halfstep.testing.Checks.assertBelow;
import static dev.halfstep.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.halfstep.asset.Asset;
import dev.halfstep.asset.AssetLoader;
import dev.halfstep.asset.Circuits;
import dev.halfstep.asset.FileKey;
import dev.halfstep.preset.Preset;
import dev.halfstep.preset.Settings;
import dev.halfstep.preset.library.PresetLibrary;
import dev.halfstep.testing.Measure;
import dev.halfstep.testing.Run;
import dev.halfstep.testing.Signals;
import dev.halfstep.testing.Sox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Nothing of the user's is written over, or silently swapped for something else. */
class UsersFilesTest {
  private static final String CIRCUIT = "Mine\nVin in 0 0\nALevel 0 out in pot\n.include pot.lib\n";

  @TempDir Path folder;
  private Path in;
  private Path cabinet;
  private Path circuit;

  @BeforeEach
  void writeFiles() throws IOException {
    in = Sox.write(folder.resolve("in.wav"), 48_000, Signals.sine(0.1, 440, 48_000, 4800));
    cabinet = Sox.write(folder.resolve("ir.wav"), 48_000, new double[] {0.5, 0.1});
    circuit = Files.writeString(folder.resolve("mine.cir"), CIRCUIT);
    Files.writeString(folder.resolve("pot.lib"), ".model pot potentiometer\n");
  }

  private static void assertKept(Path file, Object... command) throws IOException {
    byte[] before = Files.readAllBytes(file);
    Run run = Cli.run(command);
    assertEquals(2, run.status(), run.err());
    assertContains(run.err(), "is the same file as the input");
    assertArrayEquals(before, Files.readAllBytes(file));
  }

  @Test
  void noCommandWritesOverAFileThatItReads() throws IOException {
    Path preset =
        Files.writeString(folder.resolve("a.halfstep"), "cabinet = on\ncabinet.file = ir.wav\n");
    Path library = folder.resolve("pot.lib");
    Path link = Files.createSymbolicLink(folder.resolve("link.wav"), library);
    assertKept(cabinet, "render", in, cabinet, "--set=cabinet=on", "--set=cabinet.file=" + cabinet);
    assertKept(
        cabinet,
        "render",
        in,
        Files.createLink(folder.resolve("hard.wav"), cabinet),
        "--preset",
        preset);
    assertKept(cabinet, "render", in, cabinet, "--at=0.01:cabinet.file=" + cabinet);
    assertKept(library, "render", in, link, "--set=custom.file=" + circuit);
    assertKept(
        circuit,
        "analyze",
        "response",
        "--circuit",
        circuit,
        "--plot",
        Files.createSymbolicLink(folder.resolve("plot.svg"), circuit));
    assertKept(preset, "presets", "export", preset, preset, "--force");
    assertKept(cabinet, "presets", "export", preset, cabinet, "--force");
  }

  @Test
  void aPresetsFileIsNeverTakenFromTheWorkingFolder() throws IOException {
    // The working folder has a file of this name, and it is no netlist.
    assertTrue(Files.exists(Path.of("pom.xml")));
    Files.writeString(
        Files.createDirectory(folder.resolve("circuits")).resolve("pom.xml"), "Own\nVin out 0 0\n");
    PresetLibrary library = new PresetLibrary(Files.createDirectory(folder.resolve("presets")));
    Files.writeString(
        library.folder().resolve("a.halfstep"), "custom = on\ncustom.file = pom.xml\n");
    Asset file = library.complete(library.find("a")).settings().get(FileKey.CIRCUIT);
    assertEquals("Own", Circuits.decode(file).parsed().title());
  }

  @Test
  void aPresetKeepsItsProgramNumberWhateverElseIsSavedOrDeleted() throws IOException {
    PresetLibrary library = new PresetLibrary(Files.createDirectory(folder.resolve("presets")));
    for (String name : List.of("Verse", "Chorus", "Solo")) {
      Files.writeString(library.folder().resolve(name + ".halfstep"), "mix = 50\n");
    }
    library.save(new Preset("Bridge", "", Preset.Kind.SOUND, Settings.DEFAULT), false);
    Files.delete(library.folder().resolve("Chorus.halfstep"));
    Files.writeString(library.folder().resolve("Anthem.halfstep"), "mix = 50\n");
    Files.writeString(library.folder().resolve("Solo.halfstep"), "mix = typo\n");
    Map<Integer, String> names = new TreeMap<>();
    library
        .bankZero(unreadable -> {})
        .tailMap(30)
        .forEach((number, preset) -> names.put(number, preset.name()));
    assertEquals(Map.of(32, "Verse", 33, "Bridge", 34, "Anthem"), names);
  }

  @Test
  void noNameSteersTheTerminal() throws IOException {
    String odd = "a\u001b[2Jb\u202ec";
    Path preset =
        Files.writeString(folder.resolve("odd.halfstep"), "name = " + odd + "\nmix = 50\n");
    assertContains(Cli.run("presets", "show", preset).ok().out(), "name = a?[2Jb?c\n");
    assertContains(Cli.run("presets", "show", odd).err(), "'a?[2Jb?c'");
    Files.writeString(circuit, CIRCUIT.replace("Mine", "b\u202ec"));
    assertContains(Cli.run("check", circuit).ok().out(), "b?c\n");
  }

  private double[] render(Object... flags) throws IOException {
    Path out = folder.resolve("out.wav");
    Cli.run("render", in, out, List.of(flags)).ok();
    return Cli.samples(out)[0];
  }

  @Test
  void aPresetForADawPlaysWithTheFilesInIt() throws IOException {
    Path text =
        Files.writeString(
            folder.resolve("a.halfstep"),
            "cabinet = on\ncabinet.file = ir.wav\ncustom = on\ncustom.file = mine.cir\nmix = 70\n");
    Path forDaw = folder.resolve("a.vstpreset");
    Cli.run("presets", "export", text, forDaw).ok();
    double[] want = render("--preset", text);
    Files.delete(cabinet);
    Files.delete(circuit);
    assertArrayEquals(want, render("--preset", forDaw), 1e-7);
    byte[] bytes = Files.readAllBytes(forDaw);
    bytes[100]++;
    Files.write(forDaw, bytes);
    Cli.refused(Cli.run("presets", "show", forDaw), "a.vstpreset: it is damaged");
    Files.write(forDaw, Arrays.copyOf(bytes, 60));
    Cli.refused(Cli.run("presets", "show", forDaw), "a.vstpreset: it is damaged");
  }

  @Test
  void aPresetWhoseFileHasMovedCanBePlayedAndMended() throws IOException {
    Path preset =
        Files.writeString(
            folder.resolve("a.halfstep"),
            "custom = on\ncustom.file = mine.cir\ncustom.knob1 = 20\n");
    double[] want = render("--preset", preset);
    double[] without = render("--preset", preset, "--set=custom=off");
    Path moved = Files.move(circuit, folder.resolve("moved.cir"));
    Cli.refused(Cli.run("render", in, folder.resolve("out.wav"), "--preset", preset), "mine.cir");
    assertArrayEquals(want, render("--preset", preset, "--set=custom.file=" + moved));
    assertArrayEquals(without, render("--preset", preset, "--set=custom=off"));

    Files.writeString(preset, "custom.file = ./mine.cir\n");
    assertContains(
        Cli.run("render", in, folder.resolve("out.wav"), "--preset", preset).ok().err(),
        "goes without its circuit");
    Cli.refused(
        Cli.run("render", in, folder.resolve("out.wav"), "--preset", preset, "--set=custom=on"),
        "mine.cir");
  }

  private String remarkOn(double[]... channels) throws IOException {
    Sox.write(cabinet, 48_000, channels);
    return new AssetLoader(folder).readTyped(FileKey.CABINET, cabinet.toString()).remark();
  }

  /** A burst that dies away in 0.1 s, after some silence with a noise floor. */
  private static double[] response(double silence, double offset) {
    int start = (int) (silence * 48_000);
    double[] floor = Signals.noise(1e-4, 1, start + 4800);
    return Signals.of(
        floor.length,
        i ->
            floor[i]
                + offset
                + (i < start
                    ? 0
                    : 0.5 * Math.cos(0.2 * (i - start)) * Math.exp((start - i) / 200.0)));
  }

  @Test
  void whatIsWrongWithAnImpulseResponseIsSaid() throws IOException {
    double[] good = response(0, 0);
    assertEquals("", remarkOn(good, good));
    assertContains(remarkOn(response(0.02, 0)), "delays the sound by 20 ms");
    assertContains(remarkOn(response(1, 0)), "delays the sound by 1000 ms");
    assertContains(remarkOn(response(0, 0.05)), "DC offset");
    assertContains(remarkOn(good, Signals.of(good.length, i -> -good[i])), "cancel in mono");
  }

  @Test
  void aResponseAfterThreeSecondsOfSilenceIsNotCutAway() throws IOException {
    remarkOn(response(0.001, 0));
    double[] want = render("--set=cabinet=on", "--set=cabinet.file=" + cabinet);
    assertEquals("its first 2999 ms are silent, and left out", remarkOn(response(3, 0)));
    assertBelow(
        -40,
        Measure.errorDb(render("--set=cabinet=on", "--set=cabinet.file=" + cabinet), want),
        "the difference");
  }
}
