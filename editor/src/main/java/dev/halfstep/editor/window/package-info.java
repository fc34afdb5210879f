/** Shows a surface in a Swing window. */
@NullMarked
package dev.halfstep.editor.window;

import org.jspecify.annotations.NullMarked;
