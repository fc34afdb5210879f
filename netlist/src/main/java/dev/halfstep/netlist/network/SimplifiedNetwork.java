package dev.halfstep.netlist.network;

import static dev.halfstep.netlist.network.UnknownPair.GROUND;

import dev.halfstep.netlist.algebra.Expr;
import dev.halfstep.netlist.algebra.Tabulation;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A network as it is compiled: with tables for its costly curves, and without the equations that
 * nothing reads. The unknowns, stores and guesses keep their numbers.
 */
public final class SimplifiedNetwork {
  private SimplifiedNetwork() {}

  /**
   * Returns the simpler network, given its highest voltage at rest. An unknown that nothing reads
   * is 0 there.
   */
  public static Network of(Network network, double supplyVolts) {
    BitSet needed = needed(network);
    List<Term> kept = network.terms().stream().filter(term -> touches(term, needed)).toList();
    List<BranchLaw> curves =
        Stream.concat(kept.stream().map(Term::law), network.stores().stream())
            .filter(law -> !law.linear())
            .distinct()
            .toList();
    Map<Expr, Expr> tabulated = Tabulation.of(curves.stream().map(BranchLaw::value).toList());
    UnknownPairs pairs = new UnknownPairs();
    network.guessed().forEach(pairs::adopt);
    Map<BranchLaw, BranchLaw> laws = new HashMap<>();
    curves.forEach(
        law -> laws.put(law, pairs.law(Objects.requireNonNull(tabulated.get(law.value())))));
    List<Term> terms =
        new ArrayList<>(
            kept.stream()
                .map(
                    term ->
                        new Term(
                            within(term.from(), needed),
                            within(term.to(), needed),
                            laws.getOrDefault(term.law(), term.law()),
                            term.store(),
                            term.weight()))
                .toList());
    for (int i = needed.nextClearBit(0);
        i < network.unknowns().size();
        i = needed.nextClearBit(i + 1)) {
      // A branch turns the determinant's sign round, as it did.
      terms.add(
          new Term(
              i,
              GROUND,
              pairs.law(pairs.across(i, GROUND)),
              -1,
              Expr.of(network.isNode(i) ? 1 : -1)));
    }
    return network.with(
        terms,
        network.stores().stream().map(law -> laws.getOrDefault(law, law)).toList(),
        network.limiters().stream()
            .map(
                limiter ->
                    limiter instanceof JunctionLimiter junction
                        ? junction.inCircuitWith(supplyVolts)
                        : watching(limiter, tabulated))
            .toList());
  }

  private static Limiter watching(Limiter limiter, Map<Expr, Expr> tabulated) {
    return limiter instanceof FormulaLimiter family
        ? new FormulaLimiter(
            family.formulas().stream().map(tabulated::get).filter(Objects::nonNull).toList(),
            family.pairs())
        : limiter;
  }

  /** Returns the unknowns that are heard, stored or guessed, and all that their equations read. */
  private static BitSet needed(Network network) {
    BitSet needed = new BitSet();
    Consumer<UnknownPair> need =
        pair ->
            IntStream.of(pair.plus(), pair.minus()).filter(i -> i != GROUND).forEach(needed::set);
    need.accept(network.output());
    network.guessed().forEach(need);
    network.stores().forEach(store -> store.slopes().keySet().forEach(need));
    for (int count = -1; count != needed.cardinality(); ) {
      count = needed.cardinality();
      network.terms().stream()
          .filter(term -> touches(term, needed))
          .forEach(term -> term.law().slopes().keySet().forEach(need));
    }
    return needed;
  }

  private static boolean touches(Term term, BitSet equations) {
    return within(term.from(), equations) != GROUND || within(term.to(), equations) != GROUND;
  }

  private static int within(int equation, BitSet equations) {
    return equation != GROUND && equations.get(equation) ? equation : GROUND;
  }
}
