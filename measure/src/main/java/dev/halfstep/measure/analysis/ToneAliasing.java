package dev.halfstep.measure.analysis;

import dev.halfstep.analysis.ExactSolution;
import dev.halfstep.kernel.Kernel;
import dev.halfstep.method.Method;
import java.util.Arrays;

/**
 * A circuit's aliasing on a high, loud note, under the trapezoid rule. The note is played twice,
 * sampled a third of a step apart, which is also a third of every halved step. That turns the
 * aliases by 120° and leaves all else as it is, so a short run will do, in which the circuit has
 * not settled.
 */
final class ToneAliasing {
  static final int HERTZ = 1319;
  static final double VOLTS = 0.7;

  /** In samples at {@link #RATE}. */
  static final int LENGTH = 512;

  private static final double RATE = 48_000;
  private static final double TOP_HERTZ = 20_000;
  private static final IdealResampler RESAMPLER = new IdealResampler(LENGTH);

  private ToneAliasing() {}

  /** Returns it in dB against the rest; not finite if the circuit is silent or diverges. */
  static double of(Kernel kernel, int factor) {
    double[] one = play(kernel, factor, 0);
    double[] another = play(kernel, factor, 1.0 / 3);
    // Two sets of aliases that are 120° apart differ by three times their power.
    return ExactSolution.errorDecibels(another, one) - 10 * Math.log10(3);
  }

  private static double[] play(Kernel kernel, int factor, double early) {
    int length = LENGTH * factor;
    double[] signal =
        Grid.of(
            length,
            i ->
                VOLTS
                    * onset((i + early) / length)
                    * Math.sin(2 * Math.PI * HERTZ * (i + early) / (RATE * factor)));
    kernel.configure(Method.TRAPEZOID, 0, 1 / (RATE * factor));
    kernel.rest();
    if (kernel.run(signal, signal, 0, length) < length) {
      Arrays.fill(signal, Double.NaN);
    }
    Arrays.setAll(signal, i -> signal[i] * window((i + early) / length));
    return RESAMPLER.down(signal, (int) (TOP_HERTZ * LENGTH / RATE), -early);
  }

  /** The note swells in during the first eighth, since a corner would ring on under this rule. */
  private static double onset(double share) {
    return share < 0.125 ? window(4 * share) : 1;
  }

  private static double window(double share) {
    double sine = Math.sin(Math.PI * share);
    return sine * sine * sine * sine;
  }
}
