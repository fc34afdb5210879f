package dev.halfstep.netlist.network;

import dev.halfstep.netlist.algebra.Expr;

/**
 * What one part adds to one equation and takes from another. Between two nodes it is a current.
 *
 * @param from the equation that it is added to
 * @param to the one that it is taken from
 * @param law its function of the pairs
 * @param store −1 if the law counts as it is. Otherwise its rate of change does, and this numbers
 *     it among the circuit's states
 * @param weight a factor on it, such as a capacitance
 */
public record Term(int from, int to, BranchLaw law, int store, Expr weight) {
  /** Returns whether its rate of change is what counts. */
  public boolean isStored() {
    return store >= 0;
  }

  /** Returns this term with another law. */
  Term with(BranchLaw other) {
    return new Term(from, to, other, store, weight);
  }
}
