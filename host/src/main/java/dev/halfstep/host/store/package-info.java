/** Keeps the user's files safe: atomic writes and the preset folder. */
@NullMarked
package dev.halfstep.host.store;

import org.jspecify.annotations.NullMarked;
