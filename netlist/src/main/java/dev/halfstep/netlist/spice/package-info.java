/** Gives a circuit's statements their meaning, and assembles its network. */
@NullMarked
package dev.halfstep.netlist.spice;

import org.jspecify.annotations.NullMarked;
