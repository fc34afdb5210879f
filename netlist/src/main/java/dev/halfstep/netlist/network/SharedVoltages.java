package dev.halfstep.netlist.network;

import dev.halfstep.netlist.algebra.Calculus;
import dev.halfstep.netlist.algebra.Expr;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Joins the families of formulas that read the same voltage, as a valve's do, so that it is guessed
 * once.
 */
public final class SharedVoltages {
  /** A family's guesses are held back together, so it is kept to about one valve's. */
  private static final int MOST_PAIRS = 3;

  private SharedVoltages() {}

  /** Returns a network with the same equations, and perhaps fewer guesses. */
  public static Network join(Network network) {
    List<Limiter> limiters = new ArrayList<>();
    Map<Expr, Expr> renamed = new HashMap<>();
    for (Limiter limiter : network.limiters()) {
      int host =
          IntStream.range(0, limiters.size())
              .filter(i -> canJoin(limiters.get(i), limiter))
              .findFirst()
              .orElse(-1);
      if (host < 0) {
        limiters.add(limiter);
      } else {
        limiters.set(
            host, joined((FormulaLimiter) limiters.get(host), (FormulaLimiter) limiter, renamed));
      }
    }
    UnaryOperator<Expr> rename = Calculus.substitution(renamed);
    limiters.replaceAll(
        limiter ->
            limiter instanceof FormulaLimiter family
                ? new FormulaLimiter(
                    family.formulas().stream().map(rename).toList(), family.pairs())
                : limiter);
    UnknownPairs pairs = new UnknownPairs();
    network.guessed().forEach(pairs::adopt);
    Set<Expr> changed = new HashSet<>(renamed.keySet());
    network.limiters().stream()
        .filter(FormulaLimiter.class::isInstance)
        .forEach(limiter -> limiter.pairs().forEach(pair -> changed.add(pair.value())));
    Map<BranchLaw, BranchLaw> laws = new HashMap<>();
    UnaryOperator<BranchLaw> replace =
        law ->
            law.slopes().keySet().stream().anyMatch(pair -> changed.contains(pair.value()))
                ? laws.computeIfAbsent(law, old -> pairs.law(rename.apply(old.value())))
                : law;
    return renamed.isEmpty()
        ? network
        : network.with(
            network.terms().stream().map(term -> term.with(replace.apply(term.law()))).toList(),
            network.stores().stream().map(replace).toList(),
            List.copyOf(limiters));
  }

  private static boolean canJoin(Limiter host, Limiter guest) {
    if (!(host instanceof FormulaLimiter && guest instanceof FormulaLimiter)) {
      return false;
    }
    long shared = guest.pairs().stream().filter(pair -> twin(host, pair).isPresent()).count();
    return shared > 0 && host.pairs().size() + guest.pairs().size() - shared <= MOST_PAIRS;
  }

  private static Optional<UnknownPair> twin(Limiter family, UnknownPair pair) {
    return family.pairs().stream()
        .filter(own -> own.plus() == pair.plus() && own.minus() == pair.minus())
        .findFirst();
  }

  private static FormulaLimiter joined(
      FormulaLimiter host, FormulaLimiter guest, Map<Expr, Expr> renamed) {
    List<UnknownPair> pairs = new ArrayList<>(host.pairs());
    for (UnknownPair pair : guest.pairs()) {
      twin(host, pair)
          .ifPresentOrElse(own -> renamed.put(pair.value(), own.value()), () -> pairs.add(pair));
    }
    return new FormulaLimiter(
        Stream.concat(host.formulas().stream(), guest.formulas().stream()).toList(),
        List.copyOf(pairs));
  }
}
