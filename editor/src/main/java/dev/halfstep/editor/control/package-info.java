/** The knobs, switches and lists that work parameters. */
@NullMarked
package dev.halfstep.editor.control;

import org.jspecify.annotations.NullMarked;
