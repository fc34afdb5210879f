package dev.halfstep.netlist.spice;

import dev.halfstep.netlist.network.Network;
import java.util.List;

/**
 * A netlist that has been read.
 *
 * @param title its first line
 * @param network its equations
 * @param input the name of the source that the audio takes the place of
 * @param output the name of the node that is heard
 * @param warnings what was ignored and might matter, each with its file and line
 * @param file its name, for messages
 */
public record Schematic(
    String title,
    Network network,
    String input,
    String output,
    List<String> warnings,
    String file) {
  /** Reads a deck. A mistake is an {@link IllegalArgumentException} that says where it is. */
  public static Schematic of(Deck deck) {
    return new Assembler(deck).assemble();
  }
}
