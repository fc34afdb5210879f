package dev.halfstep.netlist.solve;

import dev.halfstep.analysis.Complex;
import dev.halfstep.netlist.network.Network;
import java.util.Arrays;

/** Tells whether anything of the input reaches the output. */
public final class SignalPath {
  /** A gain under this is none. */
  private static final double LEAST_GAIN = 1e-5;

  private static final double[] HERTZ = {1000, 100, 5000};
  private static final int STEPS = 12;

  /** It gives up after so many iterations, times the terms. */
  private static final int MOST_WORK = 12_000;

  private SignalPath() {}

  /** Returns whether neither a small signal nor one of 1 V comes out, with the knobs as written. */
  public static boolean isSilent(Network network, OperatingPoint rest) {
    Linearised small = rest.linearised();
    return Arrays.stream(HERTZ)
            .allMatch(
                hertz ->
                    small.transfer(new Complex(0, 2 * Math.PI * hertz)).magnitude() < LEAST_GAIN)
        && network.conditions().isEmpty()
        && !network.usesTime()
        && (network.guessed().isEmpty() || blocksLoudSine(network, rest));
  }

  /** A rectifier or a gate passes no small signal. */
  private static boolean blocksLoudSine(Network network, OperatingPoint rest) {
    PlainSolver solver = new PlainSolver(network, network.positions());
    solver.moveTo(rest.unknowns());
    solver.allow(MOST_WORK / network.terms().size());
    for (int step = 1; step <= STEPS; step++) {
      double[] memory = solver.stores();
      solver.setSources(Math.sin(2 * Math.PI * step / STEPS), 0);
      if (!solver.resolve(1 / (HERTZ[0] * STEPS), memory)
          || Math.abs(solver.output() - rest.output()) > LEAST_GAIN) {
        return false;
      }
    }
    return true;
  }
}
