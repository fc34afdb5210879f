package dev.halfstep.asset;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.halfstep.netlist.kernel.LoadedCircuit;
import dev.halfstep.schematic.figure.Figure;
import dev.halfstep.support.Spelling;
import dev.halfstep.support.UserException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What a stored circuit keeps of the drawing that it was made from, and the taps on its nodes. */
public final class Drawings {
  private static final String NOTE = "*! ";

  /** The source and the node that a tap adds. */
  private static final String TAP = "halfstep_tap";

  private static final Pattern TAP_LINES =
      Pattern.compile(
          "(?m)^\\* halfstep: output=" + TAP + "\nE" + TAP + " " + TAP + " 0 (\\S+) .*\n");

  private Drawings() {}

  /** Returns the comments that follow the SPICE. */
  static String comments(Figure figure, List<String> warnings) {
    return warnings.stream()
            .map(warning -> NOTE + brief(warning) + "\n")
            .collect(Collectors.joining())
        + figure.encode();
  }

  /** Returns a warning without its file, and without the flag that the panel has no use for. */
  static String brief(String warning) {
    return Spelling.printable(
        warning.replaceFirst("^.*?:\\d+: ", "").replaceFirst("; to change that, use --.*", ""));
  }

  static String text(Asset circuit) {
    return UTF_8.decode(circuit.content()).toString();
  }

  /** Returns whether it was made from one. */
  public static boolean isOne(Asset circuit) {
    return circuit.isRead() && text(circuit).contains("\n" + Figure.MARK);
  }

  /** Returns its picture, which is empty for a netlist. */
  public static Figure figure(Asset circuit) {
    return Figure.decode(text(circuit));
  }

  /** Returns what was assumed when its drawing was read. */
  public static List<String> notes(Asset circuit) {
    return text(circuit)
        .lines()
        .filter(line -> line.startsWith(NOTE))
        .limit(100)
        .map(line -> Spelling.printable(line.substring(NOTE.length())))
        .toList();
  }

  /** Returns the volts at rest of each node, with the controls at some positions. */
  public static Map<String, Double> volts(Asset circuit, double[] positions) {
    LoadedCircuit loaded = Circuits.decode(circuit);
    double[] unknowns = loaded.operatingPoint(positions, 0).unknowns();
    List<String> names = loaded.network().unknowns();
    Map<String, Double> volts = new HashMap<>();
    IntStream.range(0, names.size()).forEach(i -> volts.put(names.get(i), unknowns[i]));
    return volts;
  }

  /** Returns it with a node of its picture for its output, turned down by a factor. */
  public static Asset tapped(Asset circuit, String node, double gain) {
    if (!node.matches("\\w+")) {
      throw new UserException("there is no node %s", Spelling.quote(node));
    }
    return withText(
        circuit,
        text(untapped(circuit))
            + "* halfstep: output="
            + TAP
            + "\nE"
            + TAP
            + " "
            + TAP
            + " 0 "
            + node
            + " 0 "
            + gain
            + "\n");
  }

  /** Returns it with its own output. */
  public static Asset untapped(Asset circuit) {
    return withText(circuit, TAP_LINES.matcher(text(circuit)).replaceAll(""));
  }

  /** Returns the node that is heard in place of its output, if any is. */
  public static Optional<String> tap(Asset circuit) {
    return TAP_LINES.matcher(text(circuit)).results().map(found -> found.group(1)).findFirst();
  }

  private static Asset withText(Asset circuit, String text) {
    return circuit.withContent(text.getBytes(UTF_8));
  }
}
