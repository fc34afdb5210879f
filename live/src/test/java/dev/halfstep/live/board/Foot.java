package dev.halfstep.live.board;

import dev.halfstep.parameter.Parameter;
import dev.halfstep.plugin.Controls;
import dev.halfstep.preset.Settings;
import dev.halfstep.preset.library.PresetLibrary;
import dev.halfstep.preset.selection.PresetSelection;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A pedalboard with its MIDI, and no device. */
final class Foot {
  final Controls controls = new Controls(Settings.DEFAULT);
  final Pedalboard board = new Pedalboard(controls, null);
  final List<String> said = new ArrayList<>();
  final PresetLibrary library;
  final PresetSelection presets;
  final ReadySetList setList;
  final Switcher switcher;
  final MidiMap midi;

  /** Takes a settings folder. */
  Foot(Path folder) {
    library = new PresetLibrary(folder.resolve("presets"));
    presets = new PresetSelection(controls, library);
    setList = new ReadySetList(presets, controls, said::add);
    switcher = new Switcher(board, presets, setList);
    midi = new MidiMap(controls, presets, switcher, new MidiSetup(MidiSetup.ALL, Map.of()));
    presets.setListener(midi);
  }

  void program(int number) {
    midi.receive(0xc0 | number << 8);
  }

  void send(int controller, int... values) {
    IntStream.of(values).forEach(value -> midi.receive(0xb0 | controller << 8 | value << 16));
  }

  double get(String key) {
    return controls.settings().get(Parameter.named(key));
  }
}
