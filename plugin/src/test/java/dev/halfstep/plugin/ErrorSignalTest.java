package dev.halfstep.plugin;

import static dev.halfstep.plugin.Rig.export;
import static dev.halfstep.testing.Checks.assertAbove;
import static dev.halfstep.testing.Checks.assertBelow;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.halfstep.method.Method;
import dev.halfstep.parameter.Fallback;
import dev.halfstep.parameter.Parameter;
import dev.halfstep.preset.Settings;
import dev.halfstep.testing.Measure;
import dev.halfstep.testing.Signals;
import dev.halfstep.testing.Sox;
import java.io.IOException;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ErrorSignalTest {
  private static final Settings ERROR = Settings.DEFAULT.with("listen=error", "listen.gain=0");
  private static final String[] REFERENCE = {
    "method=trapezoid", "oversampling=32", "antialias=off"
  };

  private static double[] guitar(double seconds) throws IOException {
    return Sox.read(Sox.guitar("e_fifths"), 0, "rate", Rig.RATE, "trim", 0, seconds, "gain", -8);
  }

  private static double errorDb(Settings settings, double[] input) {
    return Measure.decibels(
        Measure.rms(export(settings, input))
            / Measure.rms(export(settings.with("listen=sound"), input)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"method=bdf2", "antialias=on", "cabinet=on", "custom=on", "mix=40"})
  void itIsTheSoundLessTheReferenceRaisedByErrorGain(String change) throws IOException {
    double[] input = guitar(0.3);
    Settings sound = Settings.DEFAULT.with(change, "output=-20");
    double[] chosen = export(sound.with("phase=linear"), input);
    double[] exact = export(sound.with("phase=linear").with(REFERENCE), input);
    double[] want = Signals.of(input.length, i -> 10 * (chosen[i] - exact[i]));
    double[] got = export(sound.with("listen=error", "listen.gain=20"), input);
    // The two exports each have the convolution's rounding at the level of the sound.
    assertBelow(sound.isOn(Parameter.CABINET) ? -50 : -120, Measure.errorDb(got, want), change);
  }

  @ParameterizedTest
  @CsvSource({"4, -80", "16, -106"})
  void theDefaultSoundNulls(int factor, double decibels) throws IOException {
    double got = errorDb(ERROR.with("oversampling=" + factor), guitar(2));

    assertBelow(decibels, got, factor);
  }

  /** The filters bring the input to the circuits later at 32×, by two samples against 4×. */
  @ParameterizedTest
  @CsvSource({"ring=on, -65", "korg35.envelope=3, -70"})
  void whatMovesByItselfKeepsInStepWithTheReference(String change, double decibels)
      throws IOException {
    Settings settings = ERROR.with("clipper=off", "korg35=on", change);
    double got = errorDb(settings, guitar(0.5));

    assertBelow(decibels, got, change);
  }

  @Test
  void itFollowsAKnobAndAMethodAsIfTheyHadBeenSetFromTheStart() {
    double[] note = Rig.note(0.3, 330, 1);
    Rig rig = new Rig(ERROR);
    rig.play(note);
    rig.controls.set(Parameter.METHOD, Method.BDF2.ordinal());
    rig.play(note);
    rig.controls.set(Parameter.CLIPPER_DRIVE, 26);
    double[] want = new Rig(rig.controls.settings()).play(note);
    double[] got = rig.play(note);
    assertBelow(-60, Measure.errorDb(Signals.tail(got, 9600), Signals.tail(want, 9600)), "apart");
    double sound = Measure.rms(new Rig(rig.controls.settings().with("listen=sound")).play(note));
    assertEquals(
        Measure.decibels(Measure.rms(Signals.tail(got, 9600)) / sound),
        rig.processor.error().decibels(),
        1);
  }

  @Test
  void itFadesInAndOutAndLeavesTheSoundAsItWas() {
    double[] note = Rig.note(0.3, 110, 1.5);
    Settings clean = Settings.DEFAULT.with("clipper.drive=0", "listen.gain=0");
    double[] want = new Rig(clean).play(note);
    double[] got =
        new Rig(clean)
            .play(
                note,
                Map.of(9000, s -> s.with("listen=error"), 20_000, s -> s.with("listen=sound")));
    assertBelow(1e-3, Measure.peak(Arrays.copyOfRange(got, 10_000, 20_000)), "the error");
    assertBelow(1.2 * steepest(want), steepest(got), "the steepest step");
    assertBelow(-100, Measure.errorDb(Signals.tail(got, 9600), Signals.tail(want, 9600)), "after");
  }

  private static double steepest(double[] signal) {
    return Measure.peak(Signals.of(signal.length - 1, i -> signal[i + 1] - signal[i]));
  }

  @ParameterizedTest
  @ValueSource(strings = {"forward-euler", "non-iterative-1", "backward-euler"})
  void noMethodMakesItLouderThanASound(String method) throws IOException {
    Rig rig =
        new Rig(
            ERROR.with(
                "method=" + method,
                "oversampling=1",
                "listen.gain=80",
                "clipper.drive=40",
                "output=12",
                "cabinet=on"));
    double[] got = rig.play(guitar(0.5));
    assertBelow(0.5001, Measure.peak(got), "peak");
    assertEquals(-25, Measure.decibels(Measure.rms(Signals.tail(got, 12_000))), 7);
    assertAbove(40, rig.processor.error().limitedDecibels(), "limited");
  }

  @Test
  void liveTheReferenceHasTheHighestFactorThatFitsAndOfflineAlways32() {
    for (int[] row : new int[][] {{48_000, 32}, {192_000, 8}, {3_072_000, 0}}) {
      Controls controls = new Controls(ERROR.with("ring=on", "korg35=on", "oversampling=1"));
      Processor processor = new Processor(row[0], 2, controls);
      double[][] signal = new double[2][row[0] / 40];
      processor.process(signal, signal, signal, 0, 64);
      assertEquals(row[1], processor.error().referenceFactor());
      processor.setOffline(true);
      processor.process(signal, signal, signal, 0, signal[0].length);
      assertEquals(32, processor.error().referenceFactor());
    }
  }

  @Test
  void aReferenceThatIsNoFinerThanTheSoundIsNotUsedAndThatIsSaid() {
    for (int[] row : new int[][] {{1, 8}, {8, 0}, {16, 0}}) {
      Settings settings = ERROR.with("ring=on", "oversampling=" + row[0]);
      Processor processor = new Processor(192_000, 2, new Controls(settings));
      double[][] signal = new double[2][64];
      processor.process(signal, signal, signal, 0, 64);
      assertEquals(row[1], processor.error().referenceFactor());
      assertEquals(row[1] == 0 ? Fallback.NO_REFERENCE : Fallback.NONE, processor.fallback());
    }
  }

  @Test
  void theHostsBlocksLeaveNoTraceAndNothingIsAllocated() {
    double[][] input = {Rig.note(0.5, 196, 0.2), Rig.note(0.2, 330, 0.2)};
    RobustnessTest.Change[] changes = {
      new RobustnessTest.Change(333, Parameter.LISTEN, 1),
      new RobustnessTest.Change(1000, Parameter.METHOD, Method.RK4.ordinal()),
      new RobustnessTest.Change(2001, Parameter.RING, 1),
      new RobustnessTest.Change(4500, Parameter.LISTEN_GAIN, 10),
      new RobustnessTest.Change(6007, Parameter.LISTEN, 0)
    };
    Controls controls = new Controls(Settings.DEFAULT.with("cabinet=on"));
    double[][] want = new double[2][input[0].length];
    double[][] got = new double[2][input[0].length];
    RobustnessTest.play(new Processor(Rig.RATE, 2, controls), input, want, changes, 4096);
    assertEquals(
        0,
        Measure.allocatedBytes(
            () -> {
              Processor processor = new Processor(Rig.RATE, 2, controls);
              return () -> RobustnessTest.play(processor, input, got, changes, 17);
            }));
    assertArrayEquals(want, got);
  }
}
