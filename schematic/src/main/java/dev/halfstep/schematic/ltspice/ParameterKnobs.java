package dev.halfstep.schematic.ltspice;

import dev.halfstep.schematic.drawing.Drawing;
import dev.halfstep.schematic.drawing.DrawnValues;
import dev.halfstep.spice.document.ControlHint;
import dev.halfstep.spice.syntax.Lines;
import dev.halfstep.spice.syntax.Numbers;
import dev.halfstep.spice.syntax.Statement;
import dev.halfstep.support.Spelling;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Finds the parameters that stand for potentiometers and switches, and how far each goes. */
final class ParameterKnobs {
  private static final Pattern STEP =
      Pattern.compile("(?i)\\.step +(?:(?:lin|oct|dec) +)?param +(\\w+) +(list +)?(.*)");
  private static final Pattern UPPER_TRACK =
      Pattern.compile("\\{ *+([\\w.]++) *+- *+([A-Za-z_]\\w*+)[ +\\d.m]*+}");
  private static final Pattern KNOB_NAME =
      Pattern.compile(
          ".*(?:pot|gain|tone|vol|level|drive|dist|fuzz|sus|bass|treb|mid|depth|speed|rate|freq|sens|pres|filter|blend|mix|master|wiper|trim).*");

  /** No more can be controls, and each takes some working out. */
  private static final int MOST_PARAMETERS = 60;

  private final Drawing drawing;

  private final FormulaEstimate arithmetic = new FormulaEstimate();

  /**
   * By each parameter's folded name: its name as written, and the values that it is stepped
   * through.
   */
  private final Map<String, Statement> written = new LinkedHashMap<>();

  private final Map<String, DoubleSummaryStatistics> steps = new HashMap<>();

  private ParameterKnobs(Drawing drawing) {
    this.drawing = drawing;
  }

  /** Adds a hint for each to the drawing. Those that its own hints name are left to them. */
  static void find(
      Drawing drawing, List<Statement> resistances, List<Statement> wipers, List<String> comments) {
    ParameterKnobs knobs = new ParameterKnobs(drawing);
    comments.forEach(knobs::takeStep);
    knobs.readDirectives();
    knobs.defineLooseWipers(resistances);
    String elsewhere =
        drawing.directives.stream()
            .map(Statement::text)
            .filter(
                text -> text.matches("(?i)\\.model.*|\\.if.*|\\* *halfstep *:.*(?:knob|switch)=.*"))
            .collect(Collectors.joining(" "))
            .toLowerCase(Locale.ROOT);
    Set<String> taken = new HashSet<>(List.of(elsewhere.split("\\W+")));
    knobs.written.keySet().stream()
        .limit(MOST_PARAMETERS)
        .filter(name -> !taken.contains(name))
        .forEach(name -> knobs.study(name, resistances, wipers));
  }

  private void readDirectives() {
    int depth = 0;
    List<Statement> stepped = new ArrayList<>();
    for (Statement line : Lines.statementsIn(drawing.directives)) {
      depth += line.depthChange();
      if (depth == 0) {
        define(line);
      }
      takeStep(line.text()).ifPresent(name -> stepped.add(line.withText(name)));
    }
    // LTspice needs no .param for what is stepped.
    for (Statement name : stepped) {
      DoubleSummaryStatistics range =
          Objects.requireNonNull(steps.get(name.text().toLowerCase(Locale.ROOT)));
      if (!written.containsKey(name.text().toLowerCase(Locale.ROOT))) {
        start(name, (range.getMin() + range.getMax()) / 2, "is only stepped");
      }
    }
  }

  /** A potentiometer such as {10k-Level} whose position nothing gives is put half way. */
  private void defineLooseWipers(List<Statement> resistances) {
    for (Statement resistance : resistances) {
      Matcher found = UPPER_TRACK.matcher(resistance.text());
      if (found.matches()
          && Numbers.parse(found.group(1)) > 0
          && drawing.directives.stream()
              .noneMatch(
                  line ->
                      line.text()
                          .matches(
                              "(?i)\\.(?:inc|lib).*|\\.params? .*\\b"
                                  + found.group(2)
                                  + "\\b.*"))) {
        start(
            new Statement(resistance.place(), found.group(2)),
            Numbers.parse(found.group(1)) / 2,
            "is not defined");
      }
    }
  }

  private void start(Statement name, double value, String why) {
    Statement definition = name.withText(".param " + name.text() + "=" + Numbers.format(value));
    define(definition);
    drawing.directives.add(definition);
    drawing.note(name.place(), Spelling.quote(name.text()) + " " + why + ", so it starts half way");
  }

  private void define(Statement line) {
    arithmetic.define(line).forEach(name -> written.put(Statement.fold(name), line.withText(name)));
  }

  private Optional<String> takeStep(String text) {
    Matcher step = STEP.matcher(text);
    if (!step.matches()) {
      return Optional.empty();
    }
    DoubleSummaryStatistics range =
        Stream.of(step.group(3).split("[ ,]+"))
            .limit(step.group(2) == null ? 2 : Long.MAX_VALUE)
            .mapToDouble(Numbers::parse)
            .summaryStatistics();
    if (range.getCount() == 0 || !Double.isFinite(range.getSum())) {
      return Optional.empty();
    }
    steps.put(step.group(1).toLowerCase(Locale.ROOT), range);
    return Optional.of(step.group(1));
  }

  /** Returns those of some formulas that follow a parameter, as functions of it. */
  private List<DoubleUnaryOperator> following(String name, double value, List<Statement> all) {
    return all.stream()
        .filter(line -> line.text().contains("{"))
        .map(line -> arithmetic.asFunctionOf(name, line))
        .filter(
            function ->
                DoubleStream.of(0, 1, value * 0.9)
                    .anyMatch(
                        x ->
                            Math.abs(function.applyAsDouble(x) - function.applyAsDouble(value))
                                > 0))
        .toList();
  }

  private void study(String name, List<Statement> resistances, List<Statement> wipers) {
    double value = arithmetic.numberOf(name);
    if (!(value >= 0 && value < 1e12)) {
      return;
    }
    List<DoubleUnaryOperator> tracks = new ArrayList<>(following(name, value, resistances));
    for (DoubleUnaryOperator wiper : following(name, value, wipers)) {
      tracks.addAll(List.of(wiper, x -> 1 - wiper.applyAsDouble(x)));
    }
    Statement where = Objects.requireNonNull(written.get(name));
    if (tracks.isEmpty()) {
      return;
    }
    if ((value == 0 || value == 1)
        && tracks.stream()
            .allMatch(
                track ->
                    track.applyAsDouble(0) == track.applyAsDouble(0.4)
                        && track.applyAsDouble(0.6) == track.applyAsDouble(1))) {
      drawing.describe(where.place(), ControlHint.Kind.SWITCH, where.text(), "Off", "On");
      drawing.note(where.place(), Spelling.quote(where.text()) + " is taken as a switch");
      return;
    }
    double[] range = range(name, value, tracks);
    if (range[0] < range[1]) {
      drawing.directives.removeIf(
          line -> line.text().matches("(?i)\\.step .*\\bparam +" + name + " .*"));
      drawing.describe(
          where.place(),
          ControlHint.Kind.KNOB,
          where.text(),
          Numbers.format(range[0]),
          Numbers.format(range[1]),
          "percent");
      drawing.note(
          where.place(),
          DrawnValues.lines(
                  "%s is taken as a knob from %s to %s",
                  Spelling.quote(where.text()), range[0], range[1])
              .get(0));
    }
  }

  /**
   * Two resistors that move against each other go until one vanishes. Otherwise only a step, or a
   * knob's name, tells a knob from a constant. The ends are equal if it is none.
   */
  private double[] range(String name, double value, List<DoubleUnaryOperator> tracks) {
    double unit = value > 0 ? value : 1;
    double high = Double.POSITIVE_INFINITY;
    boolean rises = false;
    boolean straight = true;
    for (DoubleUnaryOperator track : tracks) {
      double start = track.applyAsDouble(0.5 * unit);
      double slope = (track.applyAsDouble(0.9 * unit) - start) / (0.4 * unit);
      straight &=
          Math.abs(track.applyAsDouble(0.7 * unit) - start - 0.2 * unit * slope)
              < 1e-6 * Math.abs(slope * unit);
      rises |= slope > 0;
      high = slope < 0 ? Math.min(high, 0.5 * unit - start / slope) : high;
    }
    DoubleSummaryStatistics step = steps.get(name);
    boolean opposed = rises && Double.isFinite(high);
    if (straight
        && Double.isFinite(high)
        && (opposed || step != null || KNOB_NAME.matcher(name).matches())) {
      // The ohm that people add, so that neither vanishes, is no part of the travel.
      double rounded =
          new BigDecimal(high * (1 + 1e-9))
              .round(new MathContext(3, RoundingMode.DOWN))
              .doubleValue();
      return new double[] {0, Math.max(value, rounded)};
    }
    boolean share =
        value <= 1
            && tracks.stream()
                .allMatch(
                    track ->
                        track.applyAsDouble(0) >= 0
                            && track.applyAsDouble(1) >= 0
                            && Double.isFinite(track.applyAsDouble(0) + track.applyAsDouble(1)));
    if (step != null && !(share && step.getMax() <= 1)) {
      return new double[] {Math.min(value, step.getMin()), Math.max(value, step.getMax())};
    }
    // What makes several resistors grow together is more likely a track's whole resistance.
    boolean meant =
        opposed
            || step != null
            || (KNOB_NAME.matcher(name).matches() && (share || tracks.size() == 1));
    return new double[] {0, !meant ? 0 : share ? 1 : straight ? value : 0};
  }
}
