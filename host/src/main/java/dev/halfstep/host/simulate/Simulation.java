package dev.halfstep.host.simulate;

import dev.halfstep.circuit.Circuit;
import dev.halfstep.method.Method;
import dev.halfstep.method.Stepper;
import java.io.PrintWriter;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;

/**
 * A bare circuit under one method.
 *
 * @param circuit the circuit
 * @param method the method
 * @param alpha the α of the method {@code alpha}
 * @param initialVolts the output at the first row
 */
public record Simulation(Circuit circuit, Method method, double alpha, double initialVolts) {
  /** Prints {@code time,output}, and returns the rows printed: fewer than all if it diverged. */
  public int print(Sources sources, PrintWriter out) {
    DoubleSummaryStatistics input =
        IntStream.range(0, sources.size()).mapToDouble(sources::input).summaryStatistics();
    double carrier =
        IntStream.range(0, sources.size())
            .mapToDouble(i -> Math.abs(sources.carrier(i)))
            .max()
            .orElse(0);
    Stepper stepper = new Stepper(circuit, method, sources.rate());
    stepper.setAlpha(alpha);
    stepper.setRange(input.getMin(), input.getMax(), carrier);
    stepper.reset(circuit.stateSpace().stateAt(initialVolts), sources.input(0), sources.carrier(0));
    double scale = 1 + Math.max(input.getMax(), -input.getMin()) + carrier + Math.abs(initialVolts);
    // The midpoint rule overshoots by the step's stiffness without diverging.
    double limit = scale * (method == Method.MIDPOINT ? 1e9 : 1e3);
    out.print("time,output\n");
    for (int i = 0; i < sources.size(); i++) {
      double output = i == 0 ? initialVolts : stepper.step(sources.input(i), sources.carrier(i));
      if (!(Math.abs(output) < limit && stepper.converged())) {
        return i;
      }
      out.print(sources.time(i) + "," + output + "\n");
    }
    return sources.size();
  }
}
