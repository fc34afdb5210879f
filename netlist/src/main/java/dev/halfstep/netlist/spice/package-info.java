/** Reads SPICE netlists. Nothing in one is run, and no name in one becomes code. */
@NullMarked
package dev.halfstep.netlist.spice;

import org.jspecify.annotations.NullMarked;
