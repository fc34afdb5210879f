/** Oversampling by cascades of half-band filters. */
@NullMarked
package dev.halfstep.resample;

import org.jspecify.annotations.NullMarked;
