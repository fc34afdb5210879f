package dev.halfstep.method;

import dev.halfstep.circuit.Circuit;
import dev.halfstep.circuit.DiodeClipper;
import dev.halfstep.circuit.Korg35;
import dev.halfstep.circuit.RingModulator;
import dev.halfstep.testing.Signals;
import dev.halfstep.testing.Trace;
import java.util.Locale;

/** Whole signals through the general stepper. */
public final class Runs {
  private Runs() {}

  public static double[] response(Stepper stepper, int states, double[] input, double[] carrier) {
    stepper.reset(new double[states], input[0], carrier[0]);
    return Signals.of(input.length, i -> i == 0 ? 0 : stepper.step(input[i], carrier[i]));
  }

  public static double[] response(
      Circuit circuit, Method method, double rate, double[] input, double[] carrier) {
    return response(
        new Stepper(circuit, method, rate), circuit.stateSpace().states(), input, carrier);
  }

  public static double[] response(Circuit circuit, Method method, double rate, double[] input) {
    return response(circuit, method, rate, input, new double[input.length]);
  }

  public static Circuit circuit(Trace trace) {
    return switch (trace.circuit()) {
      case "clipper" -> DiodeClipper.PAIR;
      case "clipper-single" -> DiodeClipper.SINGLE;
      case "ring" -> RingModulator.STANDARD;
      default -> new Korg35(trace.cutoff(), trace.resonance());
    };
  }

  public static Method method(String key) {
    return Method.valueOf(key.toUpperCase(Locale.ROOT).replace('-', '_'));
  }
}
