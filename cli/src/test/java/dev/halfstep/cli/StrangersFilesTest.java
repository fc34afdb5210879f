package dev.halfstep.cli;

import static dev.halfstep.testing.Checks.assertContains;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.halfstep.testing.Checkout;
import dev.halfstep.testing.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A netlist from a stranger takes none of the user's text along, and its own stays text. */
class StrangersFilesTest {
  private static final String DIVIDER = "Vin in 0\nR1 in out 1k\nC1 out 0 10n\n";

  @TempDir Path folder;

  private Path netlist(String text) throws IOException {
    return Files.writeString(folder.resolve("theirs.cir"), text);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ".subckt unused a b\n.include diary.txt\n.ends",
        ".if (0)\n.include diary.txt\n.endif",
        "X1 out 0 used\n"
            + ".subckt used a b\n"
            + "R1 a b 1meg\n"
            + ".subckt inner c\n"
            + ".include diary.txt\n"
            + ".ends\n"
            + ".ends",
        ".include library.txt\nD1 out 0 wanted"
      })
  void onlyWhatTheCircuitUsesIsExported(String lines) throws IOException {
    Files.writeString(folder.resolve("diary.txt"), "Dear diary my secret is out\n.secret too\n");
    Files.writeString(
        folder.resolve("library.txt"),
        ".param secret=1\n.param leak=2n\n.model secret2 D\n.model wanted D(is={leak})\n");
    Path circuit = netlist("theirs\n" + DIVIDER + lines + "\n");
    Path text =
        Files.writeString(folder.resolve("a.halfstep"), "custom = on\ncustom.file = " + circuit);
    Path exported = folder.resolve("a.vstpreset");
    Cli.run("presets", "export", text, exported).ok();
    assertFalse(Files.readString(exported, ISO_8859_1).contains("secret"));
    Cli.run("render", "demo", folder.resolve("a.wav"), "--preset", text).ok();
    Cli.run("render", "demo", folder.resolve("b.wav"), "--preset", exported).ok();
    assertEquals(-1, Files.mismatch(folder.resolve("a.wav"), folder.resolve("b.wav")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"*ng_script", ".include nothing", "*# echo obeyed", ".control"})
  void ngspiceTakesAnyTitleForATitle(String title) throws IOException {
    String spice = Cli.run("check", "--netlist", netlist(title + "\n" + DIVIDER)).ok().out();
    Run ngspice = Run.of("ngspice", "-b", Files.writeString(folder.resolve("out.cir"), spice)).ok();
    assertContains(ngspice.out(), "Circuit: ** " + title, "vin#branch");
  }

  @Test
  void whatXmlForbidsOrTurnsALineRoundIsNotPassedOn() throws Exception {
    Path circuit = netlist("a\ufffeb\u202ec\n" + DIVIDER);
    assertContains(Cli.run("check", "--json", circuit).ok().out(), "a\\ufffeb\\u202ec");
    Path svg = folder.resolve("a.svg");
    Path drawing =
        Files.writeString(
            folder.resolve("a.asc"),
            Files.readString(Checkout.path("schematic/src/test/resources/drawings/boost.asc"))
                .replace("InstName R1", "InstName Ra\ufffeb\u202ec"));
    Cli.run("check", drawing, "--plot", svg).ok();
    DocumentBuilderFactory parser = DocumentBuilderFactory.newInstance();
    parser.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
    assertContains(
        parser.newDocumentBuilder().parse(svg.toFile()).getDocumentElement().getTextContent(),
        "a?b?c");
  }

  @Test
  void missingLibrariesCountTowardsTheLimit() throws IOException {
    Cli.refused(
        Cli.run("check", netlist("a\n" + DIVIDER + ".lib gone.lib\n".repeat(20_000))),
        "limited to 200 files");
  }
}
