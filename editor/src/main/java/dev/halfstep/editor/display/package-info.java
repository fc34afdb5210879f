/** The meters, the waveform and the spectrum. */
@NullMarked
package dev.halfstep.editor.display;

import org.jspecify.annotations.NullMarked;
