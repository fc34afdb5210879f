package dev.halfstep.netlist.network;

import dev.halfstep.netlist.algebra.Calculus;
import dev.halfstep.netlist.algebra.Expr;
import java.util.List;

/**
 * A circuit's equations. Each unknown, a node's voltage or a branch's current, has one: the sum of
 * the terms in it is 0. Immutable.
 *
 * @param unknowns their names
 * @param terms the terms
 * @param stores the functions whose rates of change they use, by number
 * @param limiters one for each nonlinear part
 * @param knobs those that can be turned, in order
 * @param output the voltage that is heard
 * @param conditions what is held at the start
 */
public record Network(
    List<String> unknowns,
    List<Term> terms,
    List<BranchLaw> stores,
    List<Limiter> limiters,
    List<CircuitControl> knobs,
    UnknownPair output,
    List<Condition> conditions) {
  /** What stands for the input's voltage. */
  public static final Expr INPUT = StepArguments.at(StepArguments.INPUT);

  /** What stands for the seconds since the start. */
  public static final Expr TIME = StepArguments.at(StepArguments.TIME);

  /** Returns what stands for a junction's knee. */
  static Expr knee(int junction) {
    return StepSettings.at(StepSettings.FIRST_KNEE + junction);
  }

  /** Returns this network with other equations for the same unknowns. */
  Network with(List<Term> newTerms, List<BranchLaw> newStores, List<Limiter> newLimiters) {
    return new Network(
        unknowns, List.copyOf(newTerms), newStores, newLimiters, knobs, output, conditions);
  }

  /** Returns the pairs that Newton's method has to guess. */
  public List<UnknownPair> guessed() {
    return limiters.stream().flatMap(limiter -> limiter.pairs().stream()).toList();
  }

  /** Returns the limiters of the junctions. */
  public List<JunctionLimiter> junctions() {
    return limiters.stream()
        .filter(JunctionLimiter.class::isInstance)
        .map(JunctionLimiter.class::cast)
        .toList();
  }

  /** Returns whether a source or a formula in it changes with time by itself. */
  public boolean usesTime() {
    return terms.stream().anyMatch(term -> Calculus.leaves(term.law().value()).contains(TIME));
  }

  /** Returns the name of a part's branch. No node has a bracket in its name. */
  public static String branchName(String part) {
    return "I(" + part + ")";
  }

  /** Returns whether an unknown is a voltage. */
  public boolean isNode(int unknown) {
    return isNode(unknowns.get(unknown));
  }

  static boolean isNode(String name) {
    return !name.startsWith("I(");
  }

  /** Returns where the netlist has its knobs. */
  public double[] positions() {
    return knobs.stream().mapToDouble(CircuitControl::position).toArray();
  }
}
