/** Reads and writes audio files as streams. */
@NullMarked
package dev.halfstep.host.audio;

import org.jspecify.annotations.NullMarked;
