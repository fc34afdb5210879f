package dev.halfstep.spice.document;

import dev.halfstep.spice.syntax.Statement;
import java.util.List;
import java.util.regex.Pattern;

/** Whose rules a netlist's powers follow. They differ only where the base is negative. */
public enum Dialect {
  /** Bare ngspice: {@code pwr} keeps the sign, and the other powers drop it. */
  NGSPICE,
  /** LTspice, PSpice and KiCad: {@code pwr} drops the sign, and a whole power is the true one. */
  LTSPICE,
  /**
   * Nothing in the file decides. It is read as ngspice would, with a warning where that matters.
   */
  UNDECIDED;

  /** What bare ngspice neither writes nor reads, and PSpice's way to write a formula. */
  private static final Pattern OF_LTSPICE =
      Pattern.compile(
          "(?i)^\\.backanno\\b|^[eg]\\S*+ .* value *+[={]|\\b(?:pwrs|stp) *+[({]"
              + "|^\\.model .*\\b(?:ako *+:|lpnp\\b|[vi]switch\\b|vfwd *+=)");

  private static final Pattern TITLE_OF_LTSPICE = Pattern.compile("(?i)KiCad schematic|\\.asc\"?$");

  /** Returns the one that a circuit's own text points to. */
  static Dialect of(Statement heading, List<Statement> statements) {
    return TITLE_OF_LTSPICE.matcher(heading.text()).find()
            || statements.stream().anyMatch(line -> OF_LTSPICE.matcher(line.text()).find())
        ? LTSPICE
        : UNDECIDED;
  }
}
