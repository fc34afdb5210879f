package dev.halfstep.measure.analysis;

import dev.halfstep.parameter.Parameter;
import dev.halfstep.preset.Settings;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What one solver makes of a sound.
 *
 * @param error against the exact solution in dB, or NaN if the method ran away
 * @param cpu the effect's share of one core for one channel, in percent
 * @param stable whether the guard stayed out
 * @param rough whether it is a first look, against a coarse reference and timed before the warm-up
 */
public record Trial(Solver solver, double error, double cpu, boolean stable, boolean rough) {
  /** Returns the cheapest stable one whose error is at most so many decibels. */
  public static Optional<Trial> cheapest(Stream<Trial> trials, double target) {
    return trials
        .filter(trial -> trial.stable && trial.error <= target)
        .min(Comparator.comparingDouble(Trial::cpu));
  }

  /**
   * Returns the cheapest stable trial within an error that leaves anti-aliasing as a sound has it,
   * as a solver preset does.
   */
  public static Optional<Trial> cheapestFor(
      Settings sound, Collection<Trial> trials, double target) {
    double antialias = sound.get(Parameter.ANTIALIAS);
    return cheapest(
        trials.stream()
            .filter(
                trial ->
                    Solver.of(trial.solver.applyTo(sound).with(Parameter.ANTIALIAS, antialias))
                            .antialiased()
                        == trial.solver.antialiased()),
        target);
  }

  /** Returns the best trade-offs, from cheap to exact: those that no cheaper one equals. */
  public static List<Trial> best(Collection<Trial> trials) {
    List<Trial> best = new ArrayList<>();
    for (Trial trial : trials.stream().sorted(Comparator.comparingDouble(Trial::cpu)).toList()) {
      if (!trial.diverges() && (best.isEmpty() || trial.error < best.get(best.size() - 1).error)) {
        best.add(trial);
      }
    }
    return best;
  }

  /** Returns whether the guard had to step in, or the method ran away without it. */
  public boolean diverges() {
    return !stable || Double.isNaN(error);
  }
}
