/** Expressions, their derivatives, and their evaluation. */
@NullMarked
package dev.halfstep.netlist.algebra;

import org.jspecify.annotations.NullMarked;
