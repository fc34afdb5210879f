/** Block loops tuned for the built-in circuits. Not public API. */
@NullMarked
package dev.halfstep.kernel;

import org.jspecify.annotations.NullMarked;
