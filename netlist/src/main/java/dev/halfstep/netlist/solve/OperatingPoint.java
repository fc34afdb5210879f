package dev.halfstep.netlist.solve;

import dev.halfstep.analysis.Complex;
import dev.halfstep.netlist.network.JunctionLimiter;
import dev.halfstep.netlist.network.Network;
import dev.halfstep.netlist.network.Probe;
import dev.halfstep.numeric.Eigenvalues;
import dev.halfstep.numeric.LinearSystem;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A network at rest under a constant input, and its response to small signals there. */
public final class OperatingPoint {
  /** 1/h of the trapezoid rule at 192 kHz, at which the knees are found. */
  private static final double USUAL_RATE = 384_000;

  private static final double FIRST_TIE = 1;
  private static final double LAST_TIE = 1e-13;
  private static final int MOST_TIES = 60;

  /** Poles beyond this, in 1/s, are rounding, where the equations have none. */
  private static final double FASTEST = 1e11;

  /** Below this, rounding decides a pole's sign. It is a node that only leakage holds. */
  private static final double SLOWEST = 0.01;

  private final PlainSolver solver;
  private final Network network;
  private final int size;
  private final double input;

  private OperatingPoint(PlainSolver solver, double input) {
    this.solver = solver;
    this.input = input;
    network = solver.network();
    size = network.unknowns().size();
  }

  /**
   * Finds it. If Newton's method alone does not, the nodes are tied down, and let go by degrees.
   *
   * @param positions of the knobs, from 0 to 1
   */
  public static Optional<OperatingPoint> find(
      Network network, double[] positions, double inputVolts) {
    PlainSolver solver = new PlainSolver(network, positions);
    solver.setSources(inputVolts, 0);
    double[] none = new double[network.stores().size()];
    double[] reached = solver.unknowns();
    boolean found = solver.solve(0, none, 0);
    double tie = FIRST_TIE;
    for (int i = 0, failures = 0; !found && i < MOST_TIES && failures < 6; i++) {
      solver.moveTo(reached);
      boolean held = solver.solve(0, none, tie < LAST_TIE ? 0 : tie);
      found = held && tie < LAST_TIE;
      reached = held ? solver.unknowns() : reached;
      failures += held ? 0 : 1;
      tie *= held ? 0.25 : 8;
    }
    return found ? Optional.of(new OperatingPoint(solver, inputVolts)) : Optional.empty();
  }

  /** Returns the nodes' voltages and the branches' currents. */
  public double[] unknowns() {
    return solver.unknowns();
  }

  /** Returns the output in volts. */
  public double output() {
    return solver.output();
  }

  /** Returns the stores, and then the guessed probes. */
  public double[] state() {
    double[] unknowns = unknowns();
    return DoubleStream.concat(
            Arrays.stream(solver.stores()),
            network.guessed().stream().mapToDouble(probe -> probe.in(unknowns)))
        .toArray();
  }

  /**
   * Returns for each junction the voltage at which it conducts as well as the circuit around it.
   */
  public double[] knees() {
    double[] matrix = solver.matrix(1, USUAL_RATE);
    return network.junctions().stream().mapToDouble(junction -> knee(junction, matrix)).toArray();
  }

  private double knee(JunctionLimiter junction, double[] matrix) {
    Probe probe = junction.probe();
    solver.guess(probe, junction.usualKnee());
    double[] answer = solver.column(probe, USUAL_RATE);
    solver.guess(probe, probe.in(unknowns()));
    LinearSystem.solve(matrix.clone(), answer);
    double loopGain = Math.log(Math.abs(probe.in(answer)));
    return junction.usualKnee()
        - junction.volts() * (loopGain > 10 ? 10 : loopGain > -7 ? loopGain : -7);
  }

  /** Returns the gain from input to output at a complex frequency, in 1/s. */
  public Complex transfer(Complex s) {
    double[] real = solver.matrix(1, s.real());
    double[] imaginary = solver.matrix(0, s.imaginary());
    double[] system = new double[4 * size * size];
    for (int i = 0; i < real.length; i++) {
      int at = i / size * 2 * size + i % size;
      system[at] = real[i];
      system[at + size] = -imaginary[i];
      system[at + 2 * size * size] = imaginary[i];
      system[at + 2 * size * size + size] = real[i];
    }
    double[] answer = Arrays.copyOf(drive(), 2 * size);
    LinearSystem.solve(system, answer);
    return new Complex(
        network.output().in(answer),
        network.output().in(Arrays.copyOfRange(answer, size, 2 * size)));
  }

  /** The input is a source of its own, and so linear. */
  private double[] drive() {
    double[] none = new double[network.stores().size()];
    solver.setSources(input + 1, 0);
    double[] raised = solver.residual(0, none, unknowns());
    solver.setSources(input, 0);
    double[] resting = solver.residual(0, none, unknowns());
    return IntStream.range(0, size).mapToDouble(i -> resting[i] - raised[i]).toArray();
  }

  /** Returns the poles, in 1/s. Each is σ − 1/μ, for an eigenvalue μ of (G + σC)⁻¹·C. */
  public List<Complex> poles() {
    double shift = 20_000;
    double[] shifted = solver.matrix(1, shift);
    double[] stored = solver.matrix(0, 1);
    int[] used =
        IntStream.range(0, size)
            .filter(
                column ->
                    IntStream.range(0, size).anyMatch(row -> stored[row * size + column] != 0))
            .toArray();
    if (used.length == 0) {
      return List.of();
    }
    double[] reduced = new double[used.length * used.length];
    for (int j = 0; j < used.length; j++) {
      int column = used[j];
      double[] answer =
          IntStream.range(0, size).mapToDouble(row -> stored[row * size + column]).toArray();
      LinearSystem.solve(shifted.clone(), answer);
      for (int i = 0; i < used.length; i++) {
        reduced[i * used.length + j] = answer[used[i]];
      }
    }
    Eigenvalues eigenvalues = new Eigenvalues(used.length);
    eigenvalues.find(reduced);
    return IntStream.range(0, used.length)
        .mapToObj(i -> new Complex(eigenvalues.real(i), eigenvalues.imaginary(i)))
        .filter(mu -> mu.magnitude() > 1 / FASTEST)
        .map(mu -> Complex.polar(-1 / mu.magnitude(), -mu.angle()))
        .map(inverse -> new Complex(shift + inverse.real(), inverse.imaginary()))
        .filter(pole -> pole.magnitude() > SLOWEST)
        .toList();
  }
}
