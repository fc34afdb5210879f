/** The live application: its settings file, its window and its headless console. */
@NullMarked
package dev.halfstep.host.live;

import org.jspecify.annotations.NullMarked;
