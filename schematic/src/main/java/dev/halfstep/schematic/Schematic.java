package dev.halfstep.schematic;

import dev.halfstep.schematic.drawing.Drawing;
import dev.halfstep.schematic.drawing.DrawingFiles;
import dev.halfstep.schematic.drawing.Nets;
import dev.halfstep.schematic.figure.FigureLayout;
import dev.halfstep.schematic.kicad.KicadReader;
import dev.halfstep.schematic.livespice.SchxReader;
import dev.halfstep.schematic.ltspice.AscReader;
import dev.halfstep.schematic.spice.Translation;
import dev.halfstep.spice.document.CircuitChoices;
import dev.halfstep.spice.document.CircuitDocument;
import dev.halfstep.spice.document.Dialect;
import dev.halfstep.spice.document.Hints;
import dev.halfstep.spice.io.ModelFolder;
import dev.halfstep.spice.io.Models;
import dev.halfstep.spice.io.SpiceReader;
import dev.halfstep.spice.syntax.Statement;
import dev.halfstep.support.PlainText;
import dev.halfstep.support.Spelling;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Makes a circuit of a drawing. Nothing in one is run. */
public final class Schematic {
  /** The endings of the files' names, as a pattern. */
  public static final String EXTENSIONS = "asc|kicad_sch|schx";

  private static final Pattern START =
      Pattern.compile(
          "\\s*+(?:(Version \\d[\\d.]*+\\s++SHEET )|(\\(kicad_sch\\b)|<\\?xml|<Schematic\\b)");

  /** This is short of any name, where a letter might be cut in two. */
  private static final int START_BYTES = 56;

  private static final int LONGEST_TITLE = 100;

  /** A drawing's circuit, and the choices that were about none of its symbols. */
  public record Reading(CircuitDocument circuit, CircuitChoices unused) {}

  private Schematic() {}

  /** Returns whether a file is a drawing, by how it begins. */
  public static boolean isOne(Path file) {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(file)) {
      return START.matcher(PlainText.decode(in.readNBytes(START_BYTES))).lookingAt();
    } catch (IOException toldByWhoeverReadsIt) {
      return false;
    }
  }

  /**
   * Reads one. What keeps the whole file from being read is an {@link IllegalArgumentException}.
   *
   * @param spice reads the SPICE that is written on it, which may define its parts
   * @param onFile told of each file before it is read
   */
  public static Reading read(
      Path file,
      CircuitChoices choices,
      SpiceReader spice,
      ModelFolder folder,
      Consumer<Path> onFile) {
    Drawing drawing = drawingIn(file, choices, new DrawingFiles(onFile));
    String title = Spelling.printable(drawing.title.replace('\n', ' '));
    Statement heading =
        new Statement(
            drawing.place, "** " + title.substring(0, Math.min(LONGEST_TITLE, title.length())));
    Models models = new Models(spice.parse(heading, drawing.directives, file), folder);
    Nets nets = new Nets(drawing);
    Translation translation = Translation.of(drawing, nets, choices, models);
    CircuitDocument parts = new SpiceReader().parse(heading, translation.lines(), null);
    Dialect dialect =
        drawing.format == Drawing.Format.LIVESPICE ? Dialect.NGSPICE : Dialect.LTSPICE;
    CircuitDocument circuit =
        models
            .circuit()
            .plus(List.of(), Hints.NONE, drawing.notes)
            .plus(parts.statements(), Hints.NONE, parts.notes())
            .withDefaults(Hints.merge(drawing.hints))
            .withDefaults(Hints.of(dialect))
            .with(
                new CircuitDocument.Origin(
                    FigureLayout.of(drawing, nets), translation.options(), List.of()));
    return new Reading(circuit, choices.partsBut(drawing.partNames));
  }

  private static Drawing drawingIn(Path file, CircuitChoices choices, DrawingFiles files) {
    String text = files.read(file);
    Matcher start = START.matcher(text);
    if (!start.lookingAt()) {
      throw new IllegalArgumentException(file + " is no drawing of LTspice, KiCad or LiveSPICE");
    }
    if (start.group(1) != null) {
      return AscReader.read(file, text, files, choices);
    }
    return start.group(2) != null
        ? KicadReader.read(file, text, files, choices)
        : SchxReader.read(file, text, choices);
  }
}
