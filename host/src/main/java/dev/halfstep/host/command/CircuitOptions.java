package dev.halfstep.host.command;

import dev.halfstep.circuit.Circuit;
import dev.halfstep.circuit.DiodeClipper;
import dev.halfstep.circuit.Korg35;
import dev.halfstep.circuit.RcLowPass;
import dev.halfstep.circuit.RingModulator;
import dev.halfstep.method.Stepper;
import dev.halfstep.preset.Mistake;
import dev.halfstep.preset.Parameter;
import dev.halfstep.preset.Spelling;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that choose a bare circuit's values, and the alpha to run it with. */
final class CircuitOptions {
  /** The names for {@code --circuit}. */
  static final String NAMES = "clipper|clipper-single|ring|korg35|rc";

  @Option(
      names = "--cutoff",
      paramLabel = "HZ",
      description = "The cutoff of korg35 and rc (default 2000).")
  private @Nullable Double cutoff;

  @Option(
      names = "--resonance",
      paramLabel = "R",
      description = "The resonance of korg35 (default 1.2).")
  private @Nullable Double resonance;

  @Option(
      names = "--alpha",
      paramLabel = "A",
      description = "The alpha of the method alpha (default 0.11).")
  private double alpha = Stepper.DEFAULT_ALPHA;

  double alpha() {
    return alpha;
  }

  /** Returns the circuit with a name. */
  Circuit circuit(String name) {
    double hertz = Objects.requireNonNullElse(cutoff, Parameter.KORG35_CUTOFF.initial());
    Circuit circuit =
        switch (Spelling.fold(name)) {
          case "clipper" -> DiodeClipper.PAIR;
          case "clipper-single" -> DiodeClipper.SINGLE;
          case "ring" -> RingModulator.STANDARD;
          case "korg35" ->
              new Korg35(
                  hertz,
                  Objects.requireNonNullElse(resonance, Parameter.KORG35_RESONANCE.initial()));
          case "rc" -> new RcLowPass(hertz);
          default ->
              throw new Mistake(
                  "%s is not a circuit; use %s", Spelling.quote(name), NAMES.replace("|", ", "));
        };
    if (!(circuit instanceof Korg35)
        && (resonance != null || (cutoff != null && !(circuit instanceof RcLowPass)))) {
      Terminal.warn(
          name
              + " has no "
              + (resonance != null ? "resonance" : "cutoff")
              + ", so that flag is ignored");
    }
    return circuit;
  }
}
