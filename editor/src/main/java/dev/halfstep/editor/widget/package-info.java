/**
 * Controls that paint into pixels and need no window. Swing's menus, text fields and focus all need
 * one, which the process behind a DAW's view does not have. Sizes are in points. One thread.
 */
@NullMarked
package dev.halfstep.editor.widget;

import org.jspecify.annotations.NullMarked;
