/** The Java end of the VST3 bridge. Only the native library calls it. */
@NullMarked
package dev.halfstep.bridge;

import org.jspecify.annotations.NullMarked;
