package dev.halfstep.cli.command;

import dev.halfstep.asset.Circuits;
import dev.halfstep.preset.Preset;
import dev.halfstep.preset.library.PresetLibrary;
import dev.halfstep.preset.library.SetList;
import dev.halfstep.support.Spelling;
import dev.halfstep.support.UserException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code halfstep setlist}. */
@Command(
    name = "setlist",
    description =
        "Show the set list, whose sounds 'live' keeps ready, or change it. It checks that each can"
            + " be played.",
    footer = {"  halfstep setlist", "  halfstep setlist add 'Blues Combo' --program 0"})
public final class SetListCommand implements Callable<Integer> {
  private final PresetLibrary library = PresetLibrary.ofUser();

  @Override
  public Integer call() {
    List<String> faults = new ArrayList<>();
    List<SetList.Entry> entries = library.setList().read(faults::add);
    for (SetList.Entry entry : entries) {
      System.out.println(
          Spelling.printable(
              String.format(Locale.ROOT, "%3d  %s", entry.program(), entry.preset())));
      try {
        Preset preset = library.complete(library.named(entry.preset()), Terminal::warn);
        preset.circuits().forEach(key -> Circuits.compile(preset.settings().get(key)));
      } catch (UserException e) {
        faults.add("program " + entry.program() + " cannot be played: " + e.getMessage());
      }
    }
    if (entries.isEmpty()) {
      Terminal.warn("the set list is empty; add to it with 'halfstep setlist add NAME'");
    }
    faults.forEach(Terminal::warn);
    return faults.isEmpty() ? 0 : 2;
  }

  @Command(description = "Add a preset at the end.", footer = "  halfstep setlist add 'My Lead'")
  void add(
      @Parameters(
              paramLabel = "NAME",
              completionCandidates = Names.Presets.class,
              description = "The preset.")
          String name,
      @Option(
              names = "--program",
              paramLabel = "NUMBER",
              description = "Its MIDI program, from 0 to 127 (default: the lowest that is free).")
          @Nullable Integer program) {
    String preset = library.named(name).name();
    SetList list = library.setList();
    int number = program == null ? list.add(preset) : list.add(program, preset);
    System.out.println(Spelling.printable("Program " + number + " is " + preset));
  }

  @Command(description = "Take a sound off the list.", footer = "  halfstep setlist remove 3")
  void remove(@Parameters(paramLabel = "PROGRAM", description = "Its number.") int program) {
    library.setList().remove(program);
  }

  @Command(
      description = "Move a sound. It keeps its number.",
      footer = "  halfstep setlist move 3 1")
  void move(
      @Parameters(paramLabel = "PROGRAM", description = "Its number.") int program,
      @Parameters(paramLabel = "PLACE", description = "Where it goes; 1 is the top.") int place) {
    library.setList().move(program, place - 1);
  }
}
