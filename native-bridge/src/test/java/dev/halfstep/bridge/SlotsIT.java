package dev.halfstep.bridge;

import static dev.halfstep.testing.Checks.assertContains;
import static dev.halfstep.vst3.Vst3Library.VST_OFFLINE;
import static dev.halfstep.vst3.Vst3Library.VST_TITLES_CHANGED;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.jna.ptr.DoubleByReference;
import dev.halfstep.parameter.Parameter;
import dev.halfstep.parameter.Slot;
import dev.halfstep.plugin.Controls;
import dev.halfstep.plugin.Processor;
import dev.halfstep.preset.Preset;
import dev.halfstep.preset.PresetText;
import dev.halfstep.preset.Settings;
import dev.halfstep.preset.VstPreset;
import dev.halfstep.preset.library.PresetLibrary;
import dev.halfstep.testing.Checkout;
import dev.halfstep.testing.Signals;
import dev.halfstep.vst3.ParameterInfo;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;

/** The four slots, and their controls' names, as a host sees them. */
class SlotsIT {
  private static final double[] NOTE = Signals.sine(0.5, 196, Hosted.RATE, 4000);
  private static final Slot THIRD = Parameter.SLOTS.get(2);

  private final Hosted plugin = new Hosted();

  @AfterEach
  void close() {
    plugin.close();
  }

  private static Preset board() {
    Preset preset = PresetText.read(Checkout.path("presets/src/test/resources/version-3.halfstep"));
    return new PresetLibrary(Checkout.path("target")).complete(preset, Assertions::fail);
  }

  private static int version(byte[] state) {
    return ByteBuffer.wrap(state).order(ByteOrder.LITTLE_ENDIAN).getInt(4);
  }

  /** Returns a parameter's title and unit. */
  private String label(Parameter parameter) {
    ParameterInfo info = new ParameterInfo();
    for (int index = 0; info.id != parameter.id(); index++) {
      assertEquals(0, plugin.controller.parameter_info.apply(plugin.edit, index, info));
    }
    return Hosted.string(info.title) + "|" + Hosted.string(info.units);
  }

  /** An export waits for the files. */
  private double[] export(byte[] state) {
    plugin.mode = VST_OFFLINE;
    assertTrue(plugin.restore(state));
    return plugin.activate(4096).process(NOTE, NOTE)[1];
  }

  @Test
  void versionThreeOpensWholeAndIsSavedSo() throws IOException {
    Path fixture = Checkout.path("native-bridge/src/test/resources/state-version-3.bin");

    double[][] want = {NOTE.clone()};
    new Processor(Hosted.RATE, 1, new Controls(board().settings()))
        .process(want, Processor.NO_SIDECHAIN, want, 0, NOTE.length);
    assertArrayEquals(want[0], export(Files.readAllBytes(fixture)), 1e-9);
    assertEquals(3, version(plugin.state()));
    assertArrayEquals(want[0], export(plugin.state()), 1e-9);
  }

  @Test
  void aSoundThatUsesNothingNewIsSavedAsVersionTwo() {
    assertEquals(2, version(plugin.with("custom=on", "custom.knob8=10").state()));
    assertEquals(3, version(plugin.with("custom.knob9=10").state()));
  }

  @Test
  void aHostIsToldOfTheControlsNamesUnitsAndValues() {
    List<Parameter> knobs = THIRD.knobs();
    assertEquals("Custom 3 Knob 3|%", label(knobs.get(2)));
    export(VstPreset.state(board()));
    plugin.mode = 0;
    plugin.process(NOTE, NOTE);
    plugin.context.idle();
    assertEquals(VST_TITLES_CHANGED, plugin.restarts.remove().getKey() & VST_TITLES_CHANGED);
    assertEquals(
        List.of("Custom 3 Bias|V", "Custom 3 Mode|", "Custom 3 Level|%", "Custom 3 Knob 4|%"),
        knobs.stream().limit(4).map(this::label).toList());
    assertEquals("Half", plugin.toText(knobs.get(1).id(), 0.5));
    assertEquals(1.5, Double.parseDouble(plugin.toText(knobs.get(0).id(), 0.875)));
    DoubleByReference position = new DoubleByReference();
    assertEquals(
        0,
        plugin.controller.from_text.apply(
            plugin.edit, knobs.get(0).id(), Hosted.text("-1 V"), position));
    assertEquals(0.25, position.getValue(), 1e-12);
    plugin.context.idle();
    assertNull(plugin.restarts.poll());
  }

  @Test
  void statusNamesTheSlotThatLacksTheMethod() {
    Settings settings = board().settings().with("custom=off", "method=rk4");
    export(VstPreset.state(new Preset("", "", Preset.Kind.SOUND, settings)));
    plugin.process(NOTE, NOTE);
    assertContains(
        plugin.toText(91, plugin.controller.get_position.apply(plugin.edit, 91)),
        "Custom 3 runs trapezoid");
  }
}
