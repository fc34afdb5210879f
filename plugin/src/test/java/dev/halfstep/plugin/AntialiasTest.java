package dev.halfstep.plugin;

import static dev.halfstep.testing.Checks.assertBelow;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.halfstep.preset.Settings;
import dev.halfstep.testing.Measure;
import dev.halfstep.testing.Signals;
import dev.halfstep.testing.Sox;
import java.io.IOException;
import java.util.Arrays;
import java.util.function.DoublePredicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AntialiasTest {
  private static final int RATE = Rig.RATE;
  private static final int PITCH = 1319;
  private static final double LOUD = Math.pow(10, -1 / 20.0);
  private static final String KORG35 =
      "clipper=off korg35=on korg35.drive=24 korg35.cutoff=5000 korg35.resonance=2";

  private static double[] play(String assignments, double[] input) {
    Rig rig = new Rig(Settings.DEFAULT.with(assignments.split(" ", -1)));
    double[] output = rig.play(input);
    assertFalse(rig.processor.isUnstable(), assignments);
    return output;
  }

  private static double[] spectrum(String assignments, double peak, double hertz) {
    return Measure.spectrum(Signals.tail(play(assignments, Rig.note(peak, hertz, 1.4)), RATE));
  }

  private static double aliasing(String assignments) {
    double[] spectrum = spectrum(assignments, LOUD, PITCH);
    DoublePredicate harmonic = hertz -> Math.abs(Math.IEEEremainder(hertz, PITCH)) < 8;
    return Measure.decibels(
        Measure.within(spectrum, RATE, hertz -> hertz < 20_000 && !harmonic.test(hertz))
            / Measure.within(spectrum, RATE, harmonic));
  }

  private static double gainAt(String assignments, double hertz) {
    return Measure.decibels(Measure.tone(spectrum(assignments, 1e-3, hertz), RATE, hertz) / 1e-3);
  }

  @ParameterizedTest
  @CsvSource({"4, -75", "8, -100"})
  void fullDriveOnAHighNoteStaysClean(int factor, double limit) {
    for (String more :
        new String[] {"phase=low-latency", "phase=linear", "clipper.diodes=single"}) {
      String sound = "antialias=on clipper.drive=40 oversampling=" + factor + " " + more;
      assertBelow(limit, aliasing(sound), sound);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"trapezoid", "midpoint", "backward-euler", "alpha", "alpha-auto", "bdf2"})
  void everyImplicitMethodGains15DecibelsOnEachCircuit(String method) {
    for (String circuit :
        new String[] {"clipper.drive=40", "clipper.drive=40 clipper.diodes=single", KORG35}) {
      String sound = circuit + " method=" + method;
      assertBelow(aliasing(sound) - 15, aliasing(sound + " antialias=on"), sound);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"clipper.drive=40", "clipper.drive=20", KORG35})
  void harmonicsAt8AreThoseAt32(String sound) {
    double[] got = spectrum(sound + " antialias=on oversampling=8", LOUD, PITCH);
    double[] want = spectrum(sound + " oversampling=32", LOUD, PITCH);
    for (int hertz = PITCH; hertz < 15_000; hertz += 2 * PITCH) {
      double ratio = Measure.tone(got, RATE, hertz) / Measure.tone(want, RATE, hertz);
      assertEquals(0, Measure.decibels(ratio), 0.3, hertz + " Hz");
    }
  }

  @ParameterizedTest
  @CsvSource({"2, 0.3", "4, 0.05", "8, 0.02"})
  void mixDoesNotCombAndTheTrebleStays(int factor, double tolerance) {
    for (int mix : new int[] {50, 100}) {
      for (int hertz : new int[] {3000, 9000, 15_000}) {
        String sound = "clipper.drive=0 mix=" + mix + " oversampling=" + factor;
        assertEquals(
            gainAt(sound, hertz), gainAt(sound + " antialias=on", hertz), tolerance, sound + hertz);
      }
    }
  }

  @Test
  void theKorg35KeepsItsPeakAndItsPhase() {
    String sound = "clipper=off korg35=on korg35.cutoff=4000 korg35.resonance=2 mix=50";
    for (int hertz : new int[] {1000, 3600, 4000, 4400, 8000}) {
      assertEquals(
          gainAt(sound, hertz), gainAt(sound + " antialias=on", hertz), 0.3, hertz + " Hz");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"trapezoid", "midpoint", "bdf2"})
  void linearPhaseKeepsItsLatencyOnARealGuitar(String method) throws IOException {
    double[] guitar = Sox.read(Sox.guitar("e_fifths"), 0, "trim", 0, 0.5, "rate", RATE);
    String sound = "phase=linear korg35=on clipper.drive=34 oversampling=8 method=" + method;
    assertBelow(
        -55, Measure.errorDb(play(sound + " antialias=on", guitar), play(sound, guitar)), method);
  }

  @Test
  void itChangesNothingWhereItIsSaidToHaveNoEffect() {
    double[] note = Rig.note(0.5, 900, 0.05);
    for (String sound : new String[] {"method=non-iterative-2", "clipper=off ring=on"}) {
      assertArrayEquals(
          play(sound + " oversampling=1", note),
          play(sound + " oversampling=1 antialias=on", note));
    }
    assertArrayEquals(
        play("antialias=on oversampling=2", note), play("antialias=on oversampling=1", note));
  }

  @ParameterizedTest
  @ValueSource(strings = {"pair", "single"})
  void silenceEndsInZeros(String diodes) {
    double[] note = Arrays.copyOf(Rig.note(0.5, 196, 0.05), 2 * RATE);
    double[] output = play("antialias=on korg35=on clipper.diodes=" + diodes, note);
    assertEquals(0, Measure.peak(Signals.tail(output, 4800)), 0);
  }
}
