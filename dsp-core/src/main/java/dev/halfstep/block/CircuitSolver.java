package dev.halfstep.block;

import dev.halfstep.circuit.Circuit;
import dev.halfstep.circuit.StateSpace;
import dev.halfstep.kernel.Kernel;
import dev.halfstep.kernel.KernelSet;
import dev.halfstep.kernel.Tuned;
import dev.halfstep.method.Method;
import dev.halfstep.method.Stepper;
import dev.halfstep.numeric.Require;
import dev.halfstep.solver.Equations;
import dev.halfstep.solver.Resolver;

/** A circuit in the state-space form behind {@link BlockSolver}. */
final class CircuitSolver implements BlockSolver {
  /** A method has diverged once a voltage is beyond this. */
  private static final double WILD_VOLTS = 1e9;

  private final KernelSet kernels;
  private final Resolver resolver;
  private final Equations equations;
  private final double[] rest;
  private final double rate;
  private final double automaticAlpha;
  private Kernel kernel;
  private Method method = Method.TRAPEZOID;
  private double alpha = Stepper.DEFAULT_ALPHA;

  CircuitSolver(Circuit circuit, double sampleRate) {
    StateSpace form = circuit.stateSpace();
    rate = sampleRate;
    automaticAlpha = new Stepper(form, Method.ALPHA_AUTO, rate).alpha();
    kernels = Tuned.kernelsOfAny(circuit);
    resolver = new Resolver(form);
    equations = new Equations(form);
    rest = new double[form.states()];
    kernel = kernels.kernel(method);
    configure();
    kernel.rest();
  }

  private void configure() {
    kernel.configure(method, method == Method.ALPHA_AUTO ? automaticAlpha : alpha, 1 / rate);
    kernel.limit(-WILD_VOLTS, WILD_VOLTS);
  }

  @Override
  public void setMethod(Method wanted) {
    if (kernels.substitute(wanted) != wanted) {
      throw new IllegalArgumentException(
          wanted.key() + " exists only for circuits with one state; use non-iterative-2");
    }
    Kernel before = kernel;
    method = wanted;
    kernel = kernels.kernel(method);
    configure();
    kernel.takeOver(before, 1);
  }

  @Override
  public void setAlpha(double newAlpha) {
    alpha = Require.notNegative("alpha", newAlpha);
    configure();
  }

  @Override
  public void setKnob(int knob, double position) {
    throw new IllegalArgumentException("only a netlist has knobs");
  }

  @Override
  public double reset(double inputVolts) {
    resolver.steadyState(Require.finite("the input", inputVolts), 0, rest);
    kernel.startAt(rest, inputVolts);
    return equations.output(rest);
  }

  @Override
  public int process(double[] signal, double[] carrier, int from, int to) {
    kernel.flush();
    return kernel.run(signal, carrier, from, to);
  }
}
