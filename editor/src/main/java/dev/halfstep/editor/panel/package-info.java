/** The instrument: pedals, solver strip, presets and displays. */
@NullMarked
package dev.halfstep.editor.panel;

import org.jspecify.annotations.NullMarked;
