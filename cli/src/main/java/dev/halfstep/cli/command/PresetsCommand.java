package dev.halfstep.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.halfstep.asset.FileKey;
import dev.halfstep.parameter.Parameter;
import dev.halfstep.preset.FactoryPresets;
import dev.halfstep.preset.Preset;
import dev.halfstep.preset.PresetText;
import dev.halfstep.preset.Settings;
import dev.halfstep.preset.VstPreset;
import dev.halfstep.preset.library.PresetLibrary;
import dev.halfstep.preset.library.PresetManager;
import dev.halfstep.support.Spelling;
import dev.halfstep.support.UserException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code halfstep presets}. */
@Command(
    name = "presets",
    description = "List, search, show, save, rename, delete, export and import presets.",
    footer = {
      "  halfstep presets list",
      "  halfstep presets save 'My Lead' --preset crunch --set clipper.drive=34"
    })
public final class PresetsCommand {
  private final PresetLibrary library = PresetLibrary.ofUser();
  private final PresetManager manager = new PresetManager(library);

  @Command(
      description =
          "List the presets with their MIDI program numbers, which count from 0. 1:4 is program 4"
              + " of bank 1.",
      footer = "  halfstep presets list")
  void list() {
    numbered().forEach(PresetsCommand::print);
  }

  private Map<String, Preset> numbered() {
    Map<String, Preset> all = new LinkedHashMap<>();
    library
        .bankZero(Terminal::warn)
        .forEach((number, preset) -> all.put(String.valueOf(number), preset));
    for (int i = 0; i < FactoryPresets.BANK_1.size(); i++) {
      all.put("1:" + i, FactoryPresets.BANK_1.get(i));
    }
    return all;
  }

  @Command(
      description =
          "List the presets that have all of some words in their name, description, circuits or"
              + " cabinets.",
      footer = "  halfstep presets search fuzz 4x12")
  void search(
      @Parameters(arity = "1..*", paramLabel = "WORD", description = "Part of a word will do.")
          List<String> words) {
    Map<String, Preset> found = numbered();
    found.values().removeIf(preset -> !PresetManager.matches(preset, String.join(" ", words)));
    found.forEach(PresetsCommand::print);
    if (found.isEmpty()) {
      Terminal.warn("no preset has all of those words");
    }
  }

  @Command(
      description =
          "Rename one of your presets. Its program number, the set list and its MIDI controllers"
              + " follow.",
      footer = "  halfstep presets rename 'My Lead' Solo")
  void rename(
      @Parameters(
              paramLabel = "NAME",
              completionCandidates = Names.Presets.class,
              description = "The preset.")
          String old,
      @Parameters(paramLabel = "NEW", description = "Its new name.") String name) {
    manager.rename(old, name);
  }

  @Command(
      description = "Move one of your presets into the folder 'deleted'.",
      footer = "  halfstep presets delete Solo")
  void delete(
      @Parameters(
              paramLabel = "NAME",
              completionCandidates = Names.Presets.class,
              description = "The preset.")
          String name) {
    System.out.println(Spelling.printable("Deleted; its file is kept as " + manager.delete(name)));
  }

  @Command(
      name = "import",
      description =
          "Add a preset's file to your own, with any circuits and cabinets that are in it.",
      footer = "  halfstep presets import lead.vstpreset --name 'Their Lead'")
  void importFile(
      @Parameters(paramLabel = "FILE", description = "A .vstpreset or .halfstep file.") Path file,
      @Option(names = "--name", paramLabel = "NAME", description = "Its name (default: its own).")
          @Nullable String name,
      @Option(names = "--force", description = "Replace your preset of the same name.")
          boolean force) {
    System.out.println(Spelling.printable("Imported " + manager.importFile(file, name, force)));
  }

  private static void print(String number, Preset preset) {
    String line =
        String.format(
            Locale.ROOT,
            "%3s  %-24s %-7s %s",
            number,
            preset.name(),
            preset.kind().key(),
            preset.description());
    System.out.println(Spelling.printable(line.stripTrailing()));
  }

  @Command(
      description = "List the parameters' keys, ranges and defaults.",
      footer = "  halfstep presets keys")
  void keys() {
    for (Parameter parameter : Parameter.ALL) {
      System.out.printf(
          Locale.ROOT,
          "%-21s %s (default %s)%n",
          parameter.key(),
          parameter.range().describe(),
          Settings.DEFAULT.text(parameter));
    }
    for (FileKey key : FileKey.ALL) {
      System.out.printf(
          Locale.ROOT,
          "%-21s %s, or a path (default %s)%n",
          key.key(),
          Spelling.printable(String.join(", ", library.files().names(key))),
          key.initial());
    }
  }

  @Command(
      description = "Print a preset as text that you can edit and load.",
      footer = "  halfstep presets show crunch > mine.halfstep")
  void show(
      @Parameters(
              paramLabel = "NAME|FILE",
              completionCandidates = Names.Presets.class,
              description = "The preset.")
          String name) {
    // As UTF-8 whatever the locale, since this is often redirected into a preset file.
    System.out.writeBytes(
        Spelling.printableLines(PresetText.format(library.find(name))).getBytes(UTF_8));
    System.out.flush();
  }

  @Command(
      description = "Save a preset in your own folder.",
      footer = {
        "  halfstep presets save 'My Lead' --preset crunch --set clipper.drive=34",
        "  halfstep presets save Cheap --solver --set oversampling=2"
      })
  void save(
      @Parameters(paramLabel = "NAME", description = "Its name.") String name,
      @Mixin SoundOptions sound,
      @Option(names = "--solver", description = "Save only method, alpha and oversampling.")
          boolean solver,
      @Option(names = "--force", description = "Replace your preset of the same name.")
          boolean force) {
    Preset preset = sound.toSave(name, solver ? Preset.Kind.SOLVER : Preset.Kind.SOUND);
    System.out.println("Saved " + library.save(preset, force));
  }

  @Command(
      description =
          "Write a preset to a file. A .vstpreset holds its circuits and cabinets, for a DAW or"
              + " another computer; any other is text.",
      footer = "  halfstep presets export 'My Lead' lead.vstpreset")
  void export(
      @Parameters(
              paramLabel = "NAME|FILE",
              completionCandidates = Names.Presets.class,
              description = "The preset.")
          String name,
      @Parameters(paramLabel = "OUT", description = "The file to write.") Path file,
      @Option(names = "--force", description = "Replace OUT if it exists.") boolean force) {
    Preset preset = library.find(name);
    if (!force && Files.isRegularFile(file)) {
      throw new UserException("%s exists; add --force to replace it", file);
    }
    manager.export(preset, file);
    if (!VstPreset.isNameOf(file) && !library.pathsOf(preset).isEmpty()) {
      Terminal.warn("the text only names its files; export a .vstpreset to take them along");
    }
  }
}
