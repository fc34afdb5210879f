package dev.halfstep.kernel;

import dev.halfstep.circuit.StateSpace;
import dev.halfstep.method.Method;
import dev.halfstep.method.Stepper;

/** Runs the general stepper, where no tuned loop pays. The limits apply to each state as it is. */
final class GeneralKernel extends Kernel {
  private final Stepper stepper;

  GeneralKernel(StateSpace circuit) {
    super(circuit.states());
    this.stepper = new Stepper(circuit, Method.FORWARD_EULER, 1);
  }

  @Override
  protected void tune(double step) {
    stepper.setMethod(scheme.method == Method.ALPHA_AUTO ? Method.ALPHA : scheme.method);
    stepper.setAlpha(scheme.b);
    stepper.setSampleRate(1 / step);
  }

  @Override
  protected void save() {}

  @Override
  protected void load() {
    stepper.reset(state, input, carrier);
  }

  @Override
  public void flush() {
    boolean changed = false;
    for (int k = 0; k < state.length; k++) {
      changed |= state[k] != flushed(state[k]);
      state[k] = flushed(state[k]);
    }
    // Loading would cost an implicit method its memory.
    if (changed) {
      load();
    }
  }

  @Override
  public int run(double[] signal, double[] carriers, int from, int to) {
    for (int i = from; i < to; i++) {
      double output = stepper.step(signal[i], carriers[i]);
      for (int k = 0; k < state.length; k++) {
        double volts = stepper.state(k);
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
