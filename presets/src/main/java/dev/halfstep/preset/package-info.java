/** The parameter table, the preset formats and the factory presets. Not public API. */
@NullMarked
package dev.halfstep.preset;

import org.jspecify.annotations.NullMarked;
