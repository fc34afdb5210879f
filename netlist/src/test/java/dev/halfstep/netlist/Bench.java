package dev.halfstep.netlist;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.halfstep.method.Method;
import dev.halfstep.netlist.kernel.Design;
import dev.halfstep.netlist.kernel.NetlistSolver;
import dev.halfstep.netlist.spice.Deck;
import dev.halfstep.testing.Checkout;
import dev.halfstep.testing.Measure;
import dev.halfstep.testing.Run;
import dev.halfstep.testing.Signals;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Netlists, signals, and the real ngspice to hold them against. */
final class Bench {
  static final double RATE = 192_000;

  static final List<String> FACTORY =
      List.of(
          "clipper tone-stack overdrive distortion fuzz sustainer jfet-boost wah triode"
              .split(" "));

  private Bench() {}

  static Path factory(String name) {
    return Checkout.path(
        "presets/src/main/resources/dev/halfstep/preset/circuits/" + name + ".cir");
  }

  static Design design(String text) {
    return new Design(Deck.parse(text, "test.cir"));
  }

  /** 30 ms of a real guitar at 192 kHz, with a peak of 0.3 V. */
  static double[] guitar() throws IOException {
    return secondColumn(
        Files.readString(Checkout.path("netlist/src/test/resources/guitar-30ms.csv")));
  }

  private static double[] secondColumn(String csv) {
    return csv.lines()
        .skip(1)
        .mapToDouble(line -> Double.parseDouble(line.split(",", -1)[1]))
        .toArray();
  }

  static double[] ngspice(String netlist, double[] input, double rate, int steps)
      throws IOException {
    Path circuit = Files.writeString(Files.createTempFile("halfstep", ".cir"), netlist);
    Path samples =
        Files.writeString(
            Files.createTempFile("halfstep", ".csv"),
            IntStream.range(0, input.length)
                .mapToObj(i -> i / rate + "," + input[i])
                .collect(Collectors.joining("\n", "time,input\n", "\n")));
    Run run =
        Run.of(
            Checkout.path("netlist/src/test/tools/spice-trace"),
            circuit,
            samples,
            "--steps",
            steps);
    Files.delete(circuit);
    Files.delete(samples);
    return secondColumn(run.ok().out());
  }

  /** Plays an input that is joined by straight lines, with so many steps to each of its samples. */
  static double[] play(Design design, Method method, double[] input, double rate, int parts) {
    NetlistSolver solver = new NetlistSolver(design, rate * parts);
    solver.setMethod(method);
    double[] signal =
        Signals.of(
            (input.length - 1) * parts + 1,
            i ->
                i % parts == 0
                    ? input[i / parts]
                    : input[i / parts]
                        + (input[i / parts + 1] - input[i / parts]) * (i % parts) / parts);
    signal[0] = solver.reset(signal[0]);
    assertEquals(signal.length, solver.process(signal, 1, signal.length));
    return Signals.of(input.length, i -> signal[i * parts]);
  }

  /** Returns the error relative to the reference less its mean. */
  static double error(double[] got, double[] want) {
    double mean = Arrays.stream(want).average().orElseThrow();
    return Measure.errorDb(
        Signals.of(got.length, i -> got[i] - mean), Signals.of(want.length, i -> want[i] - mean));
  }
}
