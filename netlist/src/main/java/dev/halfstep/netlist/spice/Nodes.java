package dev.halfstep.netlist.spice;

import dev.halfstep.netlist.algebra.Expr;
import dev.halfstep.netlist.network.NetworkBuilder;
import dev.halfstep.netlist.network.UnknownPair;
import dev.halfstep.spice.syntax.Diagnostics;
import dev.halfstep.spice.syntax.Statement;
import dev.halfstep.support.Spelling;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A circuit's nodes by name, and what is connected to them. */
final class Nodes {
  /**
   * What ties a floating node to ground. A group of them needs more, to stand out from rounding.
   */
  private static final double TIE_OHMS = 1e12;

  private static final double GROUP_TIE_OHMS = 1e9;

  /** The names that LTspice and KiCad give to a pin that is left open. */
  private static final Pattern LEFT_OPEN = Pattern.compile("(?i)nc(?:[_-].*|\\d*)|unconnected-.*");

  /** A node, and where it was first named. */
  static final class Node {
    final int index;
    final String name;
    final Statement where;
    private int pins;
    private boolean read;

    private Node(int index, String name, Statement where) {
      this.index = index;
      this.name = name;
      this.where = where;
    }

    private boolean isOuter() {
      return !name.matches("(?i)x.*\\..*");
    }
  }

  private final NetworkBuilder builder;
  private final Map<String, Node> byName = new LinkedHashMap<>();

  Nodes(NetworkBuilder builder) {
    this.builder = builder;
  }

  static boolean isGround(String name) {
    return name.equals("0") || name.equalsIgnoreCase("gnd");
  }

  /** Returns a node's index, for a part's pin or else for what only reads its voltage. */
  int index(String name, Statement where, boolean isPin) {
    if (isGround(name)) {
      return UnknownPair.GROUND;
    }
    Node node =
        byName.computeIfAbsent(
            Statement.fold(name), key -> new Node(builder.unknown(name), name, where));
    node.pins += isPin ? 1 : 0;
    node.read |= !isPin;
    return node.index;
  }

  /** Returns the node with a name, with or without KiCad's leading slash. */
  Optional<Node> named(String name) {
    String folded = Statement.fold(name);
    return Stream.of(folded, "/" + folded).map(byName::get).filter(Objects::nonNull).findFirst();
  }

  /** Returns the index of the same, or of ground. */
  Optional<Integer> find(String name) {
    return isGround(name) ? Optional.of(UnknownPair.GROUND) : named(name).map(node -> node.index);
  }

  /** Returns the names of those outside all subcircuits. */
  List<String> outer() {
    return byName.values().stream().filter(Node::isOuter).map(node -> node.name).toList();
  }

  /**
   * Ties each floating node to ground, and names it and those with one pin. All parts must be
   * there.
   */
  void finish(Diagnostics diagnostics) {
    for (Node node : byName.values()) {
      String name = "node " + Spelling.quote(node.name);
      boolean meant = LEFT_OPEN.matcher(node.name).matches();
      boolean floats = !builder.isGrounded(node.index);
      if (floats && node.pins == 0) {
        diagnostics.add(node.where.fault("no part is connected to " + name + "; check its name"));
      } else if (floats && builder.isFed(node.index)) {
        diagnostics.add(
            node.where.fault(
                name
                    + " floats, so the current into it has nowhere to go; check its name, or add a"
                    + " resistor"));
      } else if (floats) {
        builder.resistor(
            node.index,
            UnknownPair.GROUND,
            Expr.of(builder.isAlone(node.index) ? TIE_OHMS : GROUP_TIE_OHMS));
      }
      if (!meant && hasOnePin(node)) {
        diagnostics.warn(node.where, name + " has only one pin; check its name");
      } else if (!meant && floats) {
        diagnostics.warn(
            node.where,
            name
                + " floats: no direct current can reach ground from it, so it is taken to rest at 0"
                + " V");
      }
    }
  }

  /** One end of a potentiometer is often left open. */
  private static boolean hasOnePin(Node node) {
    return node.pins == 1 && !node.read && node.isOuter() && !node.where.keyword().startsWith("a");
  }
}
