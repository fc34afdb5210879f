/** Evaluates and solves the state-space equations of any circuit. Not public API. */
@NullMarked
package dev.halfstep.solver;

import org.jspecify.annotations.NullMarked;
