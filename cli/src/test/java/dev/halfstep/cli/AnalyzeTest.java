package dev.halfstep.cli;

import static dev.halfstep.testing.Checks.assertAbove;
import static dev.halfstep.testing.Checks.assertBelow;
import static dev.halfstep.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.halfstep.parameter.Parameter;
import dev.halfstep.preset.Settings;
import dev.halfstep.preset.library.PresetLibrary;
import dev.halfstep.testing.Sox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
class AnalyzeTest {
  @TempDir Path folder;

  private static JsonObject json(Object... arguments) {
    return JsonParser.parseString(Cli.run("analyze", List.of(arguments), "--json").ok().out())
        .getAsJsonObject();
  }

  private static JsonObject row(JsonObject report, String table, String... cells) {
    return report.getAsJsonArray(table).asList().stream()
        .map(row -> row.getAsJsonObject())
        .filter(
            row ->
                Arrays.stream(cells)
                    .map(cell -> cell.split("=", -1))
                    .allMatch(cell -> row.get(cell[0]).getAsString().equals(cell[1])))
        .findFirst()
        .orElseThrow();
  }

  /** Each has its title, and the start of one row of its table. */
  @ParameterizedTest
  @CsvSource({
    "alpha, Alpha for clipper-single, monotonic 0.1108",
    "poles, The map s =, -2000 1000 0.9462 0.1356",
    "response, Small-signal response of rc, trapezoid -0.01 -0.97 -8.93 -15.77",
    "step, Response of clipper-single, 0.2744 0 yes",
    "behaviour, One step of clipper-single, midpoint 69.9 30.1 0 0",
    "order, Order of accuracy, cubic non-iterative-2 -78.9 -127.4 2.01"
  })
  void eachAnalysisWorksWithNoOptionsAndDrawsBothFormats(String name, String title, String figures)
      throws IOException {
    String table = Cli.run("analyze", name, "--plot", folder.resolve("a.png")).ok().out();
    assertContains(table.replaceAll(" +", " "), title, figures);
    assertEquals(1200, ImageIO.read(folder.resolve("a.png").toFile()).getWidth());
    json(name, "--plot", folder.resolve("a.svg"));
    assertContains(Files.readString(folder.resolve("a.svg")), "<svg", title);
  }

  @ParameterizedTest
  @ValueSource(strings = {"clipper", "ring", "korg35", "rc"})
  void everyCircuitCanBeAnalysed(String circuit) {
    assertTrue(
        json("alpha", "--circuit", circuit, "--plot", folder.resolve("a.png")).has("stable"));
    assertTrue(
        row(
                json("response", "--circuit", circuit, "--plot", folder.resolve("a.png")),
                "methods",
                "method=bdf2")
            .get("stable")
            .getAsBoolean());
    assertBelow(
        -25,
        row(
                json(
                    "step",
                    "--circuit",
                    circuit,
                    "--input",
                    "sine",
                    "--rate",
                    192_000,
                    "--method",
                    "trapezoid,rk4",
                    "--plot",
                    folder.resolve("a.png")),
                "methods",
                "method=trapezoid")
            .get("error")
            .getAsDouble(),
        "error");
    assertEquals(
        2,
        row(
                json(
                    "order",
                    "--circuit",
                    circuit,
                    "--rate",
                    768_000,
                    "--frequency",
                    4000,
                    "--method",
                    "trapezoid"),
                "slopes")
            .get("slope")
            .getAsDouble(),
        0.3);
  }

  @Test
  void alphaGivesThePapersFiguresAndNullWhereThereIsNoBound() {
    JsonObject report =
        json("alpha", "--circuit", "clipper-single", "--volts", 0.5, "--rate", 44_100);
    Map.of(
            "rest",
            0.274,
            "pole_fastest",
            -4.42e5,
            "pole_slowest",
            -4.55e4,
            "monotonic",
            0.111,
            "stable",
            1.5)
        .forEach(
            (key, value) ->
                assertEquals(value, report.get(key).getAsDouble(), 0.003 * Math.abs(value), key));
    JsonObject fast = json("alpha", "--rate", 1e6);
    assertTrue(fast.get("monotonic").isJsonNull() && fast.get("stable").isJsonNull());
  }

  @Test
  void orderGivesTheSlopesAndNewtonsCountOnTheRing() {
    JsonObject report = json("order");
    assertEquals(
        3,
        row(report, "slopes", "circuit=tanh", "method=non-iterative-3").get("slope").getAsDouble(),
        0.1);
    assertEquals(
        6.2, row(report, "iterations", "circuit=ring").get("trapezoid").getAsDouble(), 0.3);
  }

  @Test
  void antialiasShowsShortStepsOnAnEdgeAndNoneOnAGentleTone() {
    JsonObject loud = json("antialias", "--plot", folder.resolve("a.svg"));
    assertEquals(146, loud.get("plain_steps").getAsInt());
    List<Double> ends =
        loud.getAsJsonArray("milliseconds").asList().stream().map(t -> t.getAsDouble()).toList();
    assertEquals(146 / 192.0, ends.get(ends.size() - 1), 1e-9);
    DoubleSummaryStatistics steps =
        IntStream.range(1, ends.size())
            .mapToDouble(i -> 192 * (ends.get(i) - ends.get(i - 1)))
            .summaryStatistics();
    assertEquals(1, steps.getMax(), 1e-9);
    assertEquals(1.0 / 16, steps.getMin(), 1e-9);
    assertEquals(146, json("antialias", "--volts", 1e-4).get("steps").getAsInt());
    Cli.refused(Cli.run("analyze", "antialias", "--circuit", "clipper"), "built in");
    Cli.refused(Cli.run("analyze", "antialias", "--frequency", 0), "frequency");
  }

  @Test
  void onlyTheTrapezoidRuleDivergesFromAHighState() {
    JsonObject report = json("behaviour");
    assertAbove(
        5,
        row(report, "methods", "method=trapezoid").get("diverging_oscillating").getAsDouble(),
        "share");
    assertEquals(
        0, row(report, "methods", "method=midpoint").get("diverging_oscillating").getAsDouble(), 0);
  }

  @Test
  void polesWarpsAndMakesAFilter() {
    JsonObject report =
        json(
            "poles",
            "--warp",
            11_025,
            "--pole",
            "0,11025",
            "--numerator",
            2 * Math.PI * 11_025,
            "--denominator",
            "1," + 2 * Math.PI * 11_025);
    assertEquals(11_025, row(report, "poles").get("mapped_frequency").getAsDouble(), 1e-6);
    assertEquals(0.5, report.getAsJsonArray("numerator").get(1).getAsDouble(), 1e-9);
  }

  @ParameterizedTest
  @CsvSource({"0.45,-45 -67 -101,-21 -41 -71", "2,-26 -45 -67 -92,15 -17 -37 -64"})
  void compareGivesTheAliasingTableAndSavesTheCheapestSetting(
      double peak, String trapezoid, String nonIterative) throws IOException {
    JsonObject report =
        json(
            "compare",
            "--tone",
            1319,
            "--peak",
            peak,
            "--target",
            -55,
            "--save",
            "Cheapest",
            "--force",
            "--plot",
            folder.resolve("a.png"));
    Map.of("trapezoid", trapezoid, "non-iterative-2", nonIterative)
        .forEach(
            (method, table) -> {
              String[] figures = table.split(" ", -1);
              for (int i = 0; i < figures.length; i++) {
                assertEquals(
                    Double.parseDouble(figures[i]),
                    row(report, "settings", "method=" + method, "oversampling=" + (1 << i))
                        .get("aliasing")
                        .getAsDouble(),
                    3,
                    method);
              }
            });
    assertFalse(
        row(report, "settings", "method=rk4", "oversampling=4").get("stable").getAsBoolean());
    assertBelow(-120, report.get("exact_error").getAsDouble(), "the reference");
    Settings saved = PresetLibrary.ofUser().find("cheapest").settings();
    assertEquals(report.get("cheapest_method").getAsString(), saved.method().key());
    assertBelow(
        -54.9,
        row(
                report,
                "settings",
                "method=" + saved.method().key(),
                "oversampling=" + saved.text(Parameter.OVERSAMPLING))
            .get("error")
            .getAsDouble(),
        "error");
  }

  @Test
  void meaninglessRequestsAreRefused() throws IOException {
    for (String name : List.of("alpha", "poles", "response", "step", "behaviour", "order")) {
      Cli.refused(Cli.run("analyze", name, "--rate", 0), "rate");
    }
    Cli.refused(Cli.run("analyze", "poles", "--map", "1,2,2,4"), "singular");
    Cli.refused(Cli.run("analyze", "poles", "--warp", 30_000), "lower");
    Cli.refused(
        Cli.run("analyze", "step", "--circuit", "ring", "--method", "non-iterative-4"),
        "one state");
    Cli.refused(Cli.run("analyze", "step", "--seconds", 100), "steps");
    Cli.refused(Cli.run("analyze", "behaviour", "--circuit", "korg35"), "one state");
    Cli.refused(Cli.run("analyze", "alpha", "--volts", "NaN"), "not a number");
    Cli.refused(Cli.run("analyze", "alpha", "--plot", "a.gif"), ".svg");
    Cli.refused(
        Cli.run(
            "analyze", "compare", Sox.write(folder.resolve("quiet.wav"), 48_000, new double[100])),
        "silent");
  }
}
