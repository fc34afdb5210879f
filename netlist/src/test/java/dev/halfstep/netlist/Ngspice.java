package dev.halfstep.netlist;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.halfstep.support.AtomicFile;
import dev.halfstep.testing.Checkout;
import dev.halfstep.testing.Run;
import dev.halfstep.testing.Signals;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * What ngspice makes of a netlist. Each trace is stored under a hash of all that went into it, as
 * 32-bit floats: the first sample, and then each sample's difference from that.
 */
final class Ngspice {
  private static final Path TOOL = Checkout.path("netlist/src/test/tools/spice-trace");
  private static final Path TRACES = Checkout.path("netlist/src/test/resources/traces");

  private Ngspice() {}

  /** Returns a stored trace. One that is new or has changed is run, and stored to be committed. */
  static double[] stored(String netlist, double[] input, double rate, int steps)
      throws IOException {
    String deck = WrittenOut.of(netlist);
    // Floats, since the last bit of a sine differs between machines.
    String all =
        deck + Arrays.stream(input).mapToObj(volts -> (float) volts).toList() + rate + steps;
    String title =
        netlist
            .lines()
            .findFirst()
            .orElseThrow()
            .toLowerCase(Locale.ROOT)
            .replaceAll("[^a-z0-9]+", "-");
    Path file =
        TRACES.resolve(
            title.substring(0, Math.min(24, title.length())).replaceAll("^-|-$", "")
                + "-"
                + UUID.nameUUIDFromBytes(all.getBytes(UTF_8)).toString().substring(0, 8)
                + ".f32");
    if (!Files.exists(file)) {
      double[] trace = run(netlist, input, rate, steps);
      ByteBuffer bytes = ByteBuffer.allocate(Float.BYTES * trace.length).putFloat((float) trace[0]);
      Arrays.stream(trace)
          .skip(1)
          .forEach(volts -> bytes.putFloat((float) (volts - (float) trace[0])));
      AtomicFile.write(file, bytes.array());
    }
    FloatBuffer floats = ByteBuffer.wrap(Files.readAllBytes(file)).asFloatBuffer();
    return Signals.of(floats.limit(), i -> (double) floats.get(0) + (i == 0 ? 0 : floats.get(i)));
  }

  /** Runs ngspice. A netlist in LTspice's dialect is run in KiCad's mode. */
  static double[] run(String netlist, double[] input, double rate, int steps) throws IOException {
    Path circuit =
        Files.writeString(Files.createTempFile("halfstep", ".cir"), WrittenOut.of(netlist));
    Path samples =
        Files.writeString(
            Files.createTempFile("halfstep", ".csv"),
            IntStream.range(0, input.length)
                .mapToObj(i -> i / rate + "," + input[i])
                .collect(Collectors.joining("\n", "time,input\n", "\n")));
    boolean kicad = netlist.matches("(?is).*(dialect=ltspice|pwrs).*");
    Run run =
        Run.of(TOOL, circuit, samples, "--steps", steps, kicad ? List.of("--kicad") : List.of());
    Files.delete(circuit);
    Files.delete(samples);
    return Bench.secondColumn(run.ok().out());
  }
}
