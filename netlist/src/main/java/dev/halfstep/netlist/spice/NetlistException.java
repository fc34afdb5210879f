package dev.halfstep.netlist.spice;

import dev.halfstep.support.Spelling;
import java.util.List;
import java.util.stream.Collectors;

/** A mistake in a netlist, whose message begins with its file and line. */
final class NetlistException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  /** Whether reading cannot go on, as when a limit is passed. */
  final boolean fatal;

  NetlistException(String message) {
    this(message, false);
  }

  NetlistException(String message, boolean fatal) {
    super(message);
    this.fatal = fatal;
  }

  /** Returns text from a netlist in quotes, cut short and without control characters. */
  static String quote(String text) {
    return Spelling.quote(text);
  }

  /** Returns the first few of some names. */
  static String some(List<String> names) {
    return names.stream().limit(12).map(NetlistException::quote).collect(Collectors.joining(", "))
        + (names.size() > 12 ? " and more" : "");
  }
}
