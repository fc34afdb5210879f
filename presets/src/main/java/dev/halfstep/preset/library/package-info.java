/** The user's folder of presets, with their program numbers and the set list. */
@NullMarked
package dev.halfstep.preset.library;

import org.jspecify.annotations.NullMarked;
