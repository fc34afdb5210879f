package dev.halfstep.method;

import dev.halfstep.circuit.Circuit;
import dev.halfstep.circuit.StateSpace;
import dev.halfstep.numeric.LinearSystem;
import dev.halfstep.numeric.Require;
import dev.halfstep.solver.Equations;
import dev.halfstep.solver.Resolver;

/**
 * Runs any circuit with any method, a sample at a time.
 *
 * <p>Nothing allocates after construction, so every method may be called on an audio thread. One
 * thread at a time. There is no guard: a method that diverges returns huge values, then NaN.
 */
public final class Stepper {
  /** The α of a new stepper: MT's choice for its clipper at 44.1 kHz. */
  public static final double DEFAULT_ALPHA = 0.11;

  private final Equations equations;
  private final Resolver resolver;
  private final PoleRange poles;
  private final double[] z;
  private final double[] previous;
  private final double[] work;
  private final double[] matrix;

  /** R(z, s0). After an α-transform step it is (y − r) / h, which stiffness does not spoil. */
  private final double[] slope;

  private Method method = Method.TRAPEZOID;
  private double sampleRate;
  private double alpha = DEFAULT_ALPHA;
  private double input;
  private double carrier;
  private boolean slopeKnown;
  private boolean previousKnown;
  private boolean converged = true;
  private int iterations;

  /** Creates a stepper at rest. The sample rate is in hertz. */
  public Stepper(Circuit circuit, Method method, double sampleRate) {
    StateSpace form = circuit.stateSpace();
    int n = form.states();
    equations = new Equations(form);
    resolver = new Resolver(form);
    poles = new PoleRange(form);
    z = new double[n];
    previous = new double[n];
    work = new double[n];
    slope = new double[n];
    matrix = new double[n * n];
    setMethod(method);
    setSampleRate(sampleRate);
    setNewton(Newton.DEFAULT);
    setRange(-1, 1, 1);
  }

  /**
   * Changes the method and keeps the state.
   *
   * @throws IllegalArgumentException if the method does not exist for this circuit
   */
  public void setMethod(Method method) {
    if (!method.supports(z.length)) {
      throw new IllegalArgumentException(
          method.key()
              + " exists only for circuits with one state, and this one has "
              + z.length
              + "; use non-iterative-2");
    }
    this.method = method;
  }

  /** Changes the sample rate, in hertz, and keeps the state. */
  public void setSampleRate(double sampleRate) {
    previousKnown &= sampleRate == this.sampleRate;
    this.sampleRate = Require.positive("the sample rate", sampleRate);
  }

  /** Sets the α of {@link Method#ALPHA}. */
  public void setAlpha(double alpha) {
    this.alpha = Require.notNegative("alpha", alpha);
  }

  /** Sets the voltages for which {@link Method#ALPHA_AUTO} chooses α: at first ±1 V each. */
  public void setRange(double lowestInput, double highestInput, double carrierPeak) {
    poles.span(lowestInput, highestInput, carrierPeak);
  }

  /** Sets how the implicit methods iterate. */
  public void setNewton(Newton newton) {
    resolver.configure(newton.tolerance(), newton.maxIterations(), newton.damped());
  }

  /** Returns the method. */
  public Method method() {
    return method;
  }

  /** Returns the sample rate in hertz. */
  public double sampleRate() {
    return sampleRate;
  }

  /** Returns the α in use: the automatic one for {@link Method#ALPHA_AUTO}, else the one set. */
  public double alpha() {
    return method == Method.ALPHA_AUTO ? poles.automaticAlpha(sampleRate) : alpha;
  }

  /** Starts again from a state, with the sources at the given voltages. */
  public void reset(double[] state, double inputVolts, double carrierVolts) {
    if (state.length != z.length) {
      throw new IllegalArgumentException(
          "the circuit has " + z.length + " states, not " + state.length);
    }
    System.arraycopy(state, 0, z, 0, z.length);
    input = inputVolts;
    carrier = carrierVolts;
    slopeKnown = false;
    previousKnown = false;
    resolver.reset();
  }

  /** Advances a circuit that has no carrier. */
  public double step(double inputVolts) {
    return step(inputVolts, 0);
  }

  /** Advances one sample, to where the sources have the given voltages, and returns the output. */
  public double step(double inputVolts, double carrierVolts) {
    iterations = 0;
    converged = true;
    if (method.family() == Method.Family.IMPLICIT) {
      implicit(1 / sampleRate, inputVolts, carrierVolts);
    } else {
      System.arraycopy(z, 0, previous, 0, z.length);
      if (method.family() == Method.Family.EXPLICIT) {
        explicit(1 / sampleRate, inputVolts, carrierVolts);
      } else {
        linearlyImplicit(1 / sampleRate, inputVolts, carrierVolts);
      }
      slopeKnown = false;
    }
    previousKnown = true;
    input = inputVolts;
    carrier = carrierVolts;
    return output();
  }

  /** Returns the output in volts. */
  public double output() {
    return equations.output(z);
  }

  /** Returns one element of the state. */
  public double state(int index) {
    return z[index];
  }

  /** Returns Newton's iterations in the last step: 0 unless the method is implicit. */
  public int iterations() {
    return iterations;
  }

  /** Returns false if Newton's method missed its tolerance in the last step. */
  public boolean converged() {
    return converged;
  }

  private void implicit(double t, double input1, double carrier1) {
    boolean midpoint = method == Method.MIDPOINT;
    boolean twoStep = method == Method.BDF2 && previousKnown;
    double a =
        method == Method.TRAPEZOID
            ? 1
            : method == Method.ALPHA || method == Method.ALPHA_AUTO ? alpha() : 0;
    double h = midpoint ? t / 2 : twoStep ? 2 * t / 3 : t / (1 + a);
    if (a != 0 && !slopeKnown) {
      equations.slope(z, input, carrier, slope);
    }
    for (int i = 0; i < z.length; i++) {
      work[i] = twoStep ? (4 * z[i] - previous[i]) / 3 : a == 0 ? z[i] : z[i] + a * h * slope[i];
      previous[i] = z[i];
    }
    converged =
        midpoint
            ? resolver.resolve(h, work, (input + input1) / 2, (carrier + carrier1) / 2, z)
            : resolver.resolve(h, work, input1, carrier1, z);
    iterations = resolver.iterations();
    for (int i = 0; i < z.length; i++) {
      slope[i] = (z[i] - work[i]) / h;
      z[i] = midpoint ? 2 * z[i] - work[i] : z[i];
    }
    slopeKnown = !midpoint;
  }

  private void linearlyImplicit(double t, double input1, double carrier1) {
    double share = method == Method.SEMI_IMPLICIT_EULER ? 1 : 0.5;
    double inputAhead = input + share * (input1 - input);
    double carrierAhead = carrier + share * (carrier1 - carrier);
    if (method == Method.SEMI_IMPLICIT_EULER || method == Method.SEMI_IMPLICIT_TRAPEZOID) {
      equations.evaluate(z, carrier);
      equations.tangentSlope(z, inputAhead, carrierAhead, work);
    } else {
      equations.slope(z, inputAhead, carrierAhead, work);
    }
    equations.jacobian(1, share * t, method == Method.NON_ITERATIVE_1, matrix);
    if (method == Method.NON_ITERATIVE_3 || method == Method.NON_ITERATIVE_4) {
      double f = t * equations.scalarDerivative(0, z[0]);
      double f1 = t * equations.scalarDerivative(1, z[0]);
      // DB (32b) and (32c)
      matrix[0] += (f1 * f1 - 2 * f * t * equations.scalarDerivative(2, z[0])) / 12;
      if (method == Method.NON_ITERATIVE_4) {
        matrix[0] += f * f * t * equations.scalarDerivative(3, z[0]) / 24;
      }
    }
    LinearSystem.solve(matrix, work);
    advance(z, t, work, z);
  }

  private void explicit(double t, double input1, double carrier1) {
    equations.slope(z, input, carrier, slope);
    if (method == Method.FORWARD_EULER) {
      advance(z, t, slope, z);
      return;
    }
    advance(z, t / 6, slope, z);
    for (int stage = 2; stage <= 4; stage++) {
      double share = stage < 4 ? 0.5 : 1;
      advance(previous, share * t, slope, work);
      equations.slope(
          work, input + share * (input1 - input), carrier + share * (carrier1 - carrier), slope);
      advance(z, stage < 4 ? t / 3 : t / 6, slope, z);
    }
  }

  private static void advance(double[] from, double seconds, double[] slope, double[] to) {
    for (int i = 0; i < to.length; i++) {
      to[i] = from[i] + seconds * slope[i];
    }
  }
}
