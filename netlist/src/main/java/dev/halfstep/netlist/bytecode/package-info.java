/** Turns expressions into straight-line JVM code. No name from a netlist reaches it. */
@NullMarked
package dev.halfstep.netlist.bytecode;

import org.jspecify.annotations.NullMarked;
