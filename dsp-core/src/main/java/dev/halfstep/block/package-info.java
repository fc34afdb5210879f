/** Circuits at the speed of the effect, a block at a time. */
@NullMarked
package dev.halfstep.block;

import org.jspecify.annotations.NullMarked;
