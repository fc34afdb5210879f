package dev.halfstep.netlist.spice;

/**
 * One use of a subcircuit, or the top of a netlist, where both names are empty.
 *
 * @param prefix what the names of its parts and inner nodes begin with, such as {@code X1.}
 * @param subcircuit the folded name of its definition
 */
record Instance(String prefix, String subcircuit) {}
