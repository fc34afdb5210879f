package dev.halfstep.schematic.figure;

import dev.halfstep.spice.document.Figure;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A figure as lines, circles and texts, which a window and a file can both draw. */
public final class Sketch {
  /** The height of a text's letters, and the margin around it all. */
  public static final double TEXT_SIZE = 10;

  private static final double MARGIN = 70;

  /** What something is, which gives it its colour. */
  public enum Ink {
    WIRE,
    PART,
    NAME,
    VOLTS
  }

  /** A point. */
  public record At(double x, double y) {
    At plus(At way, double times) {
      return new At(x + way.x * times, y + way.y * times);
    }

    /** Returns the direction to another, of length 1. */
    At towards(At other) {
      double length = distance(other);
      return length == 0 ? new At(0, 1) : new At((other.x - x) / length, (other.y - y) / length);
    }

    double distance(At other) {
      return Math.hypot(other.x - x, other.y - y);
    }

    /** Returns how far it is along a direction from another. */
    double along(At way, At from) {
      return (x - from.x) * way.x + (y - from.y) * way.y;
    }

    At across() {
      return new At(-y, x);
    }

    At between(At other) {
      return new At((x + other.x) / 2, (y + other.y) / 2);
    }
  }

  /** A line through some points. A wire has its node. */
  public record Stroke(Ink ink, String node, List<At> points) {}

  /** A text, by the left end of its baseline. */
  public record Text(Ink ink, String text, At at) {}

  public final List<Stroke> strokes = new ArrayList<>();
  public final List<Text> texts = new ArrayList<>();

  /** Its corners. */
  public final At least;

  public final At most;

  private final Map<At, List<Figure.Item>> meetings = new HashMap<>();

  /** Lays a figure out, with the volts of some nodes by their names. */
  public Sketch(Figure figure, Map<String, Double> volts) {
    figure
        .items()
        .forEach(
            item ->
                item.ends()
                    .forEach(
                        end ->
                            meetings.computeIfAbsent(at(end), key -> new ArrayList<>()).add(item)));
    Symbols symbols = new Symbols(this);
    for (Figure.Item item : figure.items()) {
      At first = at(item.ends().get(0));
      switch (item.kind()) {
        case Figure.WIRE ->
            strokes.add(
                new Stroke(
                    Ink.WIRE,
                    item.ends().get(0).node(),
                    item.ends().stream().map(Sketch::at).toList()));
        case Figure.TEE -> circle(Ink.WIRE, first, 1.2);
        case Figure.GROUND -> symbols.ground(first, away(first));
        case Figure.LABEL ->
            texts.add(
                new Text(
                    Ink.NAME,
                    item.name(),
                    new At(
                        first.x + (away(first).x < 0 ? -width(item.name()) - 3 : 3),
                        first.y + (away(first).y > 0 ? TEXT_SIZE : -3))));
        default -> symbols.draw(item);
      }
    }
    meetings.forEach(
        (point, items) -> {
          if (items.stream().filter(item -> !item.kind().equals(Figure.LABEL)).count() > 2) {
            circle(Ink.WIRE, point, 1.2);
          }
        });
    addVolts(figure, volts);
    DoubleSummaryStatistics xs = meetings.keySet().stream().mapToDouble(At::x).summaryStatistics();
    DoubleSummaryStatistics ys = meetings.keySet().stream().mapToDouble(At::y).summaryStatistics();
    least =
        meetings.isEmpty() ? new At(0, 0) : new At(xs.getMin() - MARGIN, ys.getMin() - MARGIN / 2);
    most =
        meetings.isEmpty()
            ? new At(MARGIN, MARGIN)
            : new At(xs.getMax() + MARGIN, ys.getMax() + MARGIN / 2);
  }

  static At at(Figure.End end) {
    return new At(end.x(), end.y());
  }

  /** Returns about how wide a text is. */
  static double width(String text) {
    return 0.58 * TEXT_SIZE * text.length();
  }

  /** Returns the direction in which a lone wire ends at a point, or else down. */
  private At away(At point) {
    List<Figure.Item> wires =
        meetings.getOrDefault(point, List.of()).stream()
            .filter(item -> item.kind().equals(Figure.WIRE))
            .toList();
    return wires.size() == 1
        ? at(wires.get(0).ends().get(0))
            .between(at(wires.get(0).ends().get(wires.get(0).ends().size() - 1)))
            .towards(point)
        : new At(0, 1);
  }

  /**
   * Each goes beside that wire of its node where it covers the least other text, or else beside a
   * pin.
   */
  private void addVolts(Figure figure, Map<String, Double> volts) {
    Map<String, List<At>> places = new LinkedHashMap<>();
    figure.items().stream()
        .sorted(
            Comparator.comparingDouble(
                item ->
                    item.kind().equals(Figure.WIRE)
                        ? -at(item.ends().get(0))
                            .distance(at(item.ends().get(item.ends().size() - 1)))
                        : 0))
        .forEach(
            item ->
                item.ends()
                    .forEach(
                        end ->
                            places
                                .computeIfAbsent(end.node(), key -> new ArrayList<>())
                                .add(
                                    item.kind().equals(Figure.WIRE)
                                        ? at(end)
                                            .between(
                                                at(item.ends().get(0))
                                                    .between(
                                                        at(
                                                            item.ends()
                                                                .get(item.ends().size() - 1))))
                                        : at(end))));
    places.forEach(
        (node, points) -> {
          Double value = volts.get(node);
          if (value != null) {
            String text =
                (Math.abs(value) < 5e-4
                        ? "0"
                        : new BigDecimal(value)
                            .round(new MathContext(3))
                            .setScale(
                                Math.abs(value) < 1
                                    ? 3
                                    : Math.abs(value) < 10 ? 2 : Math.abs(value) < 100 ? 1 : 0,
                                RoundingMode.HALF_EVEN)
                            .toPlainString())
                    + " V";
            points.stream()
                .limit(4)
                .flatMap(
                    point ->
                        DoubleStream.of(-3, TEXT_SIZE, -8, 2 * TEXT_SIZE - 4)
                            .boxed()
                            .flatMap(
                                down ->
                                    DoubleStream.of(2, -2 - width(text), -width(text) / 2)
                                        .mapToObj(
                                            right -> new At(point.x + right, point.y + down))))
                .map(point -> new Text(Ink.VOLTS, text, point))
                .min(Comparator.comparingLong(this::clashes))
                .ifPresent(texts::add);
          }
        });
  }

  private long clashes(Text text) {
    At middle = text.at.plus(new At(1, 0), width(text.text) / 2);
    return 3
            * texts.stream()
                .filter(
                    other ->
                        Math.abs(other.at.y - text.at.y) < TEXT_SIZE
                            && other.at.x < text.at.x + width(text.text)
                            && text.at.x < other.at.x + width(other.text))
                .count()
        + strokes.stream()
            .filter(
                stroke ->
                    stroke.ink == Ink.PART
                        && stroke.points.stream()
                            .anyMatch(
                                point ->
                                    Math.abs(point.x - middle.x) < width(text.text) / 2
                                        && Math.abs(point.y - middle.y + TEXT_SIZE / 2)
                                            < TEXT_SIZE / 2))
            .count();
  }

  void line(At... points) {
    strokes.add(new Stroke(Ink.PART, "", List.of(points)));
  }

  void circle(Ink ink, At centre, double radius) {
    int corners = radius < 4 ? 8 : 28;
    strokes.add(
        new Stroke(
            ink,
            "",
            IntStream.rangeClosed(0, corners)
                .mapToObj(
                    i ->
                        centre.plus(
                            new At(
                                Math.cos(2 * Math.PI * i / corners),
                                Math.sin(2 * Math.PI * i / corners)),
                            radius))
                .toList()));
  }

  /** Returns the node of the wire or the pin that is nearest to a point, within a distance. */
  public Optional<String> nodeAt(At point, double reach) {
    ToDoubleFunction<Stroke> distance =
        stroke -> {
          At from = stroke.points.get(0);
          At to = stroke.points.get(stroke.points.size() - 1);
          return point.distance(
              from.plus(
                  from.towards(to),
                  Math.max(0, Math.min(from.distance(to), point.along(from.towards(to), from)))));
        };
    Stream<Stroke> pins =
        meetings.values().stream()
            .flatMap(List::stream)
            .flatMap(item -> item.ends().stream())
            .map(end -> new Stroke(Ink.WIRE, end.node(), List.of(at(end))));
    return Stream.concat(strokes.stream(), pins)
        .filter(stroke -> !stroke.node.isEmpty() && distance.applyAsDouble(stroke) <= reach)
        .min(Comparator.comparingDouble(distance))
        .map(Stroke::node);
  }
}
