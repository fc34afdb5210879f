/** Special functions and small linear algebra that allocate nothing. Not public API. */
@NullMarked
package dev.halfstep.numeric;

import org.jspecify.annotations.NullMarked;
