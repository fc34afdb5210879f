package dev.halfstep.netlist;

import static dev.halfstep.testing.Checks.assertAbove;
import static dev.halfstep.testing.Checks.assertBelow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.parallel.ExecutionMode.CONCURRENT;

import dev.halfstep.method.Method;
import dev.halfstep.netlist.kernel.LoadedCircuit;
import dev.halfstep.testing.Signals;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each device and each parameter, in a circuit of its own, against ngspice's traces. */
class DevicesIT {
  private static final double RATE = 96_000;
  private static final double[] INPUT =
      Signals.of(
          200,
          i ->
              0.7 * Math.sin(2 * Math.PI * 1000 * i / RATE)
                  + 0.3 * Math.sin(2 * Math.PI * 4700 * i / RATE));

  static List<DeviceCase> cases() throws IOException {
    return DeviceCase.all();
  }

  private static double[] play(String netlist) {
    LoadedCircuit loaded = Bench.loaded(netlist);
    assertEquals(List.of(), loaded.warnings());
    return Bench.play(loaded, Method.TRAPEZOID, INPUT, RATE, 128);
  }

  @ParameterizedTest(name = "{0}")
  @Execution(CONCURRENT)
  @MethodSource("cases")
  void itAgreesAndIsHeard(DeviceCase device) throws IOException {
    String name = device.name();
    String netlist = device.netlist();
    double[] got = play(netlist);
    double error = Bench.error(got, Ngspice.stored(netlist, INPUT, RATE, 128));
    System.out.printf(Locale.ROOT, "%.1f dB %s%n", error, name);
    assertBelow(-70, error, name);
    if (!netlist.equals(device.plain())) {
      assertAbove(-50, Bench.error(got, play(device.plain())), name + ", against the first");
    }
  }
}
