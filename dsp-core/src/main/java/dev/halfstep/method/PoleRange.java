package dev.halfstep.method;

import dev.halfstep.circuit.Circuit;
import dev.halfstep.circuit.StateSpace;
import dev.halfstep.numeric.Eigenvalues;
import dev.halfstep.solver.Equations;
import dev.halfstep.solver.Resolver;

/**
 * The instantaneous poles of a circuit over a range of input, and the α they allow (MT §3.4, §3.5).
 *
 * <p>As in MT §4, the range is spanned by steady states: at rest, and with the sources held at
 * their positive and negative peaks. Nothing allocates after construction. One thread at a time.
 */
public final class PoleRange {
  private final Equations equations;
  private final Resolver resolver;
  private final Eigenvalues eigenvalues;
  private final double[] state;
  private final double[] matrix;
  private final double[] damping;
  private final double[] frequency;
  private double lowestVolts;
  private double highestVolts;

  /** Creates the range of a circuit at rest. */
  public PoleRange(Circuit circuit) {
    StateSpace form = circuit.stateSpace();
    int n = form.states();
    equations = new Equations(form);
    resolver = new Resolver(form);
    eigenvalues = new Eigenvalues(n);
    state = new double[n];
    matrix = new double[n * n];
    damping = new double[3 * n];
    frequency = new double[3 * n];
    span(0, 0, 0);
  }

  /** Finds the poles for an input between two voltages and a carrier of the given peak voltage. */
  public void span(double lowestInput, double highestInput, double carrierPeak) {
    lowestVolts = settle(0, lowestInput, -carrierPeak);
    settle(1, Math.max(lowestInput, Math.min(highestInput, 0)), 0);
    highestVolts = settle(2, highestInput, carrierPeak);
  }

  private double settle(int slot, double input, double carrier) {
    resolver.steadyState(input, carrier, state);
    equations.evaluate(state, carrier);
    equations.jacobian(0, -1, false, matrix);
    eigenvalues.find(matrix);
    for (int i = 0; i < state.length; i++) {
      damping[slot * state.length + i] = eigenvalues.real(i);
      frequency[slot * state.length + i] = eigenvalues.imaginary(i);
    }
    return equations.output(state);
  }

  /** Returns the number of poles found. */
  public int size() {
    return damping.length;
  }

  /** Returns a pole's real part σ, in 1/s. */
  public double damping(int pole) {
    return damping[pole];
  }

  /** Returns a pole's imaginary part Ω, in rad/s. */
  public double frequency(int pole) {
    return frequency[pole];
  }

  /** Returns the output at which the lowest input holds the circuit. */
  public double restAtLowestInput() {
    return lowestVolts;
  }

  /** Returns the output at which the highest input holds the circuit. */
  public double restAtHighestInput() {
    return highestVolts;
  }

  /** Returns the largest α with monotonic damping, MT (29), or infinity if there is no bound. */
  public double monotonicAlpha(double sampleRate) {
    double bound = Double.POSITIVE_INFINITY;
    for (int i = 0; i < damping.length; i++) {
      double x = damping[i] / sampleRate;
      double y = frequency[i] / sampleRate;
      // MT (29) times αT² is a·α² + b·α + c ≤ 0, which has a positive root only for σT < −1.
      if (x < -1) {
        double a = -(x + 1);
        double b = x * x - y * y - 2;
        double c = x - 1;
        bound = Math.min(bound, -2 * c / (b + Math.sqrt(b * b - 4 * a * c)));
      }
    }
    return bound;
  }

  /** Returns the largest α that keeps stable poles stable, MT (30), or infinity. */
  public double stableAlpha(double sampleRate) {
    double bound = Double.POSITIVE_INFINITY;
    for (int i = 0; i < damping.length; i++) {
      double x = damping[i] / sampleRate;
      double y = frequency[i] / sampleRate;
      double square = x * x + y * y;
      if (x < 0 && square + 2 * x > 0) {
        bound = Math.min(bound, (square - 2 * x) / (square + 2 * x));
      }
    }
    return bound;
  }

  /** Returns the α of {@link Method#ALPHA_AUTO}: the largest up to 1 with monotonic damping. */
  public double automaticAlpha(double sampleRate) {
    return Math.min(1, monotonicAlpha(sampleRate));
  }
}
