/** The user's presets: their folder, which one is loaded, and writing files safely. */
@NullMarked
package dev.halfstep.store;

import org.jspecify.annotations.NullMarked;
