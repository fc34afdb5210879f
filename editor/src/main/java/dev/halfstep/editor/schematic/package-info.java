/** A drawing at work, with its voltages and a node's waveform. */
@NullMarked
package dev.halfstep.editor.schematic;

import org.jspecify.annotations.NullMarked;
