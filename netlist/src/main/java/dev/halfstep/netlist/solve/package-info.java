/** Solves a network: plainly, and as a plan for the compiler. */
@NullMarked
package dev.halfstep.netlist.solve;

import org.jspecify.annotations.NullMarked;
