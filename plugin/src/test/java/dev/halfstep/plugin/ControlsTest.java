package dev.halfstep.plugin;

import static dev.halfstep.testing.Checks.assertBelow;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.halfstep.asset.Asset;
import dev.halfstep.asset.FileKey;
import dev.halfstep.parameter.Parameter;
import dev.halfstep.parameter.Slot;
import dev.halfstep.preset.Settings;
import dev.halfstep.testing.Measure;
import dev.halfstep.testing.Signals;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** A circuit and its settings arrive together. Each of these two is 20 dB off with the other's. */
class ControlsTest {
  private static final Settings QUIET = sound(0.1, 0);
  private static final Settings LOUD = sound(1, -20);
  private static final double[] NOTE = Rig.note(0.5, 196, 0.3);

  private final Rig rig = new Rig(QUIET);

  private static Settings sound(double gain, double outputDecibels) {
    byte[] netlist = ("Gain\nVin in 0 0\nE1 out 0 in 0 " + gain).getBytes(UTF_8);
    return Settings.DEFAULT
        .with("clipper=off", "custom=on", "custom.output=" + outputDecibels)
        .with(FileKey.CIRCUIT, Asset.of(gain + ".cir", "", netlist));
  }

  private double level() {
    double[] played = rig.play(NOTE);
    assertBelow(0.06, Measure.peak(played), "the peak");
    return Measure.peak(Signals.tail(played, 2400));
  }

  @Test
  void aKnobThatMovesDuringALoadDoesNotBringTheCircuitAheadOfItsSettings() {
    level();
    // The change is asked before the circuit is made, and again after.
    rig.controls.load(
        old -> {
          rig.controls.set(Parameter.CLIPPER_DRIVE, 1);
          assertEquals(0.05, level(), 0.002);
          return LOUD;
        });
    assertEquals(0.05, level(), 0.002);
  }

  @Test
  void aDawsPresetWaitsForItsFileAndArrivesWhole() {
    double[] want = new Rig(QUIET).play(NOTE, Map.of(2400, old -> LOUD));
    rig.play(Arrays.copyOf(NOTE, 1200));
    rig.processor.awaitFiles(1);
    rig.processor.set(Slot.first().output(), -20);
    rig.processor.crossFade();
    rig.controls.load(old -> old.withFilesOf(LOUD));
    rig.play(Arrays.copyOfRange(NOTE, 1200, 2400));
    rig.processor.awaitFiles(0);
    int rest = NOTE.length - 2400;
    assertArrayEquals(Signals.tail(want, rest), rig.play(Signals.tail(NOTE, rest)));
  }

  @Test
  void aKnobThatMovesLaterActsOnTheOldSoundAndLeavesThePresetWaiting() {
    level();
    rig.processor.awaitFiles(1);
    rig.processor.set(Slot.first().output(), -20);
    rig.processor.crossFade();
    assertEquals(0.05, level(), 0.002);
    rig.processor.set(Parameter.MASTER, Measure.decibels(0.5));
    // A host may send every value again.
    rig.processor.set(Slot.first().output(), -20);
    assertEquals(0.025, level(), 0.001);
    rig.controls.load(old -> old.withFilesOf(LOUD));
    assertEquals(0.025, level(), 0.001);
    rig.processor.awaitFiles(0);
    assertEquals(0.025, level(), 0.001);
  }
}
