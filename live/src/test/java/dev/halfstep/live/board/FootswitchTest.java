package dev.halfstep.live.board;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.halfstep.method.Method;
import dev.halfstep.parameter.Parameter;
import dev.halfstep.plugin.Controls;
import dev.halfstep.preset.Settings;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FootswitchTest {
  private Controls controls;
  private MidiMap midi;

  @BeforeEach
  void connect(@TempDir Path folder) {
    Foot foot = new Foot(folder);
    controls = foot.controls;
    midi = foot.midi;
  }

  @ParameterizedTest
  @CsvSource({
    "momentary,200,127 0 127 0 127 0,110011,true",
    "momentary and wired the other way,200,0 127 0 127 0 127,011001,true",
    "silent on release,5000,127 127 127,101,true",
    "latching,5000,127 0 127 0,1010,false",
    "a pedal,20,60 70 127 0,0110,false"
  })
  void learnTellsTheKindOfSwitch(
      String kind, int millis, String values, String states, boolean toggles) {
    midi.learn(Parameter.RING);
    StringBuilder seen = new StringBuilder();
    for (String value : values.split(" ", -1)) {
      long nanos = TimeUnit.MILLISECONDS.toNanos((long) millis * seen.length());
      midi.receive(0xb0 | 80 << 8 | Integer.parseInt(value) << 16, nanos);
      seen.append((int) controls.settings().get(Parameter.RING));
    }
    assertEquals(states, seen.toString(), kind);
    assertEquals(
        Map.of(new Binding(80, ""), List.of(new Mapping(Parameter.RING, toggles))),
        midi.setup().mappings());
  }

  @Test
  void learnSkipsBankSelect() {
    midi.learn(Parameter.MIX);
    midi.receive(0xb0);
    midi.receive(0xb0 | 32 << 8);
    midi.receive(0xb0 | 11 << 8);
    assertEquals(
        Map.of(new Binding(11, ""), List.of(new Mapping(Parameter.MIX, false))),
        midi.setup().mappings());
  }

  @Test
  void otherChannelsAreIgnored() {
    midi.setChannel(16);
    midi.learn(Parameter.MIX);
    midi.receive(0xc0 | 21 << 8);
    midi.receive(0xb0 | 11 << 8);
    assertEquals(Settings.DEFAULT, controls.settings());
    midi.receive(0xcf | 21 << 8);
    assertEquals(Method.BDF2, controls.settings().method());
  }
}
