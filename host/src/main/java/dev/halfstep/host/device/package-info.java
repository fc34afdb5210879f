/** Sound and MIDI devices: JACK and the system's own. */
@NullMarked
package dev.halfstep.host.device;

import org.jspecify.annotations.NullMarked;
