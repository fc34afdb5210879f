package dev.halfstep.block;

import dev.halfstep.circuit.Circuit;
import dev.halfstep.method.Method;

/**
 * One channel of a circuit, run a block at a time by the effect's own kernels.
 *
 * <p>It works in volts, with no resampling, smoothing or guard, and starts with the trapezoid rule.
 * Nothing allocates after construction. One thread at a time.
 */
public interface BlockSolver {
  /**
   * Returns one at rest. The built-in circuits get their tuned kernels, as far as their component
   * values allow; any other runs as fast as a {@link dev.halfstep.method.Stepper}.
   *
   * @param sampleRate in hertz
   */
  static BlockSolver of(Circuit circuit, double sampleRate) {
    return new CircuitSolver(circuit, sampleRate);
  }

  /**
   * Changes the method and keeps the state. {@link Method#ALPHA_AUTO} chooses for inputs of ±1 V.
   *
   * @throws IllegalArgumentException if the method does not exist for this circuit
   */
  void setMethod(Method method);

  /** Sets the α of {@link Method#ALPHA}. */
  void setAlpha(double alpha);

  /**
   * Turns one of a netlist's knobs, at once.
   *
   * @param knob counted from 0
   * @param position from 0 to 1
   * @throws IllegalArgumentException if there is no such knob or position
   */
  void setKnob(int knob, double position);

  /** Goes to where a constant input holds the circuit, and returns the output there. */
  double reset(double inputVolts);

  /**
   * Replaces input by output, from one index up to another. The input must be finite.
   *
   * @param carrier the second source at the same indices. A circuit without one ignores it
   * @return {@code to}, or the index of the first sample left undone because the method diverged
   */
  int process(double[] signal, double[] carrier, int from, int to);

  /** Replaces input by output between two indices, for a circuit that has no carrier. */
  default int process(double[] signal, int from, int to) {
    return process(signal, signal, from, to);
  }
}
