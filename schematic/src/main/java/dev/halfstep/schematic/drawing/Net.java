package dev.halfstep.schematic.drawing;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** All that some wires and labels join. */
public final class Net {
  /** A pin of a part. */
  public record Terminal(Symbol symbol, String role) {}

  /** Its labels' names. */
  public final Set<String> names = new LinkedHashSet<>();

  public final List<Terminal> terminals = new ArrayList<>();

  boolean ground;
  String node = "";

  Net() {}

  public boolean isGround() {
    return ground;
  }

  /** Makes it so. */
  public void tieToGround() {
    ground = true;
  }

  /** Returns its name in SPICE. */
  public String node() {
    return ground ? "0" : node;
  }

  /** Returns the parts on it. */
  public Stream<Symbol> symbols() {
    return terminals.stream().map(Terminal::symbol).distinct();
  }

  /** Returns whether a pin of a kind of part is on it. */
  public boolean touches(PartKind kind) {
    return symbols().anyMatch(symbol -> symbol.kind() == kind);
  }

  /** Returns whether the pin with a role, of a kind of part, is on this net. */
  public boolean touches(PartKind kind, String role) {
    return terminals.stream()
        .anyMatch(each -> each.symbol().kind() == kind && each.role().equals(role));
  }
}
