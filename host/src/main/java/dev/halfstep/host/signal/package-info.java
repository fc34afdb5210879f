/** Spectra and resampling for whole signals, off the audio thread. */
@NullMarked
package dev.halfstep.host.signal;

import org.jspecify.annotations.NullMarked;
