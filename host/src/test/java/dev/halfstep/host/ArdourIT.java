package dev.halfstep.host;

import static dev.halfstep.testing.Checks.assertBelow;
import static dev.halfstep.testing.Checks.assertContains;

import dev.halfstep.preset.Choices;
import dev.halfstep.preset.Parameter;
import dev.halfstep.preset.Settings;
import dev.halfstep.testing.Checkout;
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
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A real guitar through the installed bundle in Ardour, which saves and reopens each project. */
class ArdourIT {
  private static final Path DAW_RENDER = Checkout.path("host/src/test/tools/daw-render");

  /**
   * With its SIMD routines on, Ardour 7.3 overruns its own export buffer in about one run of ten on
   * a processor with AVX-512, even with the plug-in in pass-through.
   */
  private static final Map<String, String> ENVIRONMENT =
      Map.of("ARDOUR_FPU_FLAGS", "0", "JAVA_HOME", "");

  @TempDir static Path home;
  @TempDir Path folder;

  @BeforeAll
  static void install() {
    Run.with(Map.of("HOME", home.toString()), Cli.launcher(), "install").ok();
  }

  private Path guitar(int channels) {
    Path file = folder.resolve("guitar.wav");
    Run.of(
            "sox",
            Sox.guitar("e_fifths"),
            "-c",
            channels,
            "-e",
            "float",
            "-b",
            32,
            file,
            "trim",
            0,
            2)
        .ok();
    return file;
  }

  private Path throughArdour(Path in, String... assignments) {
    Settings settings = Settings.DEFAULT.with(assignments);
    List<String> changes =
        Parameter.ALL.stream()
            .filter(p -> settings.get(p) != p.initial())
            .map(
                p ->
                    p.title()
                        + "="
                        + (p.range() instanceof Choices
                            ? settings.get(p)
                            : p.range().position(settings.get(p))))
            .toList();
    Run.with(
            ENVIRONMENT,
            DAW_RENDER,
            home.resolve(".vst3/Halfstep.vst3"),
            in,
            folder.resolve("daw.wav"),
            changes)
        .ok();
    return folder.resolve("daw.wav");
  }

  private static double[] bands(double[] signal) {
    double[] spectrum = Measure.spectrum(signal);
    return Signals.of(
        60,
        band ->
            Measure.within(
                spectrum, 44_100, hertz -> hertz >= 100 * band && hertz < 100 * band + 100));
  }

  @ParameterizedTest
  @CsvSource({
    "1,clipper.drive=27 clipper.tone=3000",
    "2,clipper.diodes=single method=bdf2 oversampling=8",
    "1,clipper=off korg35=on korg35.cutoff=900 korg35.resonance=1.9",
    "2,clipper=off korg35=on korg35.drive=9 phase=linear",
    "1,clipper=off ring=on",
    "2,clipper=off ring=on ring.frequency=1234"
  })
  void theExportEqualsRender(int channels, String sound) throws IOException {
    String[] assignments = sound.split(" ", -1);
    Path in = guitar(channels);
    double[][] got = Cli.samples(throughArdour(in, assignments));
    Cli.run(
            "render",
            in,
            folder.resolve("want.wav"),
            Arrays.stream(assignments).map(each -> "--set=" + each).toList())
        .ok();
    double[][] want = Cli.samples(folder.resolve("want.wav"));
    for (int c = 0; c < channels; c++) {
      if (sound.contains("ring")) {
        // Two renders that differ only in the carrier's phase are about 35 dB apart by this
        // measure.
        assertBelow(-30, Measure.errorDb(bands(got[c]), bands(want[c])), "spectrum");
      } else {
        assertBelow(-80, Measure.errorDb(got[c], want[c]), "samples");
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 4, 8, 16, 32})
  void inLinearPhaseTheDrySignalLinesUpToTheSample(int factor) throws IOException {
    Path in = guitar(1);
    assertBelow(
        -70,
        Measure.errorDb(
            Cli.samples(throughArdour(in, "phase=linear", "mix=0", "oversampling=" + factor))[0],
            Cli.samples(in)[0]),
        "against the input");
  }

  @Test
  void thePackageWorksAloneFromAPathWithASpaceAndAnAccent() throws IOException {
    Path archive = Path.of(Run.of(Checkout.path("scripts/package")).ok().out().strip());
    assertBelow(45e6, (double) Files.size(archive), "bytes");
    Path in = guitar(2);
    // The PATH has every tool but Java's, and Ardour's own home has the accent as well.
    String script =
        """
        cd "$4"; top="$PWD/$(printf 'Mes Cl\\303\\251s')"; trap 'rm -rf "$top"' EXIT
        mkdir "$top" bin; tar -xf "$1" -C "$top" --strip-components 1
        ln -s /usr/bin/* bin; rm -f bin/java*; export PATH=$PWD/bin HOME=$top TMPDIR=$top; unset JAVA_HOME LANG LC_ALL
        "$top/halfstep" render "$2" want.flac; "$top/halfstep" analyze step --json --plot step.png > step.json
        "$top/halfstep" install; "$top/halfstep" doctor
        JAVA_TOOL_OPTIONS="-Xlog:os=info:$PWD/jvm.log" python3 "$3" "$top/.vst3/Halfstep.vst3" "$2" daw.wav
        """;
    Run run =
        Run.with(ENVIRONMENT, "bash", "-euc", script, "bash", archive, in, DAW_RENDER, folder).ok();
    assertContains(run.out(), "Halfstep.vst3/Contents/Resources/runtime");
    assertContains(
        Files.readString(folder.resolve("jvm.log")),
        "Halfstep.vst3/Contents/Resources/runtime/lib");
    assertBelow(
        -80,
        Measure.errorDb(
            Cli.samples(folder.resolve("daw.wav"))[1], Cli.samples(folder.resolve("want.flac"))[1]),
        "samples");
  }
}
