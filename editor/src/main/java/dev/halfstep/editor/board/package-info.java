/** The row of pedals. */
@NullMarked
package dev.halfstep.editor.board;

import org.jspecify.annotations.NullMarked;
