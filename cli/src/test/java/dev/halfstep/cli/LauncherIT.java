package dev.halfstep.cli;

import static dev.halfstep.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.halfstep.preset.FactoryPresets;
import dev.halfstep.preset.VstPreset;
import dev.halfstep.testing.Checkout;
import dev.halfstep.testing.Run;
import dev.halfstep.testing.Runtimes;
import dev.halfstep.testing.Sox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The application as a process. */
class LauncherIT {
  @TempDir Path folder;

  private Run shell(String script) {
    return Run.of(
        Run.builder(
                "bash",
                "-euo",
                "pipefail",
                "-c",
                "export HOME=$PWD XDG_CONFIG_HOME=; " + script,
                Cli.launcher())
            .directory(folder.toFile()));
  }

  private Run halfstep(String arguments) {
    return shell("\"$0\" " + arguments);
  }

  @Test
  void pipesOfEachFormatGiveWhatFilesGive() throws IOException {
    Path guitar = Sox.guitar("harmonics");
    halfstep("render " + guitar + " file.wav").ok();
    for (String type : List.of("wav", "aiff", "flac")) {
      Run run =
          shell(
                  "sox "
                      + guitar
                      + " -t s16 - | sox -V1 -t s16 -r 44100 -c 1 - -t "
                      + type
                      + " - | \"$0\" render - - | sox -V1 -t wav - piped.wav")
              .ok();
      assertEquals("", run.err());
      assertArrayEquals(
          Sox.read(folder.resolve("file.wav"), 0), Sox.read(folder.resolve("piped.wav"), 0), type);
    }
  }

  @Test
  void accentsWorkInTheCLocale() {
    shell(
            "n=$(printf 'G\\303\\251'); LC_ALL=C \"$0\" render demo \"$n.wav\"; test -s \"$n.wav\";"
                + " rm \"$n.wav\"")
        .ok();
  }

  @Test
  void aFullDiskOrAKillLeavesTheOldFileWholeAndNothingBehind() throws IOException {
    Files.writeString(folder.resolve("out.wav"), "old");
    // A limit on file size fails a write just as a full disk does.
    Cli.refused(shell("ulimit -f 100; \"$0\" render demo out.wav"), "cannot write out.wav");
    String interrupted =
        "\"$0\" render demo out.wav --tail 3000 --set oversampling=32 & until [[ -n $(find . -name"
            + " '.*.part' -size +0) ]]; do sleep 0.05; done; kill -%s $!; wait $! || true; ls -A";
    assertEquals("out.wav\n", shell(interrupted.formatted("TERM")).ok().out());
    shell(interrupted.formatted("KILL")).ok();
    assertEquals("old", Files.readString(folder.resolve("out.wav")));
    assertEquals("out.wav\n", shell("\"$0\" render demo out.wav; ls -A").ok().out());
  }

  @Test
  void aRenameOnAFullDiskChangesNothingAndAddsAtOnceAllCount() {
    halfstep("presets save Solo").ok();
    shell("for i in 1 2 3 4; do \"$0\" setlist add Solo & done; wait").ok();
    shell("printf '# %5000s\\n' >> .config/halfstep/setlist.txt").ok();
    String listing = "grep -r . .config | sort | md5sum";
    String before = shell(listing).ok().out();
    Cli.refused(shell("ulimit -f 4; \"$0\" presets rename Solo Lead"), "cannot write");
    assertEquals(before, shell(listing).ok().out());
    assertEquals("  0  Solo\n  1  Solo\n  2  Solo\n  3  Solo\n", halfstep("setlist").ok().out());
  }

  @Test
  void theUsersFilesInTheLv2OutlastAnUpgradeAndAnUninstall() {
    halfstep("install --format lv2").ok();
    String circuits = ".lv2/Halfstep.lv2/circuits/";
    shell("cd " + circuits + "; echo mine > mine.cir; echo changed > Fuzz.cir").ok();
    halfstep("install --format lv2").ok();
    assertEquals("mine\nchanged\n", shell("cd " + circuits + "; cat mine.cir '2 Fuzz.cir'").out());
    assertContains(halfstep("uninstall").ok().out(), ".config/halfstep/circuits/mine.cir");
    assertEquals("2 Fuzz.cir\nmine.cir\n", shell("ls .config/halfstep/circuits").ok().out());
  }

  @Test
  void theFactoryPresetsGoWithTheLastCopyOfTheVst3() {
    Path crunch = folder.resolve(".vst3/presets/Halfstep/Halfstep/Crunch.vstpreset");
    halfstep("install --dir one").ok();
    halfstep("install --dir two").ok();
    halfstep("uninstall --dir one").ok();
    assertTrue(Files.exists(crunch));
    halfstep("uninstall --dir two").ok();
    assertFalse(Files.exists(crunch));
  }

  @Test
  void installUpgradeDoctorAndUninstallKeepTheUsersPresets() throws IOException {
    Run before = halfstep("doctor");
    assertEquals(1, before.status());
    assertContains(before.out(), "run halfstep install");
    halfstep("install").ok();
    halfstep("presets save Mine").ok();
    Path presets = folder.resolve(".vst3/presets/Halfstep/Halfstep");
    assertArrayEquals(
        VstPreset.encode(FactoryPresets.ALL.get(0)),
        Files.readAllBytes(presets.resolve("Warm Overdrive.vstpreset")));
    Files.writeString(presets.resolve("Crunch.vstpreset"), "edited");
    Files.writeString(
        folder.resolve(".vst3/Halfstep.vst3/Contents/Resources/lib/halfstep-plugin.jar"),
        "damaged");
    assertContains(halfstep("doctor").out(), "halfstep-plugin.jar", "run halfstep install");
    assertEquals(2, shell("ulimit -f 20; \"$0\" install").status());
    assertEquals("Halfstep.vst3\npresets\n", shell("ls -A .vst3").out());
    halfstep("install").ok();
    assertContains(halfstep("doctor").ok().out(), "runs on the Java in", "can paint the editor");
    assertContains(shell("HALFSTEP_JAVA_HOME=/ \"$0\" doctor").out(), "unset HALFSTEP_JAVA_HOME");
    halfstep("uninstall").ok();
    assertEquals(
        ".config/halfstep/.lock\n.config/halfstep/presets/Mine.halfstep\n"
            + ".config/halfstep/presets/programs.txt\n"
            + ".vst3/presets/Halfstep/Halfstep/Crunch.vstpreset\n",
        shell("find .config .vst3 .clap .lv2 -type f | sort").out());
  }

  @Test
  void theFormatsShareOneSetOfJarsAndGoOneByOne() {
    String jars =
        "find . -name halfstep-plugin.jar | wc -l; ls -d .*/Halfstep.{vst3,clap,lv2} 2>/dev/null ||"
            + " true";
    halfstep("install --dir elsewhere").ok();
    assertEquals("Halfstep.vst3\n", shell("ls -A elsewhere; rm -r elsewhere").out());
    halfstep("install").ok();
    assertEquals(
        "1\n.clap/Halfstep.clap\n.lv2/Halfstep.lv2\n.vst3/Halfstep.vst3\n", shell(jars).out());
    halfstep("uninstall --format vst3").ok();
    assertEquals("1\n.clap/Halfstep.clap\n.lv2/Halfstep.lv2\n", shell(jars).out());
    assertContains(
        halfstep("doctor").ok().out(), "Halfstep.clap", "Halfstep.lv2", "runs on the Java in");
    halfstep("uninstall --format clap,lv2").ok();
    assertEquals("0\n", shell(jars).out());
  }

  @Test
  void doctorShowsTheNewestFailureOfAnyDawAsPlainText() throws IOException {
    Path own = Files.createDirectories(folder.resolve(".config/halfstep"));
    Files.writeString(own.resolve("last-failure.txt"), "/usr/bin/old\nNo effect: long ago\n");
    Files.setLastModifiedTime(own.resolve("last-failure.txt"), FileTime.fromMillis(0));
    Path flatpak = Files.createDirectories(folder.resolve(".var/app/a.Daw/config/halfstep"));
    Files.writeString(flatpak.resolve("last-failure.txt"), "/app/daw\nNo effect: x\n\033[2Jwhy\n");
    assertContains(
        shell("\"$0\" install; \"$0\" doctor").ok().out(),
        "in /app/daw:\n       No effect: x\n       [2Jwhy\n");
  }

  @Test
  @Tag("smoke")
  void versionAndCompletionWork() {
    assertTrue(halfstep("--version").ok().out().matches("halfstep \\d+\\.\\d+\\.\\d+\n"));
    assertContains(
        shell(
                "set +eu; source <(\"$0\" completion); COMP_WORDS=(halfstep ren); COMP_CWORD=1;"
                    + " COMP_LINE='halfstep ren'; _complete_halfstep; echo \"${COMPREPLY[@]}\"")
            .out(),
        "render");
  }

  @Test
  void readersSurviveFuzzingAndStateTheirLimitsUnderASmallHeap() {
    shell(
            "for t in wav aiff aifc flac; do sox -R -n -b 24 -c 2 s.$t synth 700s sine 440"
                + " pinknoise; done; sox -n -b 16 plain.wav synth 100s sine 440; \"$0\" presets"
                + " show crunch > s.halfstep; head -20 "
                + Checkout.path("dsp-core/src/test/resources/reference/ring-2V-192000.csv")
                + " | cut -d, -f1-4 > s.csv")
        .ok();
    List<Path> samples =
        Stream.of("s.wav", "plain.wav", "s.aiff", "s.aifc", "s.flac", "s.halfstep", "s.csv")
            .map(folder::resolve)
            .toList();
    Run run =
        Run.of(
                Path.of(System.getProperty("java.home"), "bin/java"),
                "-Xmx128m",
                "-cp",
                System.getProperty("java.class.path"),
                Fuzz.class.getName(),
                samples)
            .ok();
    assertEquals("", run.err());
    assertEquals(
        samples.size(),
        run.out()
            .lines()
            .filter(line -> line.matches(".* read [1-9]\\d* refused [1-9]\\d*"))
            .count(),
        run.out());
    String small = "export JAVA_TOOL_OPTIONS=-Xmx128m; ";
    assertContains(
        shell(
                small
                    + "(echo time,input; seq -f %.0f,0 0 2000000) > big.csv; \"$0\" simulate"
                    + " big.csv --circuit rc")
            .err(),
        "limit is 2000000 rows");
    assertContains(
        shell(small + "\"$0\" simulate <(tr '\\0' 1 < /dev/zero) --circuit rc").err(),
        "longer than");
    assertContains(shell(small + "\"$0\" presets show /dev/zero").err(), "1 MB");
  }

  @Test
  void theLibraryExamplesInTheManualRunAgainstTheModules() throws IOException {
    String page = Files.readString(Checkout.path("docs/library.md"));
    List<MatchResult> examples =
        Pattern.compile("(?s)```java\n(.*?)```\n\n```text\n(.*?)```")
            .matcher(page)
            .results()
            .toList();
    assertEquals(2, examples.size());
    List<String> modules = List.of("dsp-core", "netlist");
    for (int i = 0; i < examples.size(); i++) {
      String jar = modules.get(i) + "/target/halfstep-" + modules.get(i);
      Stream<String> jars =
          Stream.of(
                  "dsp-core/target/halfstep-dsp-core.jar",
                  "support/target/halfstep-support.jar",
                  "spice/target/halfstep-spice.jar",
                  "schematic/target/halfstep-schematic.jar",
                  jar + ".jar",
                  "netlist/target/asm.jar")
              .limit(i == 0 ? 1 : 6);
      Run run =
          Run.of(
              Runtimes.REAL.resolve("bin/java"),
              "-p",
              jars.map(each -> Checkout.path(each).toString()).collect(Collectors.joining(":")),
              "--add-modules",
              "ALL-MODULE-PATH",
              Files.writeString(folder.resolve("Example.java"), examples.get(i).group(1)));
      assertEquals(examples.get(i).group(2), run.ok().out());
    }
  }
}
