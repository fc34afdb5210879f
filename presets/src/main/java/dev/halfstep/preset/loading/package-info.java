/** Loads circuits in the background, and again whenever their files are saved. */
@NullMarked
package dev.halfstep.preset.loading;

import org.jspecify.annotations.NullMarked;
