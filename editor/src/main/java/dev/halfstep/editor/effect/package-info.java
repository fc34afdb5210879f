/** The effect and its signals, as the panel sees them. */
@NullMarked
package dev.halfstep.editor.effect;

import org.jspecify.annotations.NullMarked;
