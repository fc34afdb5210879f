package dev.halfstep.netlist;

import static dev.halfstep.testing.Checks.assertAbove;
import static dev.halfstep.testing.Checks.assertBelow;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.halfstep.kernel.Kernel;
import dev.halfstep.method.Method;
import dev.halfstep.netlist.kernel.Compiled;
import dev.halfstep.netlist.kernel.KernelControls;
import dev.halfstep.netlist.kernel.PedalLinks;
import dev.halfstep.testing.Signals;
import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the steps that adapt cost, in iterations for each sample. */
class AdaptiveKernelTest {
  private static double iterations(String circuit, double allowance, double[] input)
      throws IOException {
    Compiled compiled = Bench.loaded(Files.readString(Bench.factory(circuit))).compiled();
    KernelControls controls = compiled.controls();
    controls.allowance = allowance;
    controls.halvings = 4;
    Kernel kernel = compiled.adaptive(controls, new PedalLinks());
    kernel.configure(Method.TRAPEZOID, 0, 1 / Bench.RATE);
    kernel.rest();
    long before = kernel.iterations();
    assertEquals(input.length, kernel.run(input.clone(), input, 0, input.length));
    return (double) (kernel.iterations() - before) / input.length;
  }

  @Test
  void loudNoiseTakesNoMoreThanTheAllowanceAndWhatWasSavedUp() throws IOException {
    double[] noise = Signals.noise(3, 1, 20_000);
    assertAbove(
        10, iterations("lead-preamp", KernelControls.MOST_ITERATIONS, noise), "with no limit");
    assertBelow(4 + 2000.0 / noise.length, iterations("lead-preamp", 4, noise), "with 4");
  }

  @ParameterizedTest
  @ValueSource(strings = {"tone-stack", "clean-preamp", "wah"})
  void trebleThatOnlyPassesThroughTakesNoShorterSteps(String circuit) throws IOException {
    assertBelow(
        1.1,
        iterations(
            circuit,
            KernelControls.MOST_ITERATIONS,
            Signals.sine(1e-3, 12_000, Bench.RATE, 20_000)),
        "a tone");
    assertBelow(
        1.1,
        iterations(circuit, KernelControls.MOST_ITERATIONS, Signals.noise(1e-4, 1, 20_000)),
        "hiss");
    assertBelow(
        1.01, iterations(circuit, KernelControls.MOST_ITERATIONS, new double[20_000]), "silence");
  }
}
