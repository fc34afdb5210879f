package dev.halfstep.analysis;

import dev.halfstep.circuit.Circuit;
import dev.halfstep.circuit.StateSpace;
import dev.halfstep.numeric.Require;
import dev.halfstep.solver.Equations;
import dev.halfstep.solver.Resolver;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * A circuit's continuous solution at the samples of a rate.
 *
 * <p>It comes from an L-stable Runge-Kutta method of order 4 (Hairer and Wanner's SDIRK4), with the
 * step halved until two whole runs agree. Their difference is the error estimate, and for smooth
 * sources it overstates the error about fifteen times.
 */
public final class ExactSolution {
  private static final double DIAGONAL = 0.25;
  private static final double[][] WEIGHTS = {
    {},
    {0.5},
    {17.0 / 50, -1.0 / 25},
    {371.0 / 1360, -137.0 / 2720, 15.0 / 544},
    {25.0 / 24, -49.0 / 48, 125.0 / 16, -85.0 / 12}
  };
  private static final double[] TIMES = {0.25, 0.75, 0.55, 0.5, 1};

  /** Refinement stops before a run would take more steps than this. */
  private static final long MOST_STEPS = 1 << 19;

  private final StateSpace circuit;
  private final DoubleUnaryOperator input;
  private final DoubleUnaryOperator carrier;
  private final Resolver resolver;
  private final double[][] states;
  private final double[] outputs;
  private final double errorDecibels;

  /**
   * Solves a circuit.
   *
   * @param circuit the circuit
   * @param start the state at time 0, which is sample 0
   * @param input volts against seconds
   * @param carrier volts against seconds
   * @param sampleRate in hertz
   * @param samples how many, at least 2
   * @param targetDecibels the error to refine to, such as −120
   */
  public ExactSolution(
      Circuit circuit,
      double[] start,
      DoubleUnaryOperator input,
      DoubleUnaryOperator carrier,
      double sampleRate,
      int samples,
      double targetDecibels) {
    Require.positive("the sample rate", sampleRate);
    Require.positive("the number of steps", samples - 1);
    this.circuit = circuit.stateSpace();
    this.input = input;
    this.carrier = carrier;
    resolver = new Resolver(this.circuit);
    states = new double[samples][];
    states[0] = start.clone();
    int parts = 2;
    double[] fine = run(1 / sampleRate, parts);
    double error;
    do {
      double[] coarse = fine;
      parts *= 2;
      fine = run(1 / sampleRate, parts);
      error = errorDecibels(coarse, fine);
    } while (!(error <= targetDecibels) && 2L * parts * samples <= MOST_STEPS);
    outputs = fine;
    errorDecibels = error;
  }

  /** Returns 10·log10(Σ(got − want)² / Σ want²), and −∞ where the two are equal. */
  public static double errorDecibels(double[] got, double[] want) {
    double difference =
        IntStream.range(0, want.length)
            .mapToDouble(i -> (got[i] - want[i]) * (got[i] - want[i]))
            .sum();
    return difference == 0
        ? Double.NEGATIVE_INFINITY
        : 10 * Math.log10(difference / Arrays.stream(want).map(x -> x * x).sum());
  }

  /** Returns the output at each sample, in volts. */
  public double[] outputs() {
    return outputs.clone();
  }

  /** Returns the state at a sample. */
  public double[] state(int sample) {
    return states[sample].clone();
  }

  /** Returns the error estimate. It misses the target if refinement had to stop. */
  public double errorEstimateDecibels() {
    return errorDecibels;
  }

  private double[] run(double period, int parts) {
    double[] y = states[0].clone();
    double[][] slopes = new double[TIMES.length][y.length];
    double[] memory = new double[y.length];
    resolver.reset();
    for (int sample = 1; sample < states.length; sample++) {
      // A start far from equilibrium moves fastest at first, so the first steps are graded.
      double power = sample == 1 ? 4 : 1;
      for (int part = 0; part < parts; part++) {
        double from = Math.pow((double) part / parts, power);
        double to = Math.pow((part + 1.0) / parts, power);
        step(y, (sample - 1 + from) * period, (to - from) * period, slopes, memory);
      }
      states[sample] = y.clone();
    }
    return Arrays.stream(states).mapToDouble(new Equations(circuit)::output).toArray();
  }

  private void step(double[] y, double time, double h, double[][] slopes, double[] memory) {
    double[] start = y.clone();
    for (int stage = 0; stage < TIMES.length; stage++) {
      for (int i = 0; i < y.length; i++) {
        memory[i] = start[i];
        for (int earlier = 0; earlier < stage; earlier++) {
          memory[i] += WEIGHTS[stage][earlier] * slopes[earlier][i];
        }
      }
      double at = time + TIMES[stage] * h;
      resolver.resolve(DIAGONAL * h, memory, input.applyAsDouble(at), carrier.applyAsDouble(at), y);
      for (int i = 0; i < y.length; i++) {
        slopes[stage][i] = (y[i] - memory[i]) / DIAGONAL;
      }
    }
  }
}
