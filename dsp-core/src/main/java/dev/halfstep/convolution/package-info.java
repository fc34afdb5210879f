/** Convolution with a long response, with no delay. */
@NullMarked
package dev.halfstep.convolution;

import org.jspecify.annotations.NullMarked;
