package dev.halfstep.plugin;

import static dev.halfstep.testing.Checks.assertAbove;
import static dev.halfstep.testing.Checks.assertBelow;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.halfstep.method.Method;
import dev.halfstep.preset.Settings;
import dev.halfstep.testing.Measure;
import dev.halfstep.testing.Signals;
import java.util.Arrays;
import java.util.function.DoublePredicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class SoundTest {
  private static final int RATE = Rig.RATE;

  private static double[] lastSecond(double[] signal) {
    return Measure.spectrum(Signals.tail(signal, RATE));
  }

  private static double ringingAfterAPluck(double resonance) {
    double[] pluck = Arrays.copyOf(Rig.note(0.5, 1000, 0.01), RATE);
    return Measure.peak(
        Signals.tail(
            new Rig("clipper=off", "korg35=on", "korg35.resonance=" + resonance).play(pluck),
            4800));
  }

  @Test
  void korg35DecaysAt210AndSingsAt225() {
    assertBelow(1e-9, ringingAfterAPluck(2.1), "2.1");
    assertAbove(0.01, ringingAfterAPluck(2.25), "2.25");
  }

  @Test
  void ringGivesSumAndDifferenceTonesAndNoCarrierOnSilence() {
    double[] spectrum =
        lastSecond(new Rig("clipper=off", "ring=on").play(Rig.note(0.3, 1000, 1.5)));
    assertAbove(0.1, Measure.tone(spectrum, RATE, 1440), "sum");
    assertAbove(0.1, Measure.tone(spectrum, RATE, 560), "difference");
    assertBelow(
        1e-5,
        Measure.tone(spectrum, RATE, 1000) + Measure.tone(spectrum, RATE, 440),
        "input and carrier");
    assertEquals(0, Measure.peak(new Rig("ring=on").play(new double[RATE / 4])), 0);
  }

  @Test
  void sidechainIsTheCarrier() {
    double[][] signal = {Rig.note(0.3, 1000, 1.5)};
    new Rig("clipper=off", "ring=on", "ring.source=sidechain")
        .processor.process(
            signal, new double[][] {Rig.note(1, 300, 1.5)}, signal, 0, signal[0].length);
    assertAbove(0.1, Measure.tone(lastSecond(signal[0]), RATE, 1300), "sum");
  }

  @ParameterizedTest
  @ValueSource(strings = {"low-latency", "linear"})
  void clipperAliasesAre90DecibelsUnderItsHarmonics(String phase) {
    double[] spectrum = lastSecond(new Rig("phase=" + phase).play(Rig.note(0.45, 1319, 1.5)));
    DoublePredicate harmonic = hertz -> Math.abs(Math.IEEEremainder(hertz, 1319)) < 8;
    double aliases =
        Measure.within(spectrum, RATE, hertz -> hertz < 20_000 && !harmonic.test(hertz));
    assertBelow(
        -90, Measure.decibels(aliases / Measure.within(spectrum, RATE, harmonic)), "aliasing");
  }

  @Test
  void korg35IsPreWarpedAndSurvivesACutoffAboveNyquist() {
    double[] output =
        new Rig(
                "clipper=off",
                "korg35=on",
                "korg35.cutoff=12000",
                "korg35.resonance=0",
                "oversampling=1")
            .play(Rig.note(0.01, 12_000, 1.2));
    assertEquals(0.005, Measure.tone(lastSecond(output), RATE, 12_000), 2e-5);
    Rig rig =
        new Rig(
            "clipper=off",
            "korg35=on",
            "korg35.cutoff=20000",
            "korg35.envelope=4",
            "oversampling=1");
    assertEquals(0.9, Measure.tone(lastSecond(rig.play(Rig.note(0.9, 200, 1.2))), RATE, 200), 0.01);
  }

  @Test
  void envelopeOpensTheFilter() {
    double[] note = Rig.note(1, 1600, 1.2);
    double followed =
        Measure.tone(
            lastSecond(
                new Rig("clipper=off", "korg35=on", "korg35.cutoff=200", "korg35.envelope=2")
                    .play(note)),
            RATE,
            1600);
    assertEquals(
        Measure.tone(
            lastSecond(new Rig("clipper=off", "korg35=on", "korg35.cutoff=800").play(note)),
            RATE,
            1600),
        followed,
        0.005);
  }

  @Test
  void oneDiodeLeavesNoOffset() {
    double[] output =
        Signals.tail(new Rig("clipper.diodes=single").play(Rig.note(0.8, 200, 1)), 4800);
    assertEquals(0, Arrays.stream(output).average().orElseThrow(), 1e-6);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 4, 8, 16, 32})
  void dryAndBypassedSignalsArriveAtTheReportedLatency(int factor) {
    double[] note = Rig.note(0.9, 3000, 0.05);
    Rig dry = new Rig("phase=linear", "mix=0", "oversampling=" + factor);
    int latency = dry.processor.latency();
    double[] want = Arrays.copyOfRange(note, note.length - 1000 - latency, note.length - latency);
    assertBelow(-100, Measure.errorDb(Signals.tail(dry.play(note), 1000), want), "mix at 0");
    assertArrayEquals(
        want,
        Signals.tail(
            new Rig("phase=linear", "bypass=on", "oversampling=" + factor).play(note), 1000),
        1e-12);
    assertArrayEquals(note, new Rig("bypass=on", "oversampling=" + factor).play(note), 1e-12);
  }

  @Test
  void aResetLeavesNoTrace() {
    Rig rig = new Rig("ring=on", "korg35=on", "korg35.envelope=2", "phase=linear");
    double[] first = rig.play(Rig.note(0.5, 900, 0.051));
    rig.processor.reset();
    assertArrayEquals(first, rig.play(Rig.note(0.5, 900, 0.051)));
  }

  @Test
  void offlineOversamplingAppliesOnlyOffline() {
    double[] note = Rig.note(0.5, 900, 0.05);
    Settings settings = Settings.DEFAULT.with("oversampling.offline=16");
    double[][] offline = {note.clone()};
    Processor processor = new Rig(settings).processor;
    processor.setOffline(true);
    processor.process(offline, Processor.NO_SIDECHAIN, offline, 0, note.length);
    assertArrayEquals(new Rig("oversampling=16").play(note), offline[0]);
    assertArrayEquals(new Rig().play(note), new Rig(settings).play(note));
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void silenceEndsInZerosWithoutDenormals(Method method) {
    Rig rig = new Rig("ring=on", "korg35=on", "oversampling=2", "method=" + method.key());
    double[] output = rig.play(Arrays.copyOf(Rig.note(0.5, 196, 0.05), 2 * RATE));
    assertEquals(0, Measure.peak(Signals.tail(output, 4800)), 0);
    assertTrue(Arrays.stream(output).allMatch(x -> x == 0 || Math.abs(x) > 1e-200));
  }
}
