package dev.halfstep.bench;

import dev.halfstep.circuit.DiodeClipper;
import dev.halfstep.circuit.Korg35;
import dev.halfstep.circuit.RingModulator;
import dev.halfstep.kernel.Kernel;
import dev.halfstep.kernel.KernelSet;
import dev.halfstep.kernel.Korg35Feedback;
import dev.halfstep.kernel.Tuned;
import dev.halfstep.method.Method;
import dev.halfstep.method.Stepper;
import java.util.stream.IntStream;

/** A circuit and the input on which it is timed, at 192 kHz. */
@SuppressWarnings("ImmutableEnumChecker")
public enum Workload {
  CLIPPER(4.5, 1000, 0),
  KORG35(4.5, 1000, 0),
  RING(1.2, 400, 2);

  /** A whole number of periods of every source, so that the input loops without a jump. */
  static final int SAMPLES = 19_200;

  static final double RATE = 192_000;
  static final Korg35 FILTER = new Korg35(2000, 1.8);
  private static final double CARRIER_HERTZ = 1890;

  final double[] input;
  final double[] carrier;

  Workload(double volts, double hertz, double carrierVolts) {
    input = sine(volts, hertz);
    carrier = sine(carrierVolts, CARRIER_HERTZ);
  }

  private static double[] sine(double volts, double hertz) {
    return IntStream.range(0, SAMPLES)
        .mapToDouble(i -> volts * Math.sin(2 * Math.PI * hertz * i / RATE))
        .toArray();
  }

  Kernel kernel(Method method, double rate) {
    KernelSet set =
        this == CLIPPER
            ? Tuned.kernels(DiodeClipper.PAIR)
            : this == RING
                ? Tuned.kernels(RingModulator.STANDARD)
                : Tuned.kernels(new Korg35Feedback(FILTER));
    Kernel kernel = set.kernel(method);
    kernel.configure(set.substitute(method), Stepper.DEFAULT_ALPHA, 1 / rate);
    kernel.rest();
    return kernel;
  }
}
