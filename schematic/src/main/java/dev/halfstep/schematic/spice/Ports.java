package dev.halfstep.schematic.spice;

import dev.halfstep.schematic.drawing.Component;
import dev.halfstep.schematic.drawing.Drawing;
import dev.halfstep.schematic.drawing.DrawingException;
import dev.halfstep.schematic.drawing.Net;
import dev.halfstep.schematic.drawing.Nets;
import dev.halfstep.schematic.drawing.PartKind;
import dev.halfstep.schematic.drawing.Symbol;
import dev.halfstep.spice.document.Option;
import dev.halfstep.support.Spelling;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds where the sound goes in and where it comes out. */
final class Ports {
  private static final int MOST_CANDIDATES = 12;
  private static final double LOWEST_HERTZ = 20;

  /**
   * The source that the audio replaces, or else the net that it feeds. With neither, there is an
   * error.
   */
  @Nullable Symbol source;

  @Nullable Net input;

  /** The speakers that are heard together, or else the net. */
  List<Symbol> speakers = List.of();

  @Nullable Net output;

  private final WiredDrawing circuit;
  private final Drawing drawing;
  private final Nets nets;
  private final SignalNets signalNets;

  Ports(WiredDrawing circuit, Set<Net> rails) {
    this.circuit = circuit;
    drawing = circuit.drawing;
    nets = circuit.nets;
    signalNets = new SignalNets(circuit, rails);
    drawing.attempt(drawing.place, this::findInput);
    drawing.attempt(drawing.place, this::findOutput);
  }

  static String some(Stream<String> names) {
    return names
        .distinct()
        .limit(MOST_CANDIDATES)
        .map(Spelling::quote)
        .collect(Collectors.joining(", "));
  }

  private static double hertz(Symbol symbol) {
    return symbol.device() instanceof Component.Source own ? own.hertz() : Double.POSITIVE_INFINITY;
  }

  private void findInput() {
    List<Symbol> sources =
        Stream.concat(
                circuit.all(Component.Input.class).stream(),
                circuit.all(Component.Source.class).stream())
            .toList();
    List<Symbol> idle =
        sources.stream()
            .filter(
                each ->
                    !(each.device() instanceof Component.Source own)
                        || own.hertz() > 0
                        || own.volts() == 0)
            .toList();
    List<Net> named = signalNets.named(SignalNets.IN, 0);
    List<String> candidates =
        Stream.concat(
                idle.stream().map(Symbol::reference),
                Stream.concat(
                        named.stream(),
                        likely(signalNets.signals.stream())
                            .filter(net -> !net.touches(PartKind.SOURCE)))
                    .map(nets::title))
            .distinct()
            .limit(MOST_CANDIDATES)
            .toList();
    String chosen = circuit.choices.input();
    if (chosen.isEmpty()) {
      inferInput(idle, named);
    } else {
      source =
          sources.stream()
              .filter(each -> each.reference().equalsIgnoreCase(chosen))
              .findFirst()
              .orElse(null);
      input =
          source == null ? circuit.net(chosen).filter(net -> !net.isGround()).orElse(null) : null;
    }
    Net net = input;
    source =
        net == null
            ? source
            : idle.stream()
                .filter(each -> nets.at(each.pin(0)).equals(net))
                .findFirst()
                .orElse(null);
    input = source == null ? net : nets.at(source.pin(0));
    String name = source != null ? source.reference() : net != null ? nets.title(net) : "";
    settle(
        "Input",
        chosen,
        name,
        candidates,
        source != null
            && source.device() instanceof Component.Input
            && sources.stream().filter(each -> each.device() instanceof Component.Input).count()
                == 1);
  }

  /** The first of these that finds any decides, if it finds one alone. */
  private void inferInput(List<Symbol> idle, List<Net> named) {
    Predicate<Symbol> called =
        each ->
            each.reference().matches("(?i)v_?(?:in|input|sig|signal|guitar|audio)")
                || named.contains(nets.at(each.pin(0)));
    Predicate<Symbol> audible = each -> hertz(each) >= LOWEST_HERTZ;
    List<Symbol> found =
        Stream.<Predicate<Symbol>>of(
                each -> each.device() instanceof Component.Input,
                called.and(audible),
                audible,
                called,
                each -> named.isEmpty())
            .map(test -> idle.stream().filter(test).toList())
            .filter(each -> !each.isEmpty())
            .findFirst()
            .orElse(List.of());
    source =
        found.size() == 1 || (!found.isEmpty() && found.get(0).device() instanceof Component.Input)
            ? found.get(0)
            : null;
    input = found.isEmpty() && named.size() == 1 ? named.get(0) : null;
  }

  /** Puts first the nets that have a name or a connector, or that end in the open. */
  private static Stream<Net> likely(Stream<Net> nets) {
    return nets.sorted(
        Comparator.comparing(
            net ->
                net.names.isEmpty()
                    && !net.touches(PartKind.CONNECTOR)
                    && net.terminals.size() > 1));
  }

  private void findOutput() {
    List<Symbol> marked = circuit.all(Component.Speaker.class);
    List<Net> named =
        signalNets.named(SignalNets.OUT, 1).stream().filter(net -> !net.equals(input)).toList();
    List<Net> rightFirst = new ArrayList<>(signalNets.signals);
    Collections.reverse(rightFirst);
    rightFirst.remove(input);
    String chosen = circuit.choices.output();
    speakers =
        marked.stream()
            .filter(each -> chosen.isEmpty() || each.reference().equalsIgnoreCase(chosen))
            .toList();
    if (!speakers.isEmpty()) {
      output = nets.at(speakers.get(0).pin(0));
    } else if (!chosen.isEmpty()) {
      output = circuit.net(chosen).filter(net -> !net.isGround()).orElse(null);
    } else {
      // What is merely called "filter out" may be any stage's.
      boolean vague =
          named.isEmpty()
              || (signalNets.score(named.get(0), SignalNets.OUT) < 4
                  && !named.get(0).touches(PartKind.CONNECTOR));
      output =
          vague
              ? Optional.ofNullable(input)
                  .flatMap(start -> signalNets.lastStage(start, rightFirst, named))
                  .orElse(null)
              : named.size() == 1 ? named.get(0) : null;
    }
    String name =
        !speakers.isEmpty()
            ? speakers.stream().map(Symbol::reference).collect(Collectors.joining(" + "))
            : output != null ? nets.title(output) : "";
    List<String> candidates =
        Stream.concat(
                marked.stream().map(Symbol::reference),
                Stream.of(
                        Stream.ofNullable(speakers.isEmpty() ? output : null),
                        named.stream(),
                        likely(rightFirst.stream()))
                    .flatMap(each -> each)
                    .map(nets::title))
            .distinct()
            .limit(MOST_CANDIDATES)
            .toList();
    settle("Output", chosen, name, candidates, speakers.size() == 1);
  }

  /** Offers the candidates, and says what was taken, or that nothing could be. */
  private void settle(
      String group, String chosen, String taken, List<String> candidates, boolean marked) {
    String port = group.toLowerCase(Locale.ROOT);
    candidates.forEach(
        each ->
            circuit.options.add(new Option(group, each, port + "=" + each, each.equals(taken))));
    String how =
        candidates.isEmpty()
            ? "draw one"
            : "use --circuit-" + port + " NAME with one of " + some(candidates.stream());
    if (taken.isEmpty() && (input != null || port.equals("input") || !chosen.isEmpty())) {
      throw new DrawingException(
          (chosen.isEmpty()
                  ? "the " + port + " is unclear"
                  : "there is no " + Spelling.quote(chosen) + " for the " + port)
              + "; "
              + how);
    }
    if (chosen.isEmpty() && !marked && !taken.isEmpty()) {
      drawing.note(
          drawing.place, Spelling.quote(taken) + " is taken as the " + port, port + "=NAME");
    }
  }
}
