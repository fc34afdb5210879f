package dev.halfstep.schematic.spice;

import dev.halfstep.schematic.drawing.Net;
import dev.halfstep.schematic.drawing.Nets;
import dev.halfstep.schematic.drawing.PartKind;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The nets that may carry the signal, and how much each looks like a port. */
final class SignalNets {
  /** An output is among so many nets from the right. */
  private static final int MOST_OUTPUTS = 48;

  private static final String AFFIX = "(?:v|audio|sig|signal|guitar|gtr|fx|jack|j)?[ _-]?";

  static final String IN = "in(?:put)?|entrada|eingang";

  static final String OUT = "out(?:put)?|salida|ausgang";

  /** Those that may carry the signal, from left to right. */
  final List<Net> signals;

  private final WiredDrawing circuit;
  private final Nets nets;

  SignalNets(WiredDrawing circuit, Set<Net> rails) {
    this.circuit = circuit;
    nets = circuit.nets;
    signals =
        nets.all().stream()
            .filter(
                net ->
                    !net.isGround()
                        && !rails.contains(net)
                        && net.symbols().anyMatch(each -> each.kind() != PartKind.CONNECTOR))
            .sorted(Comparator.comparingLong(SignalNets::rightEdge))
            .toList();
  }

  /** Later sheets count as further right. */
  private static long rightEdge(Net net) {
    return net.terminals.stream()
        .flatMap(each -> each.symbol().pin(each.role()).stream())
        .mapToLong(point -> ((long) point.sheet() << 32) + point.x())
        .max()
        .orElse(0);
  }

  private static int score(String name, String words) {
    if (name.matches("(?i)/?" + AFFIX + "(?:" + words + ")(?:[ _-]?(?:jack|1))?")) {
      return name.matches("(?i)/?v?_?(?:" + words + ")") ? 5 : 4;
    }
    return name.matches("(?i)(?:.*[^a-z])?v?(?:" + words + ")(?:[^a-z].*)?")
            && !name.matches("(?i).*(?:led|pwr|power|dc|cv|lfo|adc|gnd).*")
        ? 1
        : 0;
  }

  /**
   * Returns how surely a net's names say that it is a port. A connector's counts for more than a
   * label.
   */
  int score(Net net, String words) {
    ToIntFunction<String> one = name -> score(name, words);
    int best =
        IntStream.concat(
                net.names.stream().mapToInt(one).map(each -> 2 * each),
                circuit.connectorNames(net).mapToInt(one).map(each -> 3 * each))
            .max()
            .orElse(0);
    return best > 0 && net.touches(PartKind.CONNECTOR, "T")
        ? best + 10
        : best > 0 && net.touches(PartKind.CONNECTOR) ? best + 1 : best;
  }

  /** Returns those that share the best score. With none, the one of two jacks that is on a side. */
  List<Net> named(String words, int side) {
    int best = signals.stream().mapToInt(net -> score(net, words)).max().orElse(0);
    List<Net> tips = signals.stream().filter(net -> net.touches(PartKind.CONNECTOR, "T")).toList();
    List<Net> plugs =
        tips.size() == 2
            ? tips
            : signals.stream()
                .filter(net -> circuit.connectorNames(net).findAny().isPresent())
                .toList();
    if (tips.size() == 2
        && tips.stream().allMatch(tip -> score(tip, words) == 0)
        && score(tips.get(side), side == 0 ? OUT : IN) == 0) {
      return List.of(tips.get(side));
    }
    return best > 0
        ? signals.stream().filter(net -> score(net, words) == best).toList()
        : plugs.size() == 2 ? List.of(plugs.get(side)) : List.of();
  }

  /**
   * Returns the net that looks most like an output: one that no direct current reaches and that
   * feeds no further stage. Of several, it is the one furthest right, or furthest from the input.
   */
  Optional<Net> lastStage(Net input, List<Net> rightFirst, List<Net> named) {

    Function<Net.Terminal, Stream<Net>> anyPart =
        terminal ->
            nets.of(terminal.symbol()).stream()
                .filter(
                    net -> signals.contains(net) && terminal.symbol().kind() != PartKind.CONNECTOR);
    Map<Net, Integer> steps = WiredDrawing.reach(input, Integer.MAX_VALUE, anyPart);
    Predicate<Net> blocked =
        net ->
            WiredDrawing.reach(
                    net,
                    6,
                    terminal ->
                        List.of(PartKind.RESISTOR, PartKind.POTENTIOMETER, PartKind.SWITCH)
                                .contains(terminal.symbol().kind())
                            ? nets.of(terminal.symbol()).stream()
                            : Stream.empty())
                .keySet()
                .stream()
                .allMatch(
                    each ->
                        signals.contains(each)
                            && each.symbols().noneMatch(part -> part.kind().amplifies()));
    List<Net> reached = rightFirst.stream().filter(steps::containsKey).limit(MOST_OUTPUTS).toList();
    List<Net> last = reached.stream().limit(4).filter(blocked).toList();
    if (last.isEmpty() && named.size() == 1) {
      return Optional.of(named.get(0));
    }
    if (named.size() > 1 && named.stream().filter(blocked).count() > 1) {
      return Optional.empty();
    }
    return last.stream()
        .min(
            Comparator.comparing((Net net) -> !named.contains(net))
                .thenComparing(net -> -steps.getOrDefault(net, 0)))
        .or(() -> reached.stream().findFirst());
  }
}
