/** Reads a circuit from SPICE with its includes and models, and prints it. */
@NullMarked
package dev.halfstep.spice.io;

import org.jspecify.annotations.NullMarked;
