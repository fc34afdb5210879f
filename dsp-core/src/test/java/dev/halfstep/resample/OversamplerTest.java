package dev.halfstep.resample;

import static dev.halfstep.testing.Checks.assertBelow;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.halfstep.testing.Measure;
import dev.halfstep.testing.Signals;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class OversamplerTest {
  private static final double RATE = 44_100;
  private static final int WINDOW = 882;
  private static final int LENGTH = WINDOW + 1200;

  static Stream<Arguments> all() {
    return Arrays.stream(Phase.values())
        .flatMap(
            phase ->
                IntStream.of(1, 2, 4, 8, 16, 32).mapToObj(factor -> Arguments.of(phase, factor)));
  }

  private static double[] roundTrip(Phase phase, int factor, double[] input) {
    Oversampler oversampler = new Oversampler(phase, factor);
    double[] fast = new double[input.length * factor];
    double[] output = new double[input.length];
    oversampler.up(input, 0, input.length, fast);
    oversampler.down(fast, output, 0, input.length);
    return output;
  }

  @ParameterizedTest
  @MethodSource("all")
  void isFlatTo20KilohertzWithImages110DecibelsDown(Phase phase, int factor) {
    for (int hertz = 20_000; hertz > 400; hertz -= hertz > 18_000 ? 100 : 750) {
      int tone = hertz;
      double[] input = Signals.sine(1, tone, RATE, LENGTH);
      double[] back = Measure.spectrum(Signals.tail(roundTrip(phase, factor, input), WINDOW));
      assertEquals(0, Measure.decibels(Measure.tone(back, RATE, tone)), 0.05);
      double[] fast = new double[LENGTH * factor];
      new Oversampler(phase, factor).up(input, 0, LENGTH, fast);
      double[] spectrum = Measure.spectrum(Signals.tail(fast, WINDOW * factor));
      double images =
          Measure.within(spectrum, RATE * factor, f -> f > RATE / 2)
              / Measure.within(spectrum, RATE * factor, f -> f <= RATE / 2);
      assertBelow(-110, Measure.decibels(images), "images of " + tone);
    }
  }

  @ParameterizedTest
  @MethodSource("all")
  void aliasesAre110DecibelsDown(Phase phase, int factor) {
    for (int multiple = 1; multiple <= factor / 2; multiple++) {
      for (int offset : new int[] {-20_000, -15_000, -3000, 9000, 20_000}) {
        double hertz = multiple * RATE + (2 * multiple == factor ? -Math.abs(offset) : offset);
        double[] output = new double[LENGTH];
        new Oversampler(phase, factor)
            .down(Signals.sine(1, hertz, RATE * factor, LENGTH * factor), output, 0, LENGTH);
        assertBelow(-110, Measure.decibels(Measure.peak(Signals.tail(output, WINDOW))), hertz);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 4, 8, 16, 32})
  void linearPhaseHasOneWholeLatencyAndLowLatencyAtMostEightSamples(int factor) {
    double[] input = Signals.sine(1, 1000, RATE, LENGTH);
    int latency = Phase.LINEAR.latency();
    assertBelow(101, latency, "latency");
    double[] delayed = Arrays.copyOfRange(input, LENGTH - WINDOW - latency, LENGTH - latency);
    assertBelow(
        -100,
        Measure.errorDb(Signals.tail(roundTrip(Phase.LINEAR, factor, input), WINDOW), delayed),
        "linear");
    double error =
        Math.pow(
            10,
            Measure.errorDb(
                    Signals.tail(roundTrip(Phase.LOW_LATENCY, factor, input), WINDOW),
                    Signals.tail(input, WINDOW))
                / 20);
    assertBelow(8, 2 * Math.asin(error / 2) * RATE / (2 * Math.PI * 1000), "delay");
  }
}
