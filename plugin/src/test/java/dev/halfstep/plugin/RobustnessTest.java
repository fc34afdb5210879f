package dev.halfstep.plugin;

import static dev.halfstep.testing.Checks.assertAbove;
import static dev.halfstep.testing.Checks.assertBelow;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.halfstep.parameter.Fallback;
import dev.halfstep.parameter.Parameter;
import dev.halfstep.preset.FactoryPresets;
import dev.halfstep.preset.Preset;
import dev.halfstep.preset.Settings;
import dev.halfstep.testing.Measure;
import dev.halfstep.testing.Signals;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class RobustnessTest {
  private static final double[] NASTY = {
    Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, 1e300, Double.MIN_VALUE, 1, -1
  };

  /** Changes at random frames, made ahead of time so that playing them allocates nothing. */
  record Change(int frame, Parameter parameter, double value) {}

  private static Change[] changes(Random random, int length) {
    return random
        .ints(30, 0, length)
        .sorted()
        .mapToObj(
            frame -> {
              Parameter parameter =
                  random.nextInt(4) == 0
                      ? Parameter.METHOD
                      : Parameter.ALL.get(random.nextInt(Parameter.ALL.size()));
              return new Change(frame, parameter, Rig.randomValue(parameter, random));
            })
        .toArray(Change[]::new);
  }

  static double[] abuse(Random random, int length) {
    int[] kinds = random.ints(length / 500 + 1, 0, 4).toArray();
    return Signals.of(
        length,
        i ->
            switch (kinds[i / 500]) {
              case 0 -> random.nextDouble(-1, 1);
              case 1 -> 1;
              case 2 -> NASTY[random.nextInt(NASTY.length)];
              default -> Math.sin(i * 0.03);
            });
  }

  static void play(
      Processor processor, double[][] input, double[][] output, Change[] changes, int block) {
    int next = 0;
    for (int at = 0; at < input[0].length; ) {
      for (; next < changes.length && changes[next].frame == at; next++) {
        processor.set(changes[next].parameter, changes[next].value);
      }
      int end =
          Math.min(
              (at / block + 1) * block,
              next < changes.length ? changes[next].frame : input[0].length);
      processor.process(input, input, output, at, end - at);
      at = end;
    }
  }

  @net.jqwik.api.Tag("slow")
  @Property(seed = "5", tries = 25)
  void outputDoesNotDependOnTheBlockSize(@ForAll long seed) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    Settings settings = Rig.random(random);
    double[][] input = {abuse(random, 9000), Rig.note(0.5, 196, 9000.0 / Rig.RATE)};
    Change[] changes = changes(random, 6000);
    double[][] want = new double[2][9000];
    play(
        new SimulatedMachine().processor(Rig.RATE, 2, new Controls(settings)),
        input,
        want,
        changes,
        4096);
    for (int block : new int[] {1, 17, 64}) {
      double[][] got = new double[2][9000];
      play(
          new SimulatedMachine().processor(Rig.RATE, 2, new Controls(settings)),
          input,
          got,
          changes,
          block);
      assertArrayEquals(want[0], got[0], 0, "blocks of " + block);
      assertArrayEquals(want[1], got[1], 0, "blocks of " + block);
    }
  }

  @net.jqwik.api.Tag("slow")
  @Property(seed = "6", tries = 250)
  void anyInputAndAnyChangesGiveBoundedSoundThatRecoversAndAllocateNothing(@ForAll long seed) {
    WarmUp.once(() -> {});
    Random random = new Random(new SplittableRandom(seed).nextLong());
    int rate = new int[] {22_050, 44_100, 48_000, 96_000}[random.nextInt(4)];
    Settings settings = Rig.random(random);
    int abused = rate / 8;
    int recovered = abused + rate / 20;
    double[] bad = abuse(random, abused);
    double[][] input = {
      Signals.of(
          recovered + rate / 50,
          i -> i < abused ? bad[i] : 0.3 * Math.sin(2 * Math.PI * 196 * i / rate))
    };
    double[][] output = new double[1][input[0].length];
    Change[] changes = changes(random, abused / 2);
    Controls controls = new Controls(settings);
    Processor[] last = new Processor[1];
    assertEquals(
        0,
        Measure.allocatedBytes(
            () -> {
              Processor processor = new Processor(rate, 1, controls);
              last[0] = processor;
              return () -> play(processor, input, output, changes, 64);
            }));
    assertBelow(12, Measure.decibels(Measure.peak(output[0])), "peak");

    for (Change change : changes) {
      settings = settings.with(change.parameter, change.value);
    }
    double[][] calm = {Signals.of(input[0].length, i -> i < abused ? 0 : input[0][i])};
    new Processor(rate, 1, new Controls(settings.with("method=trapezoid")))
        .process(calm, calm, calm, 0, calm[0].length);
    // A slow carrier is near zero for long stretches, and which ones depends on its past.
    boolean slowCarrier =
        settings.isOn(Parameter.RING) && settings.get(Parameter.RING_FREQUENCY) < 50;
    // Damping methods rightly silence a filter that only sings.
    boolean singing =
        settings.isOn(Parameter.KORG35) && settings.get(Parameter.KORG35_RESONANCE) > 2;
    double expected = swing(calm[0], recovered);
    // Whether several circuits fit under an explicit method depends on the computer.
    boolean leftOut = last[0].fallback() == Fallback.TOO_HEAVY;
    if (!slowCarrier && !singing && !leftOut && expected > 1e-4) {

      assertAbove(expected / 10, swing(output[0], recovered), settings);
    }
  }

  static double swing(double[] signal, int from) {
    DoubleSummaryStatistics range = Arrays.stream(signal, from, signal.length).summaryStatistics();
    return range.getMax() - range.getMin();
  }

  @Tag("slow")
  @Test
  void nanAndInfinityCountAsZero() {
    double[] clean = Rig.note(0.5, 196, 0.05);
    double[] dirty = clean.clone();
    for (int i = 0; i < 3; i++) {
      clean[100 * i + 50] = 0;
      dirty[100 * i + 50] = NASTY[i];
    }
    assertArrayEquals(new Rig().play(clean), new Rig().play(dirty));
  }

  @Tag("slow")
  @Test
  void presetsFromAnotherThreadReachTheAudioThreadWithoutAllocation() {
    WarmUp.once(() -> {});
    Rig rig = new Rig();
    double[][] signal = {Rig.note(0.5, 196, 0.05)};
    Runnable block =
        () -> rig.processor.process(signal, Processor.NO_SIDECHAIN, signal, 0, signal[0].length);
    for (Preset preset : FactoryPresets.ALL) {
      assertEquals(
          0,
          Measure.allocatedBytes(
              () -> {
                rig.controls.load(settings -> Settings.DEFAULT);
                block.run();
                CompletableFuture.runAsync(() -> rig.controls.load(preset::applyTo)).join();
                return block;
              }),
          preset.name());
    }
  }
}
