package dev.halfstep.cli.command;

import dev.halfstep.measure.analysis.ComparisonReport;
import dev.halfstep.measure.analysis.Excerpt;
import dev.halfstep.measure.analysis.Recording;
import dev.halfstep.measure.report.Report;
import dev.halfstep.preset.Preset;
import dev.halfstep.preset.Settings;
import dev.halfstep.preset.library.PresetLibrary;
import dev.halfstep.support.UserException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code halfstep analyze compare}. */
@Command(
    name = "compare",
    description =
        "Every method and factor on the loudest part of your own sound: error, aliasing, cost and"
            + " stability.",
    footer = {
      "  halfstep analyze compare guitar.wav --preset crunch --target -70 --save 'Crunch Solver'",
      "  halfstep analyze compare --tone 1319 --plot cost.png"
    })
final class CompareCommand implements Runnable {
  @Parameters(arity = "0..1", paramLabel = "FILE", description = "The sound (default demo).")
  private @Nullable Path file;

  @Option(
      names = "--tone",
      paramLabel = "HZ",
      description = "Use a sine at 48 kHz in place of a file.")
  private @Nullable Double tone;

  @Option(
      names = "--peak",
      paramLabel = "LEVEL",
      description = "The sine's peak, where full scale is 1 (default 0.45).")
  private double peak = 0.45;

  @Mixin private SoundOptions sound;

  @Option(names = "--target", paramLabel = "DB", description = "The error to reach (default -60).")
  private double target = -60;

  @Option(
      names = "--save",
      paramLabel = "NAME",
      description = "Save the cheapest setting that reaches it as a solver preset.")
  private @Nullable String name;

  @Option(names = "--force", description = "Replace your preset of the same name.")
  private boolean force;

  @Mixin private ReportOptions output;

  @Override
  public void run() {
    if (file != null && tone != null) {
      throw new UserException("there is both a file and --tone; give one of them");
    }
    output.give(this::analyse);
  }

  private Report analyse() {
    Settings settings = sound.applyTo(Settings.DEFAULT);
    Excerpt excerpt =
        tone != null
            ? Excerpt.ofSine(tone, peak)
            : Excerpt.of(file == null ? Recording.demo() : Recording.read(file, Terminal::warn));
    ComparisonReport comparison =
        new ComparisonReport(excerpt, settings, done -> Terminal.progress("comparing", done));
    Terminal.status("");
    double decibels = -Math.abs(target);
    Report report = comparison.report(decibels);
    if (name != null) {
      Settings cheapest =
          comparison
              .cheapest(decibels)
              .orElseThrow(
                  () ->
                      new UserException(
                          "no setting reaches %s dB, so nothing is saved; raise --target",
                          Report.text(decibels)));
      String description =
          "The cheapest setting with an error below " + Report.text(decibels) + " dB.";
      report.value(
          "saved",
          PresetLibrary.ofUser()
              .save(new Preset(name, description, Preset.Kind.SOLVER, cheapest), force)
              .toString(),
          "");
    }
    return report;
  }
}
