package dev.halfstep.bench;

import dev.halfstep.block.BlockSolver;
import dev.halfstep.method.Method;
import dev.halfstep.netlist.Netlist;
import dev.halfstep.plugin.Controls;
import dev.halfstep.plugin.Processor;
import dev.halfstep.preset.FactoryPresets;
import dev.halfstep.preset.Settings;
import java.util.function.Supplier;

/**
 * What {@link ReleaseComparison} plays. It is loaded once with each version's jars, so it uses only
 * what both have. Each performance gives the output for its whole input.
 */
public final class Performances {
  private static final int RATE = 48_000;
  private static final int BLOCK = 64;

  private Performances() {}

  /**
   * A factory preset in mono, with some assignments, and with nothing held back for lack of time.
   */
  public static Supplier<double[]> preset(String name, String changes, double[] input) {
    Settings settings =
        FactoryPresets.BANK_1.stream()
            .filter(preset -> preset.name().equals(name))
            .findAny()
            .orElseThrow()
            .settings()
            .with(changes.split(" ", -1));
    Processor processor = Processor.offline(RATE, 1, new Controls(settings));
    double[][] in = {input};
    double[][] out = {new double[input.length]};
    return () -> {
      for (int from = 0; from + BLOCK <= input.length; from += BLOCK) {
        processor.process(in, Processor.NO_SIDECHAIN, out, from, BLOCK);
      }
      return out[0];
    };
  }

  /** A netlist at four times the rate, from rest, under a method. It gives volts from that rest. */
  public static Supplier<double[]> netlist(String text, String method, double[] input) {
    BlockSolver solver = Netlist.parse(text).solver(4 * RATE);
    solver.setMethod(Method.valueOf(method));
    double[] signal = new double[input.length];
    return () -> {
      double rest = solver.reset(0);
      System.arraycopy(input, 0, signal, 0, input.length);
      for (int from = 0; from < input.length; from += 4 * BLOCK) {
        solver.process(signal, from, Math.min(input.length, from + 4 * BLOCK));
      }
      for (int i = 0; i < signal.length; i++) {
        signal[i] -= rest;
      }
      return signal;
    };
  }
}
