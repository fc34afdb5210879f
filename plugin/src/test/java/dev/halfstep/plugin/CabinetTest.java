package dev.halfstep.plugin;

import static dev.halfstep.testing.Checks.assertAbove;
import static dev.halfstep.testing.Checks.assertBelow;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.halfstep.asset.Asset;
import dev.halfstep.asset.Cabinets;
import dev.halfstep.asset.FileKey;
import dev.halfstep.parameter.Parameter;
import dev.halfstep.preset.Settings;
import dev.halfstep.testing.Measure;
import dev.halfstep.testing.Signals;
import dev.halfstep.testing.Sox;
import java.io.IOException;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CabinetTest {
  private static final int RATE = Rig.RATE;
  private static final Settings CLEAN = Settings.DEFAULT.with("clipper=off", "oversampling=1");

  private static Settings with(int rate, double[]... response) {
    return CLEAN
        .with("cabinet=on")
        .with(FileKey.CABINET, Asset.of("test", "", Cabinets.encode(rate, response)));
  }

  /** Noise that dies away, in 32 bits as a cabinet is kept. */
  private static double[] room(long seed, int length) {
    double[] noise = Signals.noise(1, seed, length);
    return Signals.of(length, i -> (float) (noise[i] * Math.exp(-4.0 * i / length)));
  }

  private static double[] convolve(double[] input, double[] response) {
    return Signals.of(
        input.length,
        n -> {
          double sum = 0;
          for (int k = 0; k <= Math.min(n, response.length - 1); k++) {
            sum += response[k] * input[n - k];
          }
          return sum;
        });
  }

  /** The level is the cabinet's own affair, so the best one is taken. */
  private static double errorButForLevel(double[] got, double[] want) {
    double gain =
        IntStream.range(0, got.length).mapToDouble(i -> got[i] * want[i]).sum()
            / Arrays.stream(want).map(x -> x * x).sum();
    return Measure.errorDb(got, Signals.of(want.length, i -> gain * want[i]));
  }

  @Test
  void monoBecomesStereoAsByDirectConvolutionInAnyBlocksAndAllocatesNothing() {
    WarmUp.once(() -> {});
    double[][] response = {room(1, 9600), room(2, 9600)};
    double[][] input = {Signals.noise(0.2, 3, 14_000)};
    double[] dry = new Rig(CLEAN).play(input[0]);
    double[][] want = {convolve(dry, response[0]), convolve(dry, response[1])};
    for (int block : new int[] {1, 63, 64, 4096}) {
      double[][] got = new double[2][dry.length];
      assertEquals(
          0,
          Measure.allocatedBytes(
              () -> {
                Processor processor = new Rig(with(RATE, response)).processor;
                return () -> {
                  for (int at = 0; at < dry.length; at += block) {
                    int count = Math.min(block, dry.length - at);
                    processor.process(input, Processor.NO_SIDECHAIN, got, at, count);
                  }
                };
              }));
      assertBelow(-110, errorButForLevel(got[0], want[0]), block);
      assertBelow(-110, errorButForLevel(got[1], want[1]), block);
    }
    double[] mean = Signals.of(dry.length, i -> want[0][i] + want[1][i]);
    assertBelow(-110, errorButForLevel(new Rig(with(RATE, response)).play(input[0]), mean), "mono");
  }

  @Test
  void aLoneImpulseOfAnyHeightChangesNothingAndAddsNoDelay() {
    double[] note = Rig.note(0.5, 900, 0.05);
    assertArrayEquals(
        new Rig(CLEAN).play(note), new Rig(with(RATE, new double[] {0.001})).play(note), 1e-12);
  }

  @ParameterizedTest
  @ValueSource(ints = {22_050, 44_100, 96_000, 384_000})
  void aResponseAtAnotherRateSoundsTheSame(int rate) {
    double[] input = Signals.noise(0.2, 3, 5000);
    double[] got = new Rig(with(rate, ringing(rate))).play(input);
    double[] want = new Rig(with(RATE, ringing(RATE))).play(input);
    assertBelow(-90, errorButForLevel(got, want), rate);
    assertEquals(0, Measure.decibels(Measure.rms(got) / Measure.rms(want)), 0.1);
  }

  /** Two tones under a smooth window of 10 ms. */
  private static double[] ringing(int rate) {
    return Signals.of(
        rate / 100,
        i ->
            Math.pow(Math.sin(100 * Math.PI * i / rate), 4)
                * (Math.sin(5000.0 * i / rate) + Math.sin(40_000.0 * i / rate)));
  }

  @Test
  void cabinetsOfAnyLevelAndLengthAreEquallyLoudOnARealGuitar() throws IOException {
    double[] guitar = Sox.read(Sox.guitar("em9"), 0, "trim", 0, 3, "rate", RATE);
    DoubleSummaryStatistics levels = new DoubleSummaryStatistics();
    double[] driven = new Rig("clipper.drive=24").play(guitar);
    levels.accept(Measure.decibels(Measure.rms(driven)));
    for (Asset file : FileKey.CABINET.factory()) {
      Settings settings = CLEAN.with("cabinet=on").with(FileKey.CABINET, file);
      levels.accept(Measure.decibels(Measure.rms(new Rig(settings).play(driven))));
    }
    double[] faint = Arrays.stream(room(5, 44_100)).map(x -> 1e-4 * x).toArray();
    levels.accept(Measure.decibels(Measure.rms(new Rig(with(44_100, faint)).play(driven))));
    assertBelow(3, levels.getMax() - levels.getMin(), levels);
  }

  @Test
  void theTailOutlastsAChangeOfMethodButFollowsOutputAtOnce() {
    Settings hall = with(RATE, room(1, RATE));
    double[] pluck = Arrays.copyOf(Rig.note(0.5, 1000, 0.01), RATE / 2);
    double[] want = Signals.tail(new Rig(hall).play(pluck), 4800);
    assertAbove(1e-4, Measure.rms(want), "the tail");
    double[] switched = new Rig(hall).play(pluck, Map.of(9600, old -> old.with("method=bdf2")));
    assertBelow(-100, Measure.errorDb(Signals.tail(switched, 4800), want), "switched");
    Rig rig = new Rig(hall);
    rig.play(Arrays.copyOf(pluck, 9600));
    rig.controls.set(Parameter.OUTPUT, -20);
    double[] turned = Signals.tail(rig.play(new double[pluck.length - 9600]), 4800);
    assertBelow(-60, Measure.errorDb(turned, Signals.of(4800, i -> want[i] / 10)), "turned");
  }
}
