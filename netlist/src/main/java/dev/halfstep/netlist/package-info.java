/** SPICE netlists, compiled to JVM bytecode. */
@NullMarked
package dev.halfstep.netlist;

import org.jspecify.annotations.NullMarked;
