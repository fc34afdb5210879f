/** A netlist as kernels, like those of the built-in circuits. */
@NullMarked
package dev.halfstep.netlist.kernel;

import org.jspecify.annotations.NullMarked;
