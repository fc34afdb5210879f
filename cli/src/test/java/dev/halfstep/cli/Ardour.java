package dev.halfstep.cli;

import dev.halfstep.parameter.Choices;
import dev.halfstep.parameter.Parameter;
import dev.halfstep.preset.Settings;
import dev.halfstep.support.PluginFormat;
import dev.halfstep.testing.Checkout;
import dev.halfstep.testing.Run;
import dev.halfstep.testing.Sox;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * The installed bundle in headless Ardour, by way of {@code daw-render}.
 *
 * @param home where it is installed, and the files of one test
 * @param format VST3 or LV2
 */
record Ardour(Path home, PluginFormat format) {
  static final Path DAW_RENDER = Checkout.path("cli/src/test/tools/daw-render");
  static final int RATE = 44_100;

  /** Installs the plug-in in a home of its own. */
  Ardour {
    Run.with(Map.of("HOME", home.toString()), Cli.launcher(), "install").ok();
  }

  Ardour(Path home) {
    this(home, PluginFormat.VST3);
  }

  Path bundle() {
    return format.in(home.resolve("." + format.key()));
  }

  /** Writes two seconds of a real guitar. */
  Path guitar(int channels) {
    Path file = home.resolve("guitar" + channels + ".wav");
    Run.of(
            "sox",
            Sox.guitar("e_fifths"),
            "-c",
            channels,
            "-e",
            "float",
            "-b",
            32,
            file,
            "trim",
            0,
            2)
        .ok();
    return file;
  }

  /** Returns the step that sets a parameter. */
  static String step(Parameter parameter, double value) {
    return parameter.title() + "=" + shown(parameter, value);
  }

  /** Returns the steps that make a sound. */
  static List<String> steps(String... assignments) {
    Settings settings = Settings.DEFAULT.with(assignments);
    return Parameter.ALL.stream()
        .filter(p -> settings.get(p) != p.initial())
        .map(p -> step(p, settings.get(p)))
        .toList();
  }

  /** Returns a value on Ardour's scale. */
  static double shown(Parameter parameter, double value) {
    return parameter.range() instanceof Choices ? value : parameter.range().position(value);
  }

  private Run run(Map<String, String> environment, Object... words) {
    Map<String, String> all = new HashMap<>(environment);
    all.put("JAVA_HOME", "");
    return Run.with(all, DAW_RENDER, bundle(), List.of(words)).ok();
  }

  /** A file on a track, and the steps that set the effect up. */
  record Project(Path in, List<String> steps) {}

  /** Saves each project in one start of Ardour, and reopens and exports each in a second. */
  List<double[][]> export(Map<String, String> environment, List<Project> projects)
      throws IOException {
    List<Object> words = new ArrayList<>();
    for (int i = 0; i < projects.size(); i++) {
      words.add(
          List.of(
              projects.get(i).in(), home.resolve(i + ".wav"), projects.get(i).steps(), "--and"));
    }
    run(environment, words);
    List<double[][]> exports = new ArrayList<>();
    for (int i = 0; i < projects.size(); i++) {
      exports.add(Cli.samples(home.resolve(i + ".wav")));
    }
    return exports;
  }

  List<double[][]> export(List<Project> projects) throws IOException {
    return export(Map.of(), projects);
  }

  double[][] export(Path in, String... steps) throws IOException {
    return export(List.of(new Project(in, List.of(steps)))).get(0);
  }

  /** Takes the steps, and returns the controls by title for each {@code show=}. */
  List<Map<String, Double>> show(Map<String, String> environment, Object... steps) {
    return run(environment, guitar(2), "-", List.of(steps))
        .out()
        .lines()
        .map(
            line ->
                Arrays.stream(line.split(";", -1))
                    .map(pair -> pair.split("=", 2))
                    .collect(Collectors.toMap(pair -> pair[0], pair -> Double.valueOf(pair[1]))))
        .toList();
  }

  /** Returns what {@code render} makes of a file. */
  double[][] render(Path in, Object... flags) throws IOException {
    Cli.run("render", in, home.resolve("want.wav"), List.of(flags)).ok();
    return Cli.samples(home.resolve("want.wav"));
  }
}
