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
 * @param decibels the size of the flaw against the sound, or NaN if the method ran away
 * @param cpu the effect's share of one core for one channel, in percent
 * @param stable whether the guard stayed out
 * @param rough whether it is a first look, against a coarse reference and timed before the warm-up
 */
public record Trial(
    Solver solver, Flaw flaw, double decibels, double cpu, boolean stable, boolean rough) {
  /** Returns the cheapest stable one whose flaw is at most so many decibels. */
  public static Optional<Trial> cheapest(Stream<Trial> trials, double target) {
    return trials
        .filter(trial -> trial.stable && trial.decibels <= target)
        .min(Comparator.comparingDouble(Trial::cpu));
  }

  /**
   * Returns the cheapest stable trial within a target. A low error leaves anti-aliasing as a sound
   * has it, as a solver preset does. Low aliasing leaves the method, which has a tone of its own.
   */
  public static Optional<Trial> cheapestFor(
      Settings sound, Collection<Trial> trials, double target) {
    return cheapest(trials.stream().filter(trial -> trial.keeps(sound)), target);
  }

  private boolean keeps(Settings sound) {
    if (flaw == Flaw.ALIASING) {
      return solver.method() == sound.method();
    }
    Settings tried =
        solver.applyTo(sound).with(Parameter.ANTIALIAS, sound.get(Parameter.ANTIALIAS));
    return Solver.of(tried).antialiased() == solver.antialiased();
  }

  /** Returns the best trade-offs, from cheap to exact: those that no cheaper one equals. */
  public static List<Trial> best(Collection<Trial> trials) {
    List<Trial> best = new ArrayList<>();
    for (Trial trial : trials.stream().sorted(Comparator.comparingDouble(Trial::cpu)).toList()) {
      if (!trial.diverges()
          && (best.isEmpty() || trial.decibels < best.get(best.size() - 1).decibels)) {
        best.add(trial);
      }
    }
    return best;
  }

  /** Returns whether the guard had to step in, or the method ran away without it. */
  public boolean diverges() {
    return !stable || Double.isNaN(decibels);
  }
}
