/** Statements, numbers and formulas, and what is said about them. */
@NullMarked
package dev.halfstep.spice.syntax;

import org.jspecify.annotations.NullMarked;
