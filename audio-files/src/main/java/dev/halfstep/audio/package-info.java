/** Reads and writes audio files. */
@NullMarked
package dev.halfstep.audio;

import org.jspecify.annotations.NullMarked;
