package dev.halfstep.circuit;

/** Anything that has equations in the state-space form. */
public interface Circuit {
  /** Returns the equations. */
  StateSpace stateSpace();
}
