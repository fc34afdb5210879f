/** A circuit's equations, by modified nodal analysis. */
@NullMarked
package dev.halfstep.netlist.network;

import org.jspecify.annotations.NullMarked;
