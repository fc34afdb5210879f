package dev.halfstep.kernel;

import dev.halfstep.circuit.StateSpace;
import dev.halfstep.method.Method;
import dev.halfstep.method.Stepper;

/** Runs the general stepper, for the methods that have no tuned loop. */
final class GeneralKernel extends Kernel {
  private final Stepper stepper;
  private final double voltsPerUnit;

  GeneralKernel(StateSpace circuit, double voltsPerUnit) {
    super(circuit.states());
    this.stepper = new Stepper(circuit, Method.FORWARD_EULER, 1);
    this.voltsPerUnit = voltsPerUnit;
  }

  @Override
  void tune(double step) {
    stepper.setMethod(scheme.method);
    stepper.setSampleRate(1 / step);
  }

  @Override
  void save() {}

  @Override
  void load() {
    stepper.reset(state, input, carrier);
  }

  @Override
  public void flush() {
    for (int k = 0; k < state.length; k++) {
      state[k] = flushed(state[k]);
    }
    load();
  }

  @Override
  public int run(double[] signal, double[] carriers, int from, int to) {
    for (int i = from; i < to; i++) {
      double output = stepper.step(signal[i], carriers[i]);
      for (int k = 0; k < state.length; k++) {
        double volts = stepper.state(k) * voltsPerUnit;
        if (!(volts >= lowest && volts <= highest)) {
          return i;
        }
      }
      for (int k = 0; k < state.length; k++) {
        state[k] = stepper.state(k);
      }
      input = signal[i];
      carrier = carriers[i];
      signal[i] = output;
    }
    return to;
  }
}
