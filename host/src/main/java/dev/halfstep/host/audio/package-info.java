/** The audio that commands read and write: files, pipes and the demo. */
@NullMarked
package dev.halfstep.host.audio;

import org.jspecify.annotations.NullMarked;
