package dev.halfstep.asset;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Writes a stored circuit out for ngspice, in which what only LTspice reads is spelt out. */
public final class PlainSpice {
  private static final Pattern KEPT =
      Pattern.compile(
          "(?i)\\*"
              + " halfstep:.*|[^.*].*|\\.(?:model|subckt|ends|params?|func|global|ic|if|elseif|else|endif)\\b.*");
  private static final Pattern PARASITIC =
      Pattern.compile("(?i) (rser|rpar|cpar) *= *(\\{[^}]*}|\\S+)");

  private PlainSpice() {}

  /** Returns its netlist, with an operating point for its only analysis. */
  public static String of(Asset circuit) {
    List<String> lines = Drawings.text(circuit).lines().toList();
    List<String> all = new ArrayList<>(List.of(asTitle(lines.get(0))));
    lines.stream()
        .skip(1)
        .filter(KEPT.asMatchPredicate())
        .map(PlainSpice::respelt)
        .flatMap(PlainSpice::withParasitics)
        .forEach(all::add);
    if (all.stream().anyMatch(line -> line.contains("clamped("))) {
      all.add(1, ".func clamped(x,a,b) {max(min(x,a),min(max(x,a),b))}");
    }
    return String.join("\n", all) + "\n.op\n.end\n";
  }

  /** Even on the first line, ngspice obeys a dot command, {@code *#} and {@code *ng_script}. */
  private static String asTitle(String line) {
    return line.matches("(?s)\\p{Alnum}.*|\\*+( .*)?") ? line : "** " + line;
  }

  /** To ngspice, 4k7 is 4k, and a limit is a random number. */
  private static String respelt(String line) {
    return line.startsWith("*")
        ? line
        : line.replaceFirst("(?i)^([rcl]\\S* \\S+ \\S+ \\d+)(meg|[kmunp])(\\d+)", "$1.$3$2")
            .replaceAll("(?i)(?<![.\\w])if *\\(", "ternary_fcn(")
            .replaceAll("(?i)(?<![.\\w])(?<!\\.func )limit *\\(", "clamped(");
  }

  private static Stream<String> withParasitics(String line) {
    String[] words = PARASITIC.matcher(line).replaceAll("").split(" +", 4);
    if (!line.matches("(?i)[vcl].*") || words.length < 4 || !PARASITIC.matcher(line).find()) {
      return Stream.of(line);
    }
    List<String> lines = new ArrayList<>();
    String inner = words[2];
    for (MatchResult found :
        PARASITIC.matcher(line).results().filter(each -> !each.group(2).equals("0")).toList()) {
      boolean series = found.group(1).equalsIgnoreCase("rser");
      inner = series ? words[0] + "_inner" : inner;
      lines.add(
          String.join(
              " ",
              found.group(1) + "_" + words[0],
              series ? inner : words[1],
              words[2],
              found.group(2)));
    }
    return Stream.concat(
        Stream.of(String.join(" ", words[0], words[1], inner, words[3])), lines.stream());
  }
}
