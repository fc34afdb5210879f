package dev.halfstep.measure.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.halfstep.preset.Settings;
import dev.halfstep.testing.Signals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LoudnessTest {
  private static final Settings DRY = Settings.DEFAULT.with("mix=0");

  private static double of(Settings sound, double hertz) {
    return Loudness.of(
        sound, new Recording("sine", 48_000, Signals.sine(0.1, hertz, 48_000, 48_000)));
  }

  /** The gains are those of the filter that ITU-R BS.1770 gives for 48 kHz, against 997 Hz. */
  @ParameterizedTest
  @CsvSource({"40, -6.26", "100, -1.82", "2000, 2.38", "10000, 3.35"})
  void eachFrequencyHasItsKWeight(double hertz, double decibels) {
    assertEquals(decibels, of(DRY, hertz) - of(DRY, 997), 0.05);
  }

  @Test
  void itIsThatOfTheSoundEvenWhenThatIsBypassed() {
    assertEquals(-6, of(DRY.with("master=-6", "bypass=on"), 997) - of(DRY, 997), 0.01);
  }
}
