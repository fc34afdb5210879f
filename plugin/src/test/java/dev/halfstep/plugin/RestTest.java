package dev.halfstep.plugin;

import static dev.halfstep.plugin.Rig.export;
import static dev.halfstep.plugin.Rig.preset;
import static dev.halfstep.plugin.Rig.with;
import static dev.halfstep.testing.Checks.assertBelow;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.halfstep.preset.Settings;
import dev.halfstep.testing.Checkout;
import dev.halfstep.testing.Measure;
import dev.halfstep.testing.Signals;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
class RestTest {
  private static final int RATE = Rig.RATE;
  private static final Settings EMPTY = Settings.DEFAULT.with("clipper=off");

  /** It begins again in the middle of a period. */
  private static final int AGAIN = 2 * RATE + 1013;

  private static double[] twoNotes() {
    double[] note = Rig.note(0.7, 196, 0.2);
    double[] both = Arrays.copyOf(note, AGAIN + note.length);
    System.arraycopy(note, 1, both, AGAIN, note.length - 1);
    return both;
  }

  private static Processor afterSilence(Settings sound, double seconds) {
    Processor processor = Processor.offline(RATE, 1, new Controls(sound));
    double[][] silence = {new double[(int) (seconds * RATE)]};
    processor.process(silence, Processor.NO_SIDECHAIN, silence, 0, silence[0].length);
    return processor;
  }

  /** The other is kept awake by an input that is all but zero. */
  @ParameterizedTest
  @CsvSource({
    "Blues Combo, off",
    "Hard Distortion, off",
    "Big Sustain, off",
    "British Crunch, off",
    "Full Board, on",
    "Funk Wah, on"
  })
  void aBoardRestsAndWakesAsIfItHadPlayedOn(String name, String antialias) {
    Settings sound = preset(name).with("gate=off", "antialias=" + antialias);
    double[][] signal = {twoNotes()};
    double[] want = export(sound, Arrays.stream(signal[0]).map(x -> x == 0 ? 1e-18 : x).toArray());
    Processor processor = Processor.offline(RATE, 1, new Controls(sound));
    processor.process(signal, Processor.NO_SIDECHAIN, signal, 0, AGAIN);
    assertTrue(processor.isResting());
    processor.process(signal, Processor.NO_SIDECHAIN, signal, AGAIN, want.length - AGAIN);
    assertFalse(processor.isResting());
    assertBelow(
        -70,
        Measure.errorDb(Signals.tail(signal[0], RATE / 5), Signals.tail(want, RATE / 5)),
        name);
    assertArrayEquals(want, signal[0], 1e-3);
  }

  @Test
  void hissBehindAShutGateLeavesItAtRest() {
    Processor processor = Processor.offline(RATE, 1, new Controls(preset("Modern Lead")));
    double[][] hiss = {Signals.noise(1e-4, 1, RATE)};
    processor.process(hiss, Processor.NO_SIDECHAIN, hiss, 0, RATE);
    assertTrue(processor.isResting());
  }

  @Test
  void theBlocksLeaveNoTrace() {
    Settings sound = preset("Hard Distortion").with("antialias=on");
    double[][] signal = {twoNotes()};
    double[] want = export(sound, signal[0]);
    Processor processor = Processor.offline(RATE, 1, new Controls(sound));
    for (int at = 0; at < want.length; at += 7) {
      processor.process(signal, Processor.NO_SIDECHAIN, signal, at, Math.min(7, want.length - at));
    }
    assertArrayEquals(want, signal[0]);
  }

  @ParameterizedTest
  @ValueSource(strings = {"relaxation", "phase-shift"})
  void aTremolosOscillatorKeepsRunning(String name) throws IOException {
    String text =
        Files.readString(Checkout.path("netlist/src/test/resources/cases/" + name + ".cir"));
    assertFalse(afterSilence(with(EMPTY, 0, text), 2).isResting());
  }

  @Test
  void theRingAndASourceThatFollowsTheClockKeepRunning() {
    assertFalse(afterSilence(EMPTY.with("ring=on"), 1).isResting());
    assertFalse(afterSilence(with(EMPTY, 0, "Phaser"), 1).isResting());
  }

  /** The capacitor passes 0.2 V after 2.23 s. */
  @Test
  void aSlowTimerFiresOnTime() {
    Settings sound =
        with(
            EMPTY,
            0,
            "Timer\n"
                + "Vin in 0 0\n"
                + "V1 a 0 1\n"
                + "R1 a c 1meg\n"
                + "C1 c 0 10u\n"
                + "B1 out 0 V=V(in)+0.1*u(V(c)-0.2)\n"
                + ".ic v(c)=0\n");
    assertTrue(afterSilence(sound, 2).isResting());
    double[] output = export(sound, new double[3 * RATE]);
    int first = 0;
    while (Math.abs(output[first]) < 0.01 || first < RATE) {
      first++;
    }
    assertEquals(-10 * Math.log(0.8), (double) first / RATE, 0.005);
  }
}
