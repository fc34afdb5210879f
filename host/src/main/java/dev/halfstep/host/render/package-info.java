/** Plays files through the effect. */
@NullMarked
package dev.halfstep.host.render;

import org.jspecify.annotations.NullMarked;
