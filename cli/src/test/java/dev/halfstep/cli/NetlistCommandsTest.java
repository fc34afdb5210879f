package dev.halfstep.cli;

import static dev.halfstep.testing.Checks.assertAbove;
import static dev.halfstep.testing.Checks.assertBelow;
import static dev.halfstep.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.halfstep.method.Method;
import dev.halfstep.netlist.Netlist;
import dev.halfstep.testing.Checkout;
import dev.halfstep.testing.Measure;
import dev.halfstep.testing.Signals;
import dev.halfstep.testing.Sox;
import dev.halfstep.testing.Trace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Netlists as {@code check}, {@code simulate}, {@code analyze} and {@code render} take them. */
@Tag("slow")
class NetlistCommandsTest {
  private static final Path GUITAR = Checkout.path("netlist/src/test/resources/guitar-30ms.csv");

  /** Its supply keeps it from reducing. At half way it is an RC low-pass of 1 ms about 4.5 V. */
  private static final String FILTER =
      """
      Filter
      Vin in bias 0
      Vbias bias 0 4.5
      ATone in out out pot
      .model pot potentiometer(r=2k)
      C1 out 0 1u
      """;

  @TempDir Path folder;
  private Path filter;

  @BeforeEach
  void writeFilter() throws IOException {
    filter = Files.writeString(folder.resolve("filter.cir"), FILTER);
  }

  private static JsonObject json(Object... arguments) {
    return JsonParser.parseString(Cli.run(List.of(arguments), "--json").ok().out())
        .getAsJsonObject();
  }

  private static JsonObject row(JsonObject report, String table, int index) {
    return report.getAsJsonArray(table).get(index).getAsJsonObject();
  }

  private static double[] simulate(Object input, Object... flags) {
    return Trace.parse(Cli.run("simulate", input, List.of(flags)).ok().out()).get("output");
  }

  @Test
  void renderTakesAControlByItsNameAtTheStartAndLater() throws IOException {
    Path circuit = Checkout.path("presets/src/test/resources/circuits/three-controls.cir");
    Path in = Sox.write(folder.resolve("in.wav"), 48_000, Signals.sine(0.5, 1000, 48_000, 24_000));
    Path out = folder.resolve("out.wav");
    Cli.run(
            "render",
            in,
            out,
            "--set",
            "clipper=off",
            "--set",
            "custom4=on",
            "--set",
            "custom4.file=" + circuit,
            "--set",
            "custom4.knob.level=50",
            "--at",
            "0.25:custom4.knob.mode=half")
        .ok();
    double[] got = Cli.samples(out)[0];
    assertEquals(0.25, Measure.peak(Arrays.copyOfRange(got, 9000, 11_000)), 0.002);
    assertEquals(0.125, Measure.peak(Arrays.copyOfRange(got, 21_000, 23_000)), 0.002);
  }

  @Test
  void checkPrintsTheEndsKnobsOperatingPointAndCost() {
    assertContains(
        Cli.run("check", filter).ok().out().replaceAll(" +", " "),
        "Filter\n",
        "Tone 50 custom.knob1",
        "out 4.5 V",
        "input Vin",
        "output out",
        "gain -16.1 dB",
        "methods 8");
    JsonObject clipper = json("check", "clipper");
    assertEquals(14, clipper.get("methods").getAsInt());
    assertEquals(0, clipper.getAsJsonArray("knobs").size());
    assertAbove(0, row(clipper, "cost", 5).get("percent").getAsDouble(), "the cost at 32x");
  }

  /** A square wave's odd harmonics fall as 1/n, so each doubling of the rate halves its aliases. */
  @Test
  void checkGivesTheAliasingWithAndWithoutAntialiasing() throws IOException {
    Files.writeString(filter, "Comparator\nVin in 0 0\nB1 out 0 V=sgn(V(in))\nR1 out 0 1k\n");
    JsonObject report = json("check", filter);
    JsonObject atFour = row(report, "aliasing", 2);
    assertEquals(-30, atFour.get("aliasing").getAsDouble(), 3);
    assertEquals(-42, row(report, "aliasing", 4).get("aliasing").getAsDouble(), 3);
    assertEquals(-54, atFour.get("antialiased").getAsDouble(), 3);
    assertTrue(row(report, "aliasing", 0).get("antialiased").isJsonNull());
  }

  @Test
  void checkCallsNothingStableOrRealTimeThatALoudSignalBreaks() throws IOException {
    assertTrue(json("check", filter).get("stable").getAsBoolean());
    // Above 1 V the current feeds itself, and the voltage runs away.
    Files.writeString(
        filter,
        "Runaway\nVin in 0 0\nR1 in out 1k\nC1 out 0 10n\nB1 0 out I=10m*uramp(v(out)-1)\n");
    JsonObject report = json("check", filter);
    assertFalse(report.get("stable").getAsBoolean());
    assertFalse(row(report, "cost", 2).get("real_time").getAsBoolean());
    assertFalse(
        json("check", Checkout.path("netlist/src/test/resources/oscillators/multivibrator.cir"))
            .get("stable")
            .getAsBoolean());
  }

  @Test
  void checkListsEveryMistake() throws IOException {
    Files.writeString(filter, FILTER + "Z1 out 0\nD1 out 0 gone\n");
    List<String> lines = Cli.run("check", filter).err().lines().toList();
    assertEquals(2, lines.size());
    assertContains(lines.get(1), "filter.cir:8: there is no model 'gone'");
  }

  @ParameterizedTest
  @CsvSource({"1, Tone Range Level Load", "2, X1.Gain X1.Treble"})
  void theManualsExamplesOfControlsLoadWithoutAWarning(int example, String names)
      throws IOException {
    String page = Files.readString(Checkout.path("docs/controls.md"));
    Netlist netlist = Netlist.parse(page.split("```spice\n", -1)[example].split("```", -1)[0]);
    assertEquals(List.of(), netlist.warnings());
    assertContains(String.join(" ", netlist.knobs()), names);
  }

  @Test
  void theManualsNetlistIsTheBoostThatItClaimsToBe() throws IOException {
    String page = Files.readString(Checkout.path("docs/circuits.md"));
    Files.writeString(filter, page.replaceFirst("(?s).*?```spice\n(.*?)```.*", "$1"));
    JsonObject report = json("check", filter);
    assertEquals(50, row(report, "knobs", 0).get("percent").getAsDouble(), 1e-9);
    assertEquals(-1.5, report.get("gain").getAsDouble(), 1);
  }

  @Test
  void everyCommandNamesAMistakeOrWhatIsIgnoredWithItsLine() throws IOException {
    Path in = Sox.write(folder.resolve("in.wav"), 48_000, new double[100]);
    List<List<Object>> commands =
        List.of(
            List.of("check", filter),
            List.of("simulate", GUITAR, "--circuit", filter),
            List.of("analyze", "response", "--circuit", filter),
            List.of("render", in, folder.resolve("out.wav"), "--set=custom.file=" + filter));
    Files.writeString(filter, FILTER + "Z1 out 0\n");
    commands.forEach(command -> Cli.refused(Cli.run(command), "filter.cir:7:", "'Z1'"));
    Files.writeString(filter, FILTER + "D1 0 out d\n.model d D(TNOM=60)\n");
    commands.forEach(
        command -> assertContains(Cli.run(command).ok().err(), "filter.cir:8: 'tnom' is ignored"));
  }

  @Test
  void simulateStartsAtTheOperatingPointAndTurnsKnobs() throws IOException {
    Path step =
        Files.writeString(
            folder.resolve("step.csv"),
            IntStream.range(0, 501)
                .mapToObj(i -> i + "e-6," + (i == 0 ? 1 : 2))
                .collect(Collectors.joining("\n", "time,input\n", "\n")));
    double[] output = simulate(step, "--circuit", filter, "--knob", "tone=25");
    assertEquals(5.5, output[0], 1e-9);
    assertEquals(6.5 - Math.exp(-0.999), output[500], 1e-6);
    Cli.refused(Cli.run("simulate", step, "--circuit", filter, "--knob=gain=1"), "it has Tone");
    Cli.refused(Cli.run("simulate", step, "--circuit", filter, "--knob=tone=101"), "0 to 100");
    Cli.refused(Cli.run("simulate", step, "--circuit=rc", "--knob=tone=1"), "has no knobs");
  }

  @Test
  void simulateHasEveryMethodWhereTheNetlistReducesAndRefusesElsewhere() {
    Path clipper =
        Checkout.path("netlist/src/main/resources/dev/halfstep/netlist/spice/circuits/clipper.cir");
    for (Method method : Method.values()) {
      String flag = "--method=" + method.key();
      assertBelow(
          -100,
          Measure.errorDb(
              simulate(GUITAR, "--circuit", clipper, flag),
              simulate(GUITAR, "--circuit=clipper", flag)),
          method);
    }
    Cli.refused(Cli.run("simulate", GUITAR, "--circuit=fuzz", "--method=rk4"), "does not reduce");
    Cli.refused(Cli.run("analyze", "alpha", "--circuit=fuzz"), "does not reduce");
  }

  @Test
  void theResponseOfAnRcNetlistIsThatOfTheBuiltInOne() {
    String methods = "--method=trapezoid,midpoint,backward-euler,alpha,bdf2";
    JsonObject got = json("analyze", "response", "--circuit", filter, methods);
    JsonObject want = json("analyze", "response", "--cutoff", 500 / Math.PI, methods);
    for (int i = 0; i < 6; i++) {
      assertEquals(row(want, "methods", i), row(got, "methods", i));
    }
  }

  @Test
  void theExactStepResponseIsTheExponential() {
    JsonObject report =
        json("analyze", "step", "--circuit", filter, "--rate=10000", "--seconds=0.001");
    double exact = report.getAsJsonObject("series").getAsJsonArray("exact").get(10).getAsDouble();
    // The input rises over the first tenth of a time constant.
    assertEquals(5 - 5 * Math.expm1(0.1) * Math.exp(-1), exact, 1e-6);
    assertEquals(-64, row(report, "methods", 0).get("error").getAsDouble(), 4);
  }

  @Test
  void choosingANetlistSetsItsKnobsUnlessTheyAreGiven() throws IOException {
    Path in = Sox.write(folder.resolve("in.wav"), 48_000, Signals.sine(0.1, 196, 48_000, 4800));
    Path out = folder.resolve("out.wav");
    Path preset =
        Files.writeString(folder.resolve("p.halfstep"), "custom.knob1 = 20\ncustom.file = b.cir");
    Path other =
        Files.writeString(folder.resolve("b.cir"), FILTER.replace("r=2k", "r=2k position=0.9"));
    Path turned =
        Files.writeString(folder.resolve("c.cir"), FILTER.replace("r=2k", "r=2k position=0.2"));
    Cli.run("render", in, out, "--set=custom=on", "--set=custom.file=" + turned).ok();
    double[] want = Cli.samples(out)[0];
    for (List<String> flags :
        List.of(
            List.of("--set=custom.knob1=20", "--set=custom.file=" + other),
            List.of("--at=0:custom.knob1=20", "--at=0:custom.file=" + other),
            List.of("--preset=" + preset))) {
      Cli.run("render", in, out, "--set=custom=on", flags).ok();
      assertBelow(-120, Measure.errorDb(Cli.samples(out)[0], want), flags);
    }
  }

  @Test
  void aChoiceWorksOnAFactoryCircuit() {
    String plain = Cli.run("check", "--netlist", "fuzz").ok().out();
    String chosen = Cli.run("check", "--netlist", "fuzz", "--part", "Q1=2N3906").ok().out();
    assertFalse(plain.contains("2N3906"));
    assertContains(chosen, ".model 2N3906 PNP");
    Cli.refused(Cli.run("check", "fuzz", "--part", "Q9=2N3906"), "there is no part 'Q9'");
  }
}
