/** Chooses presets, circuits and cabinets. */
@NullMarked
package dev.halfstep.editor.files;

import org.jspecify.annotations.NullMarked;
