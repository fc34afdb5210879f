/** The process that paints a DAW's view. */
@NullMarked
package dev.halfstep.editor.child;

import org.jspecify.annotations.NullMarked;
