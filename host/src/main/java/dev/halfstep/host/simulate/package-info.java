/** Runs a bare circuit on voltages from a CSV file. */
@NullMarked
package dev.halfstep.host.simulate;

import org.jspecify.annotations.NullMarked;
