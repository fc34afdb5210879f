package dev.halfstep.measure.analysis;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import dev.halfstep.testing.Signals;
import org.junit.jupiter.api.Test;

class IdealResamplerTest {
  private static final int LENGTH = 64;
  private final IdealResampler resampler = new IdealResampler(LENGTH);

  private static double[] sine(int periods, int length, double samplesAhead) {
    return Signals.of(length, i -> Math.sin(2 * Math.PI * periods * (i + samplesAhead) / length));
  }

  @Test
  void goingUpGivesTheSineBetweenItsSamples() {
    assertArrayEquals(sine(29, 4 * LENGTH, 1), resampler.up(sine(29, LENGTH, 0), 4, 0.25), 1e-12);
  }

  @Test
  void goingDownKeepsTheLowBinsAndFoldsNothingBack() {
    double[] low = sine(5, 4 * LENGTH, 0);
    double[] high = sine(61, 4 * LENGTH, 0);
    double[] both = Signals.of(4 * LENGTH, i -> 0.5 + low[i] + high[i]);
    assertArrayEquals(
        Grid.map(sine(5, LENGTH, 0.5), x -> 0.5 + x), resampler.down(both, 20, 2), 1e-12);
  }
}
