package dev.halfstep.solver;

import dev.halfstep.circuit.Law;
import dev.halfstep.circuit.StateSpace;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * A circuit's equations with room to evaluate them. Each law is first evaluated at a point of its
 * own; the right-hand side and the Jacobian then use those values. One thread at a time.
 */
public final class Equations {
  /** The number of states. */
  public final int states;

  /** The number of nonlinear elements. */
  public final int ports;

  private final Law[] laws;
  private final double[] linear;
  private final double[] input;
  private final double[] output;
  private final double[][] feed;
  private final double[][] sense;
  private final double[] carrier;

  /** For each port, η where its law was last evaluated, and q to q‴ there. */
  private final double[] points;

  private final double[][] derivatives;

  /** Copies the circuit's matrices. */
  public Equations(StateSpace circuit) {
    int n = circuit.states();
    List<StateSpace.Port> all = circuit.ports();
    states = n;
    ports = all.size();
    laws = all.stream().map(StateSpace.Port::law).toArray(Law[]::new);
    linear = vector(n * n, i -> circuit.linear(i / n, i % n));
    input = vector(n, circuit::input);
    output = vector(n, circuit::output);
    feed = all.stream().map(port -> vector(n, port::feed)).toArray(double[][]::new);
    sense = all.stream().map(port -> vector(n, port::sense)).toArray(double[][]::new);
    carrier = vector(ports, k -> all.get(k).carrier());
    points = new double[ports];
    derivatives = new double[ports][4];
  }

  private static double[] vector(int length, IntToDoubleFunction entry) {
    double[] values = new double[length];
    Arrays.setAll(values, entry);
    return values;
  }

  /** Returns the output in volts. */
  public double output(double[] z) {
    return dot(output, z);
  }

  /** Returns a port's η. */
  public double argument(int port, double[] z, double carrierVolts) {
    return dot(sense[port], z) + carrier[port] * carrierVolts;
  }

  /** Evaluates one law, and returns q. */
  public double evaluate(int port, double eta) {
    points[port] = eta;
    laws[port].evaluate(eta, derivatives[port]);
    return derivatives[port][0];
  }

  /** Evaluates every law at a state. */
  public void evaluate(double[] z, double carrierVolts) {
    for (int k = 0; k < ports; k++) {
      evaluate(k, argument(k, z, carrierVolts));
    }
  }

  /** Returns η where a law was last evaluated. */
  public double point(int port) {
    return points[port];
  }

  /** Returns a derivative, of order 0 to 3, of a law where it was last evaluated. */
  public double law(int port, int order) {
    return derivatives[port][order];
  }

  /** Returns Fᵀ·G for one port: how fast its current moves its own voltage. */
  double elastance(int port) {
    return Math.abs(dot(sense[port], feed[port]));
  }

  /** Evaluates the laws, and writes R(z, s). */
  public void slope(double[] z, double inputVolts, double carrierVolts, double[] slope) {
    linearSlope(z, inputVolts, slope);
    for (int k = 0; k < ports; k++) {
      drain(k, evaluate(k, argument(k, z, carrierVolts)), slope);
    }
  }

  /** Writes R(z, s) with each law replaced by its tangent where it was last evaluated. */
  public void tangentSlope(double[] z, double inputVolts, double carrierVolts, double[] slope) {
    linearSlope(z, inputVolts, slope);
    for (int k = 0; k < ports; k++) {
      double[] q = derivatives[k];
      drain(k, q[0] + q[1] * (argument(k, z, carrierVolts) - points[k]), slope);
    }
  }

  /** Writes the row-major diagonal·I + h·J. With {@code chord}, J has q/η in place of q′. */
  public void jacobian(double diagonal, double h, boolean chord, double[] matrix) {
    for (int i = 0; i < states * states; i++) {
      matrix[i] = h * linear[i];
    }
    for (int i = 0; i < states; i++) {
      matrix[i * states + i] += diagonal;
    }
    for (int k = 0; k < ports; k++) {
      double gain =
          h * (chord && points[k] != 0 ? derivatives[k][0] / points[k] : derivatives[k][1]);
      for (int row = 0; row < states; row++) {
        double weight = gain * feed[k][row];
        for (int column = 0; weight != 0 && column < states; column++) {
          matrix[row * states + column] += weight * sense[k][column];
        }
      }
    }
  }

  /** For a circuit of one state, returns a derivative of f(x) = B x + G q(η), of order 0 to 3. */
  public double scalarDerivative(int order, double x) {
    double sum = order == 0 ? linear[0] * x : order == 1 ? linear[0] : 0;
    for (int k = 0; k < ports; k++) {
      double term = feed[k][0] * derivatives[k][order];
      for (int i = 0; i < order; i++) {
        term *= sense[k][0];
      }
      sum += term;
    }
    return sum;
  }

  private void linearSlope(double[] z, double inputVolts, double[] slope) {
    for (int row = 0; row < states; row++) {
      double sum = input[row] * inputVolts;
      for (int column = 0; column < states; column++) {
        sum -= linear[row * states + column] * z[column];
      }
      slope[row] = sum;
    }
  }

  private void drain(int port, double q, double[] slope) {
    double[] column = feed[port];
    for (int row = 0; row < states; row++) {
      slope[row] -= column[row] * q;
    }
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }
}
