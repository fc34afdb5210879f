package dev.halfstep.netlist.solve;

import static dev.halfstep.netlist.network.Probe.GROUND;

import dev.halfstep.netlist.algebra.Expr;
import dev.halfstep.netlist.algebra.Tape;
import dev.halfstep.netlist.network.Flow;
import dev.halfstep.netlist.network.JunctionLimiter;
import dev.halfstep.netlist.network.Limiter;
import dev.halfstep.netlist.network.Network;
import dev.halfstep.netlist.network.Probe;
import dev.halfstep.netlist.network.Term;
import dev.halfstep.numeric.LinearSystem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Newton's method on a network's whole matrix, with pivoting, to full precision. It is slow, and it
 * allocates. It finds operating points, and the compiled solver is tested against it.
 */
public final class PlainSolver {
  private static final int MOST_ITERATIONS = 100;

  /** A thousandth of the way that the compiled solver allows. One more iteration follows. */
  private static final double MISS = 1e-6;

  private final Network network;
  private final int size;
  private final List<Probe> guessed;
  private final double[] positions;

  /** The present values of the cells. Those of linear terms are 0. */
  private final Map<Expr, Double> cells = new HashMap<>();

  private final Tape terms = new Tape();
  private final Tape rules = new Tape();
  private final List<Expr> solved = new ArrayList<>();
  private final List<Expr> next = new ArrayList<>();
  private final Expr miss;
  private final double[] knees;
  private double[] unknowns;

  /** Those of the terms at the present guesses, or none until they are needed. */
  private double[] values = {};

  private double input;
  private double time;

  /** Creates one with everything at 0, and the knobs at positions from 0 to 1. */
  public PlainSolver(Network network, double[] positions) {
    this.network = network;
    this.positions = positions.clone();
    size = network.unknowns().size();
    guessed = network.guessed();
    unknowns = new double[size];
    knees = network.junctions().stream().mapToDouble(JunctionLimiter::usualKnee).toArray();
    for (Term term : network.terms()) {
      terms.add(term.weight());
      terms.add(term.flow().value());
      term.flow().slopes().values().forEach(terms::add);
    }
    List<Expr> misses = new ArrayList<>();
    for (Limiter limiter : network.limiters()) {
      List<Expr> own = limiter.probes().stream().map(probe -> Expr.cell()).toList();
      solved.addAll(own);
      next.addAll(limiter.next(own));
      misses.add(limiter.miss(own));
    }
    miss = Expr.sum(misses);
    rules.add(miss);
    next.forEach(rules::add);
  }

  /** Returns the network. */
  public Network network() {
    return network;
  }

  /** Returns the nodes' voltages and the branches' currents. */
  public double[] unknowns() {
    return unknowns.clone();
  }

  /** Returns the output in volts. */
  public double output() {
    return network.output().in(unknowns);
  }

  /** Returns the states. */
  public double[] stores() {
    return network.stores().stream().mapToDouble(flow -> tangent(flow, unknowns)).toArray();
  }

  /** Goes to a solution, as its next first guess. */
  public void moveTo(double[] solution) {
    unknowns = solution.clone();
    guessed.forEach(probe -> guess(probe, probe.in(solution)));
  }

  /** Changes one guess. */
  void guess(Probe probe, double value) {
    cells.put(probe.value(), value);
    values = new double[0];
  }

  /** Sets the input in volts, and the time in seconds. */
  public void setSources(double inputVolts, double seconds) {
    input = inputVolts;
    time = seconds;
    values = new double[0];
  }

  /** Returns what a leaf of the network's expressions stands for now. */
  double leaf(Expr leaf) {
    int slot = (int) leaf.number();
    if (slot < 0) {
      return cells.getOrDefault(leaf, 0.0);
    }
    return switch (leaf.pace()) {
      case KNOB -> positions[slot];
      case SETUP -> knees[slot - Network.FIRST_KNEE];
      default -> leaf.equals(Network.INPUT) ? input : time;
    };
  }

  private double value(Expr expr) {
    if (values.length == 0) {
      values = terms.evaluate(this::leaf);
    }
    return values[terms.add(expr)];
  }

  private double tangent(Flow flow, double[] at) {
    double sum = value(flow.value());
    for (Map.Entry<Probe, Expr> slope : flow.slopes().entrySet()) {
      sum += value(slope.getValue()) * (slope.getKey().in(at) - leaf(slope.getKey().value()));
    }
    return sum;
  }

  private static void add(double[] column, Term term, double amount) {
    if (term.from() != GROUND) {
      column[term.from()] += amount;
    }
    if (term.to() != GROUND) {
      column[term.to()] -= amount;
    }
  }

  /**
   * Returns each equation's sum on the tangents, with (store − memory)·rate for a rate of change.
   */
  double[] residual(double rate, double[] memory, double[] at) {
    double[] sums = new double[size];
    for (Term term : network.terms()) {
      double flow = tangent(term.flow(), at);
      add(
          sums,
          term,
          value(term.weight()) * (term.isStored() ? rate * (flow - memory[term.store()]) : flow));
    }
    return sums;
  }

  /** Returns how each equation follows one probe. */
  double[] column(Probe probe, double rate) {
    double[] column = new double[size];
    for (Term term : network.terms()) {
      Expr slope = term.flow().slopes().get(probe);
      if (slope != null) {
        add(column, term, value(term.weight()) * value(slope) * (term.isStored() ? rate : 1));
      }
    }
    return column;
  }

  /** Returns, by rows, a multiple of the conductances plus one of the capacitances. */
  double[] matrix(double conductances, double capacitances) {
    double[] matrix = new double[size * size];
    for (Term term : network.terms()) {
      double weight = value(term.weight()) * (term.isStored() ? capacitances : conductances);
      term.flow()
          .slopes()
          .forEach(
              (probe, slope) -> {
                double entry = weight * value(slope);
                stamp(matrix, term.from(), probe.plus(), entry);
                stamp(matrix, term.from(), probe.minus(), -entry);
                stamp(matrix, term.to(), probe.plus(), -entry);
                stamp(matrix, term.to(), probe.minus(), entry);
              });
    }
    return matrix;
  }

  private void stamp(double[] matrix, int row, int column, double entry) {
    if (row != GROUND && column != GROUND) {
      matrix[row * size + column] += entry;
    }
  }

  /**
   * Solves store = memory + h·(its rate of change) for every store, and returns whether it could.
   */
  public boolean resolve(double h, double[] memory) {
    return solve(1 / h, memory, 0);
  }

  /** The same with a rate of 1/h, and each node tied to where it is now by so many siemens. */
  boolean solve(double rate, double[] memory, double tie) {
    double[] anchor = unknowns.clone();
    boolean close = false;
    for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      double[] matrix = matrix(1, rate);
      double[] from = unknowns;
      double[] step = residual(rate, memory, from);
      for (int i = 0; i < size; i++) {
        double siemens = network.isNode(i) ? tie : 0;
        matrix[i * size + i] += siemens;
        step[i] += siemens * (from[i] - anchor[i]);
      }
      LinearSystem.solve(matrix, step);
      unknowns = IntStream.range(0, size).mapToDouble(i -> from[i] - step[i]).toArray();
      if (!Arrays.stream(unknowns).allMatch(Double::isFinite)) {
        return false;
      }
      boolean wasClose = close;
      close = improveGuesses() < MISS;
      if (close && wasClose) {
        moveTo(unknowns);
        return true;
      }
    }
    return false;
  }

  private double improveGuesses() {
    for (int i = 0; i < guessed.size(); i++) {
      cells.put(solved.get(i), guessed.get(i).in(unknowns));
    }
    double[] ruled = rules.evaluate(this::leaf);
    for (int i = 0; i < guessed.size(); i++) {
      guess(guessed.get(i), ruled[rules.add(next.get(i))]);
    }
    return ruled[rules.add(miss)];
  }
}
