package dev.halfstep.netlist.spice;

import dev.halfstep.spice.syntax.Cursor;
import dev.halfstep.spice.syntax.SpiceException;
import dev.halfstep.spice.syntax.Statement;
import java.util.List;
import java.util.regex.Pattern;

/**
 * What a voltage source's line says of it, as far as that can be made out. The input's line may
 * hold anything, since the audio takes its place.
 *
 * @param where the line
 * @param moves whether it has a waveform or {@code AC}
 * @param offset its constant value, or the middle of its sine
 * @param hertz its sine's frequency; infinite for {@code AC} alone or a recording, and otherwise 0
 */
record Signal(Statement where, boolean moves, double offset, double hertz) {
  static Signal of(Statement source, Scope scope) {
    Cursor line = source.rest();
    line.word();
    line.word();
    List<String> words = List.of(Statement.fold(line.copy().remainder()).split("[ (=,]", -1));
    boolean hasWave = words.stream().anyMatch(Waveforms.NAMES::contains);
    Cursor sine = line.copy();
    if (sine.take(Pattern.compile("(?i).*?\\bsine?\\b *+\\(?")) != null) {
      double offset = number(sine, scope, 0);
      number(sine, scope, 0);
      return new Signal(source, true, offset, number(sine, scope, Double.POSITIVE_INFINITY));
    }
    line.take(Pattern.compile("(?i).*?\\bdc\\b *+=?"));
    boolean audio =
        words.contains("wavefile") || words.contains("file") || (words.contains("ac") && !hasWave);
    return new Signal(
        source, audio || hasWave, number(line, scope, 0), audio ? Double.POSITIVE_INFINITY : 0);
  }

  private static double number(Cursor line, Scope scope, double otherwise) {
    try {
      return scope.assembly.builder.asWritten(Evaluator.setting(line, scope));
    } catch (SpiceException none) {
      return otherwise;
    }
  }

  boolean isBattery() {
    return !moves && offset != 0;
  }
}
