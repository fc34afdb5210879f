package dev.halfstep.measure.analysis;

import dev.halfstep.circuit.Circuit;
import dev.halfstep.circuit.StateSpace;
import dev.halfstep.kernel.Kernel;
import dev.halfstep.method.Method;
import dev.halfstep.netlist.kernel.KernelControls;
import dev.halfstep.netlist.kernel.LoadedCircuit;
import dev.halfstep.netlist.kernel.NetlistSolver;
import dev.halfstep.netlist.kernel.PedalLinks;
import dev.halfstep.netlist.network.CircuitControl;
import dev.halfstep.netlist.solve.OperatingPoint;
import dev.halfstep.support.Spelling;
import dev.halfstep.support.UserException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** A netlist with its knobs set, as the commands that study a bare circuit see it. */
public final class NetlistCircuit implements Circuit {
  private final LoadedCircuit loaded;
  private final double[] positions;
  private final @Nullable StateSpace form;

  /** Sets the knobs to percentages by their names or numbers, and leaves the rest as written. */
  public NetlistCircuit(LoadedCircuit loaded, Map<String, Double> percents) {
    this.loaded = loaded;
    positions = loaded.network().positions();
    percents.forEach(
        (name, percent) -> {
          if (!(percent >= 0 && percent <= 100)) {
            throw new UserException("the knob %s goes from 0 to 100 %%", Spelling.quote(name));
          }
          positions[knob(name)] = percent / 100;
        });
    form = loaded.compiled().form(positions).orElse(null);
  }

  /** Returns the control with a name. */
  public CircuitControl control(String name) {
    return loaded.network().knobs().get(knob(name));
  }

  private int knob(String name) {
    List<String> names = loaded.network().knobs().stream().map(CircuitControl::name).toList();
    IntFunction<List<String>> spellings =
        i -> List.of(names.get(i), "A" + names.get(i), "knob" + (i + 1));
    for (int spelling = 0; spelling < 3; spelling++) {
      for (int i = 0; i < names.size(); i++) {
        if (spellings.apply(i).get(spelling).equalsIgnoreCase(name.strip())) {
          return i;
        }
      }
    }
    throw new UserException(
        "%s has no knob %s; it has %s",
        loaded.parsed().file(),
        Spelling.quote(name),
        names.isEmpty() ? "none" : String.join(", ", names));
  }

  /** Returns the circuit as a netlist, if it is one that lacks the state-space form. */
  public static Optional<NetlistCircuit> irreducible(Circuit circuit) {
    return circuit instanceof NetlistCircuit netlist && netlist.form == null
        ? Optional.of(netlist)
        : Optional.empty();
  }

  /** Returns the circuit as a netlist, if only its compiled code starts it where it should. */
  public static Optional<NetlistCircuit> needingItsCode(Circuit circuit) {
    return circuit instanceof NetlistCircuit netlist && netlist.loaded.compiled().startsMoving()
        ? Optional.of(netlist)
        : irreducible(circuit);
  }

  @Override
  public StateSpace stateSpace() {
    if (form == null) {
      throw new UserException(
          "%s does not reduce to the state-space form, which this needs; simulate, analyze"
              + " response and analyze step take any netlist from its operating point",
          loaded.parsed().file());
    }
    return form;
  }

  /** Returns its point of rest under a constant input. */
  public OperatingPoint operatingPoint(double inputVolts) {
    return loaded.operatingPoint(positions, inputVolts);
  }

  /**
   * Returns the point of rest under a constant input, with one control at a position from 0 to 1.
   */
  public OperatingPoint operatingPoint(double inputVolts, String control, double position) {
    double[] turned = positions.clone();
    turned[knob(control)] = position;
    return loaded.operatingPoint(turned, inputVolts);
  }

  /** Returns a solver whose automatic α suits inputs up to a peak, or refuses the method. */
  public NetlistSolver solver(Method method, double alpha, double rate, double peakVolts) {
    NetlistSolver solver = new NetlistSolver(loaded, rate);
    for (int i = 0; i < positions.length; i++) {
      solver.setKnob(i, positions[i]);
    }
    solver.setAlpha(alpha);
    solver.setPeak(Math.abs(peakVolts));
    solver.setMethod(method);
    return solver;
  }

  /** Returns a kernel with anti-aliasing, which may halve a step so many times. */
  Kernel adaptive(int halvings, PedalLinks links) {
    KernelControls controls = new KernelControls(positions);
    controls.halvings = halvings;
    return loaded.compiled().adaptive(controls, links);
  }

  /**
   * Replaces inputs by outputs, the first by that at rest. From a step that fails, they are NaN.
   */
  public double[] play(NetlistSolver solver, double[] signal) {
    operatingPoint(signal[0]);
    signal[0] = solver.reset(signal[0]);
    int done = 1;
    while (done < signal.length
        && solver.process(signal, done, done + 1) > done
        && solver.converged()) {
      done++;
    }
    Arrays.fill(signal, done, signal.length, Double.NaN);
    return signal;
  }
}
