package dev.halfstep.analysis;

import dev.halfstep.circuit.Circuit;
import dev.halfstep.circuit.StateSpace;
import dev.halfstep.method.Method;
import dev.halfstep.method.Stepper;
import dev.halfstep.numeric.LinearSystem;
import dev.halfstep.solver.Equations;
import dev.halfstep.solver.Resolver;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** A circuit's response to small signals about the state in which constant sources hold it. */
public final class SmallSignal {
  private static final double NUDGE = 1e-6;

  private final StateSpace circuit;
  private final double bias;
  private final double carrier;
  private final int n;
  private final double[] rest;

  /** Finds the operating point for a constant input and carrier, in volts. */
  public SmallSignal(Circuit circuit, double biasVolts, double carrierVolts) {
    this.circuit = circuit.stateSpace();
    bias = biasVolts;
    carrier = carrierVolts;
    n = this.circuit.states();
    rest = new double[n];
    new Resolver(this.circuit).steadyState(bias, carrier, rest);
  }

  /** Returns the state at the operating point. */
  public double[] state() {
    return rest.clone();
  }

  /** Returns the analog response as a function of frequency in hertz. */
  public DoubleFunction<Complex> analog() {
    return hertz -> analogAt(new Complex(0, 2 * Math.PI * hertz));
  }

  /**
   * Returns the response under a stepper's method, as a function of frequency in hertz. It comes
   * from nudging the stepper itself, whose state is lost.
   *
   * @param stepper a stepper of this circuit
   */
  public DoubleFunction<Complex> under(Stepper stepper) {
    double rate = stepper.sampleRate();
    if (stepper.method() == Method.BDF2) {
      return hertz -> {
        Complex delay = Complex.polar(1, -2 * Math.PI * hertz / rate);
        return analogAt(delay.affine(0.5, -2).times(delay).affine(rate, 1.5 * rate));
      };
    }
    // The next state is A·state + P·input before + Q·input after; these are the columns of all
    // three.
    double[][] columns =
        IntStream.range(0, n + 2)
            .mapToObj(
                column -> {
                  double[] up = nudged(stepper, column, NUDGE);
                  double[] down = nudged(stepper, column, -NUDGE);
                  return IntStream.range(0, n)
                      .mapToDouble(i -> (up[i] - down[i]) / (2 * NUDGE))
                      .toArray();
                })
            .toArray(double[][]::new);
    double[] matrix = IntStream.range(0, n * n).mapToDouble(i -> columns[i % n][i / n]).toArray();
    return hertz -> {
      Complex z = Complex.polar(1, 2 * Math.PI * hertz / rate);
      return transfer(z, matrix, i -> z.affine(columns[n + 1][i], columns[n][i]));
    };
  }

  private double[] nudged(Stepper stepper, int column, double amount) {
    double[] start =
        IntStream.range(0, n).mapToDouble(i -> rest[i] + (i == column ? amount : 0)).toArray();
    stepper.reset(start, bias + (column == n ? amount : 0), carrier);
    stepper.step(bias + (column == n + 1 ? amount : 0), carrier);
    return IntStream.range(0, n).mapToDouble(stepper::state).toArray();
  }

  private Complex analogAt(Complex s) {
    Equations equations = new Equations(circuit);
    double[] matrix = new double[n * n];
    equations.evaluate(rest, carrier);
    equations.jacobian(0, -1, false, matrix);
    return transfer(s, matrix, i -> new Complex(circuit.input(i), 0));
  }

  /** Returns oᵀ(x·I − A)⁻¹·drive, solved as a real system of twice the size. */
  private Complex transfer(Complex x, double[] a, IntFunction<Complex> drive) {
    int size = 2 * n;
    double[] system = new double[size * size];
    double[] solution = new double[size];
    for (int row = 0; row < n; row++) {
      for (int column = 0; column < n; column++) {
        double entry = (row == column ? x.real() : 0) - a[row * n + column];
        system[row * size + column] = entry;
        system[(n + row) * size + n + column] = entry;
      }
      system[row * size + n + row] = -x.imaginary();
      system[(n + row) * size + row] = x.imaginary();
      solution[row] = drive.apply(row).real();
      solution[n + row] = drive.apply(row).imaginary();
    }
    LinearSystem.solve(system, solution);
    return new Complex(
        IntStream.range(0, n).mapToDouble(i -> circuit.output(i) * solution[i]).sum(),
        IntStream.range(0, n).mapToDouble(i -> circuit.output(i) * solution[n + i]).sum());
  }
}
