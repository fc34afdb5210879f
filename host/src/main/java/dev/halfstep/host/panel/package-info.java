/** The controls and displays. They know of no window and no device. Swing's thread only. */
@NullMarked
package dev.halfstep.host.panel;

import org.jspecify.annotations.NullMarked;
