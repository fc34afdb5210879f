package dev.halfstep.solver;

import dev.halfstep.circuit.StateSpace;
import dev.halfstep.numeric.LinearSystem;
import java.util.Arrays;

/**
 * Solves y = r + h·R(y, s) by Newton's method, for any circuit.
 *
 * <p>When damped, each law keeps its own point of linearisation from solve to solve, and moves it
 * no further than the current it would then draw allows. That keeps an exponential from overflowing
 * however far the sources jump.
 */
public final class Resolver {
  private static final int MAX_HALVINGS = 64;

  /** A step, in seconds, so long that the solution is the steady state. */
  private static final double FOREVER = 1e6;

  private final Equations equations;
  private final double[] matrix;
  private final double[] step;
  private final double[] origin;
  private double tolerance = 1e-10;
  private int maxIterations = 100;
  private boolean damped = true;
  private int iterations;

  /** Creates a resolver whose laws start at rest. */
  public Resolver(StateSpace circuit) {
    equations = new Equations(circuit);
    matrix = new double[equations.states * equations.states];
    step = new double[equations.states];
    origin = new double[equations.states];
    reset();
  }

  /** Sets the relative step at which to stop, the cap, and whether to damp. */
  public void configure(double tolerance, int maxIterations, boolean damped) {
    this.tolerance = tolerance;
    this.maxIterations = maxIterations;
    this.damped = damped;
  }

  /** Forgets the last solution. */
  public void reset() {
    equations.evaluate(origin, 0);
  }

  /** Returns the iterations of the last solve. */
  public int iterations() {
    return iterations;
  }

  /** Writes the state in which constant sources hold the circuit, stable or not. */
  public boolean steadyState(double input, double carrier, double[] y) {
    reset();
    Arrays.fill(y, 0);
    return resolve(FOREVER, origin, input, carrier, y);
  }

  /** Turns the guess y into the solution, and returns whether it converged. */
  public boolean resolve(double h, double[] r, double input, double carrier, double[] y) {
    if (!damped) {
      equations.evaluate(y, carrier);
    }
    for (iterations = 1; ; iterations++) {
      equations.tangentSlope(y, input, carrier, step);
      for (int i = 0; i < y.length; i++) {
        step[i] = r[i] + h * step[i] - y[i];
      }
      equations.jacobian(1, h, false, matrix);
      LinearSystem.solve(matrix, step);
      double change = 0;
      double size = Double.MIN_NORMAL;
      for (int i = 0; i < y.length; i++) {
        y[i] += step[i];
        change = Math.max(change, Math.abs(step[i]));
        size = Math.max(size, Math.abs(y[i]));
      }
      for (int k = 0; k < equations.ports; k++) {
        double eta = equations.argument(k, y, carrier);
        change = Math.max(change, Math.abs(eta - equations.point(k)));
        size = Math.max(size, Math.abs(eta));
        move(k, eta, h);
      }
      if (change <= tolerance * size) {
        return true;
      }
      if (iterations >= maxIterations || !Double.isFinite(change)) {
        return false;
      }
    }
  }

  /** Moves a law's point towards η, halving the move while the law outruns its tangent. */
  private void move(int port, double eta, double h) {
    double from = equations.point(port);
    double distance = eta - from;
    double slope = equations.law(port, 1);
    double tangent = equations.law(port, 0) + slope * distance;
    double impedance = h * equations.elastance(port);
    double allowed =
        Math.abs(distance) * (1 + impedance * Math.abs(slope)) / 2
            + 1e-12 * impedance * Math.abs(tangent);
    double sign = Math.signum(distance);
    for (int i = 0; i < MAX_HALVINGS; i++) {
      double excess = sign * impedance * (equations.evaluate(port, from + distance) - tangent);
      if (!damped || excess <= allowed) {
        return;
      }
      distance /= 2;
    }
  }
}
