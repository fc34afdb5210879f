/** The effect: chain, smoothing, switching and guard. Not public API. */
@NullMarked
package dev.halfstep.plugin;

import org.jspecify.annotations.NullMarked;
