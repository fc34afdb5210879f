package dev.halfstep.analysis;

import dev.halfstep.circuit.Circuit;
import dev.halfstep.method.Method;
import dev.halfstep.numeric.Eigenvalues;
import dev.halfstep.numeric.Require;
import dev.halfstep.solver.Equations;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Instantaneous poles, and what the methods make of them. */
public final class Poles {
  private Poles() {}

  /** Returns the poles of a circuit linearised at a state, the most damped first. */
  public static List<Complex> at(Circuit circuit, double[] state, double carrierVolts) {
    Equations equations = new Equations(circuit.stateSpace());
    double[] matrix = new double[state.length * state.length];
    equations.evaluate(state, carrierVolts);
    equations.jacobian(0, -1, false, matrix);
    Eigenvalues eigenvalues = new Eigenvalues(state.length);
    eigenvalues.find(matrix);
    return IntStream.range(0, state.length)
        .mapToObj(i -> new Complex(eigenvalues.real(i), eigenvalues.imaginary(i)))
        .sorted(Comparator.comparingDouble(Complex::real))
        .toList();
  }

  /** Returns where a method puts a pole in the z-plane; for BDF2, the larger of its two. */
  public static Complex mapped(Complex pole, Method method, double alpha, double sampleRate) {
    Complex x = pole.affine(1 / Require.positive("the sample rate", sampleRate), 0);
    return switch (method) {
      case TRAPEZOID, MIDPOINT, NON_ITERATIVE_1, NON_ITERATIVE_2, SEMI_IMPLICIT_TRAPEZOID ->
          Mobius.alpha(1, 1).toZ(x);
      case BACKWARD_EULER, SEMI_IMPLICIT_EULER -> Mobius.alpha(0, 1).toZ(x);
      case ALPHA, ALPHA_AUTO -> Mobius.alpha(alpha, 1).toZ(x);
      case NON_ITERATIVE_3, NON_ITERATIVE_4 ->
          x.over(x.affine(1.0 / 12, -0.5).times(x).affine(1, 1)).affine(1, 1);
      case FORWARD_EULER -> x.affine(1, 1);
      case RK4 ->
          x.affine(1.0 / 24, 1.0 / 6)
              .times(x)
              .affine(1, 0.5)
              .times(x)
              .affine(1, 1)
              .times(x)
              .affine(1, 1);
      case BDF2 -> {
        Complex square = x.affine(2, 1);
        yield Complex.polar(Math.sqrt(square.magnitude()), square.angle() / 2)
            .affine(1, 2)
            .over(x.affine(-2, 3));
      }
    };
  }

  /** Returns the damping and frequency, ln(z) / T, of a pole in the z-plane. */
  public static Complex heardAs(Complex z, double sampleRate) {
    return new Complex(Math.log(z.magnitude()) * sampleRate, z.angle() * sampleRate);
  }
}
