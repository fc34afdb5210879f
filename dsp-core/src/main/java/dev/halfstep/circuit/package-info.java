/**
 * Circuits as data. DB is Ducceschi and Bilbao, "Non-Iterative Simulation Methods for Virtual
 * Analog Modelling".
 */
@NullMarked
package dev.halfstep.circuit;

import org.jspecify.annotations.NullMarked;
