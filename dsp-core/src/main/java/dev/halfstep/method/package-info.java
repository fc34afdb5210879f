/**
 * Integration methods and the stepper that runs any circuit with any of them. DB is the paper on
 * non-iterative methods, MT the one on Möbius transforms.
 */
@NullMarked
package dev.halfstep.method;

import org.jspecify.annotations.NullMarked;
