/**
 * Tools for choosing a method. MT is the paper on Möbius transforms, and TM the one on the
 * trapezoid and midpoint rules. Unlike the steppers, these allocate freely.
 */
@NullMarked
package dev.halfstep.analysis;

import org.jspecify.annotations.NullMarked;
