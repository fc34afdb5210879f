package dev.halfstep.netlist.spice;

import dev.halfstep.netlist.network.Network;
import java.util.List;
import java.util.stream.Stream;

/**
 * A netlist that has been read.
 *
 * @param title its first line
 * @param network its equations
 * @param input the name of the source that the audio takes the place of, or of the node that it
 *     feeds
 * @param inputOffset the constant voltage that the netlist gives that source
 * @param output the name of the node that is heard
 * @param outputPlace its file and line, as a message begins with them
 * @param warnings what was assumed or ignored and might matter, each with its file and line
 * @param file its name, for messages
 * @param text all that the circuit uses, as SPICE that includes nothing
 */
public record ParsedNetlist(
    String title,
    Network network,
    String input,
    double inputOffset,
    String output,
    String outputPlace,
    List<String> warnings,
    String file,
    String text) {
  /**
   * Reads a deck. A mistake is an {@link IllegalArgumentException} that says where it is.
   *
   * @param keepsOffset whether the audio is added to the input's offset, or takes its place
   */
  public static ParsedNetlist of(Deck deck, boolean keepsOffset) {
    return new Assembler(deck, keepsOffset).assemble();
  }

  /** Returns it with other equations for the same circuit. */
  public ParsedNetlist with(Network other) {
    return new ParsedNetlist(
        title, other, input, inputOffset, output, outputPlace, warnings, file, text);
  }

  /** Returns it with one more warning. */
  public ParsedNetlist withWarning(String warning) {
    List<String> all = Stream.concat(warnings.stream(), Stream.of(warning)).toList();
    return new ParsedNetlist(
        title, network, input, inputOffset, output, outputPlace, all, file, text);
  }
}
