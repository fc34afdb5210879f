/** Which preset is playing, the other side of A and B, and undo. */
@NullMarked
package dev.halfstep.preset.selection;

import org.jspecify.annotations.NullMarked;
