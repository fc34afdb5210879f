package dev.halfstep.preset;

import static dev.halfstep.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.halfstep.parameter.Parameter;
import dev.halfstep.preset.library.PresetLibrary;
import dev.halfstep.support.UserException;
import dev.halfstep.testing.Checkout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Presets that call a circuit's controls by their names. */
class NamedControlsTest {
  private static final Path FIXTURE =
      Checkout.path("presets/src/test/resources/version-3.halfstep").toAbsolutePath();
  private static final String ONE_POT =
      "Pots\nVin in 0 0\n.model p potentiometer\nALevel 0 out in p\n";

  @TempDir Path folder;
  private final List<String> remarks = new ArrayList<>();

  private Settings load(Path file) {
    Preset preset = PresetText.read(file);
    return new PresetLibrary(folder).complete(preset, remarks::add).settings();
  }

  private Path preset(String text) throws IOException {
    return Files.writeString(folder.resolve("mine.halfstep"), text);
  }

  private static List<Double> knobs(Settings settings, int slot) {
    return Parameter.SLOTS.get(slot).knobs().stream().limit(3).map(settings::get).toList();
  }

  @Test
  void versionThreeOpensWholeAndSoDoesWhatIsWritten() throws IOException {
    Settings settings = load(FIXTURE);
    assertEquals(List.of(90.0, 12.5, 50.0), knobs(settings, 0));
    assertEquals(List.of(87.5, 50.0, 100.0), knobs(settings, 2));
    assertEquals(
        settings,
        settings.with(
            "clipper=off",
            "custom.order=3-1-4-2",
            "custom=on",
            "custom3=on",
            "custom3.place=last",
            "custom3.input=-3",
            "custom3.output=2",
            "custom4.knob12=80"));
    String text = PresetText.format(new Preset("Again", "", Preset.Kind.SOUND, settings));
    assertContains(text, "version = 3", "custom3.knob.Bias = 1.5 V", "custom3.knob.Mode = Half");
    assertEquals(settings, load(preset(text)));
    assertEquals(List.of(), remarks);
  }

  @Test
  void aSoundThatUsesNothingNewIsWrittenAsVersionTwo() {
    assertContains(PresetText.format(FactoryPresets.PROGRAMS.get(0)), "version = 2");
  }

  @Test
  void aValueStaysWithItsControlWhenAnotherIsDrawnAheadOfIt() throws IOException {
    Files.writeString(
        folder.resolve("pots.cir"), ONE_POT.replace("ALevel", "ATone 0 out in p\nALevel"));
    assertEquals(
        List.of(50.0, 20.0, 50.0),
        knobs(load(preset("custom = on\ncustom.file = pots.cir\ncustom.knob.level = 20")), 0));
  }

  @Test
  void aControlThatTheUsersCircuitHasLostIsRemarkedOn() throws IOException {
    Files.writeString(folder.resolve("pots.cir"), ONE_POT);
    load(preset("custom = on\ncustom.file = pots.cir\ncustom.knob.tone = 20"));
    assertContains(remarks.toString(), "no control 'tone'", "it has Level");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "custom2.knob.tone = 20|Lead Preamp has no control 'tone'",
        "custom2.knob.low = loose|Full, Tight",
        "custom2.knob.gain = 120|0 % to 100 %"
      })
  void aWrongNameOrValueIsRefused(String line, String error) throws IOException {
    Path file = preset("custom2 = on\ncustom2.file = Lead Preamp\n" + line);
    assertContains(assertThrows(UserException.class, () -> load(file)).getMessage(), error);
  }
}
