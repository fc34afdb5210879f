package dev.halfstep.preset.library;

import static dev.halfstep.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.halfstep.asset.Asset;
import dev.halfstep.asset.FileKey;
import dev.halfstep.parameter.Parameter;
import dev.halfstep.preset.Preset;
import dev.halfstep.preset.Settings;
import dev.halfstep.preset.VstPreset;
import dev.halfstep.support.UserException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each of the user's presets has one name, which nothing else has. */
class PresetLibraryTest {
  @TempDir Path settings;
  private PresetLibrary library;
  private PresetManager manager;

  @BeforeEach
  void open() throws IOException {
    library = new PresetLibrary(Files.createDirectory(settings.resolve("presets")));
    manager = new PresetManager(library);
  }

  private Path write(String file, String name, int mix) throws IOException {
    return Files.writeString(
        library.folder().resolve(file + ".halfstep"), "name = " + name + "\nmix = " + mix + "\n");
  }

  private List<String> names() {
    return library.bankZero(Assertions::fail).tailMap(30).values().stream()
        .map(Preset::name)
        .toList();
  }

  private double mixOf(String name) {
    return library.named(name).settings().get(Parameter.MIX);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Crunch", "British Crunch"})
  void aCopyOfAFactoryPresetGoesByItsFile(String factory) throws IOException {
    Path file = write("mine", factory, 40);
    assertEquals(List.of("mine"), names());
    assertEquals(
        List.of(40.0, 100.0), List.of(mixOf(library.named("mine").name()), mixOf(factory)));
    assertEquals("mine", library.find(file.toString()).name());
  }

  @Test
  void filesWhoseNamesAreTakenCanStillBeReached() throws IOException {
    write("crunch", "Crunch", 10);
    write("my solo", "my solo", 20);
    write("my_solo", "my_solo", 30);
    write("two\nlines", "", 40);
    assertEquals(List.of("crunch 2", "my solo", "my_solo 2", "two?lines"), names());
    assertEquals(List.of(10.0, 20.0, 30.0, 40.0), names().stream().map(this::mixOf).toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"Solo", "lead"})
  void renamingACopyOrItsOriginalLeavesTheOtherItsPlaceAndItsPedal(String file) throws IOException {
    write(file, "Solo", 10);
    library.setList().add(library.named(file).name());
    write(file + " copy", "Solo", 20);
    write(file + " (2)", "Solo", 30);
    library.setList().add(library.named(file + " (2)").name());
    Path conf = Files.writeString(settings.resolve("live.conf"), "cc.11.solo = mix\n");
    manager.rename(file + " copy", "Other");
    assertEquals("cc.11.solo = mix\n", Files.readString(conf));
    manager.rename("Solo", "First");
    assertEquals("cc.11.first = mix\n", Files.readString(conf));
    List<String> listed =
        library.setList().read(Assertions::fail).stream().map(SetList.Entry::preset).toList();
    assertEquals(List.of("First", file + " (2)"), listed);
    assertEquals(listed, listed.stream().map(name -> library.named(name).name()).toList());
    assertEquals(List.of(10.0, 30.0), listed.stream().map(this::mixOf).toList());
  }

  @Test
  void anImportNeedsForceToTakeANameThatIsWrittenInAFile() throws IOException {
    write("mine", "Solo", 10);
    Path theirs = Files.writeString(settings.resolve("x.halfstep"), "name = Solo\nmix = 20\n");
    assertContains(
        assertThrows(UserException.class, () -> manager.importFile(theirs, null, false))
            .getMessage(),
        "--force");
    manager.importFile(theirs, null, true);
    assertEquals(List.of("Solo"), names());
    assertEquals(20, mixOf("Solo"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"/stray", "\033[2J", "\nx", "\\x", "a\u202eb", "a\u2028b", ":a", "*"})
  void aNameIsCheckedFromItsFirstCharacter(String name) throws IOException {
    Preset preset = new Preset(name, "", Preset.Kind.SOUND, Settings.DEFAULT);
    assertContains(
        assertThrows(UserException.class, () -> library.save(preset, true)).getMessage(),
        "cannot name a preset");
    try (Stream<Path> files = Files.list(library.folder())) {
      assertEquals(0, files.count());
    }
  }

  @Test
  void aCabinetOfNaNIsRefusedOnImport() throws IOException {
    byte[] content =
        ByteBuffer.allocate(12)
            .order(ByteOrder.LITTLE_ENDIAN)
            .putInt(48_000)
            .putInt(1)
            .putFloat(Float.NaN)
            .array();
    Settings sound =
        Settings.DEFAULT.with("cabinet=on").with(FileKey.CABINET, Asset.of("x.wav", "", content));
    Path file =
        Files.write(
            settings.resolve("bad.vstpreset"),
            VstPreset.encode(new Preset("", "", Preset.Kind.SOUND, sound)));
    assertContains(
        assertThrows(UserException.class, () -> manager.importFile(file, null, false)).getMessage(),
        "x.wav",
        "NaN");
  }
}
