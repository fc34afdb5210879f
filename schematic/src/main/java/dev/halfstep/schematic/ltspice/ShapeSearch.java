package dev.halfstep.schematic.ltspice;

import dev.halfstep.schematic.drawing.Drawing;
import dev.halfstep.schematic.drawing.DrawingException;
import dev.halfstep.schematic.drawing.DrawingFiles;
import dev.halfstep.schematic.drawing.Point;
import dev.halfstep.schematic.parts.PartsLibrary;
import dev.halfstep.spice.syntax.Place;
import dev.halfstep.support.NearbyFiles;
import dev.halfstep.support.Spelling;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;

/**
 * Finds the shape of a symbol: the user's own, LTspice's, or else the one whose pins meet the
 * wires.
 */
final class ShapeSearch {
  /** Each goes through some folders. Further symbols must lie beside the drawing. */
  private static final int MOST_SEARCHES = 40;

  private final Path file;
  private final DrawingFiles files;
  private final Drawing drawing;
  private final Map<String, Optional<Shape>> own = new HashMap<>();
  private final Set<Point> ends = new HashSet<>();
  private final Set<String> told = new HashSet<>();
  private int searches;

  /** The wires and the labels must have been read. */
  ShapeSearch(Path file, DrawingFiles files, Drawing drawing) {
    this.file = file;
    this.files = files;
    this.drawing = drawing;
    drawing.wires.forEach(wire -> ends.addAll(List.of(wire.from(), wire.to())));
    drawing.labels.forEach(label -> ends.add(label.at()));
  }

  /** Returns a symbol's name without its folder. */
  static String nameOf(AscReader.Instance instance) {
    return instance.path().substring(instance.path().lastIndexOf('/') + 1);
  }

  /** Returns whether it is one of the op-amps that come with LTspice. */
  static boolean isOfCatalogue(AscReader.Instance instance) {
    return instance.path().matches("(?i)opamps/(?:AD|LT|OP|MAX|RH).*");
  }

  /** Returns a symbol's shape, if the user has it or it comes with LTspice. */
  Optional<Shape> known(AscReader.Instance instance) {
    Optional<Shape> standard = StandardShapes.named(nameOf(instance));
    return own.computeIfAbsent(
            instance.path(),
            path ->
                locate(path + ".asy", nameOf(instance) + ".asy", standard.isEmpty())
                    .map(files::read)
                    .map(Shape::parse))
        .or(() -> standard);
  }

  /** Only a file beside the drawing takes the place of a standard symbol. */
  private Optional<Path> locate(String path, String name, boolean widely) {
    return Stream.of(DrawingFiles.beside(file, path), DrawingFiles.beside(file, name))
        .filter(Files::isRegularFile)
        .findFirst()
        .or(
            () ->
                widely && searches++ < MOST_SEARCHES
                    ? NearbyFiles.find(file, name)
                    : Optional.empty());
  }

  /** Returns the one shape of its kind that fits the wires, and says so. */
  Shape guess(AscReader.Instance instance, Place place) {
    String name = nameOf(instance);
    ToLongFunction<Shape> loose =
        shape ->
            shape.pins().stream()
                .filter(
                    pin -> !ends.contains(instance.placement().apply(pin.at().x(), pin.at().y())))
                .count();
    List<Shape> shapes =
        StandardShapes.candidates(instance.path(), name).stream()
            .sorted(Comparator.comparingLong(loose))
            .toList();
    long least = shapes.isEmpty() ? 0 : loose.applyAsLong(shapes.get(0));
    if (shapes.isEmpty()
        || least > Math.max(1, shapes.get(0).pins().size() / 4)
        || (shapes.size() > 1 && loose.applyAsLong(shapes.get(1)) == least)) {
      throw new DrawingException(
          PartsLibrary.refusal(name)
              .orElse(
                  "the pins of the symbol "
                      + Spelling.quote(name)
                      + " are not known; put "
                      + Spelling.quote(name + ".asy")
                      + " beside the drawing"));
    }
    if ((least > 0 || !isOfCatalogue(instance)) && told.add(name)) {
      drawing.note(
          place,
          Spelling.quote(name + ".asy")
              + " is not here, so it is given the usual pins that meet the wires");
    }
    return shapes.get(0);
  }
}
