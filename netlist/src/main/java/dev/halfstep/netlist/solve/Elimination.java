package dev.halfstep.netlist.solve;

import static dev.halfstep.netlist.network.UnknownPair.GROUND;

import dev.halfstep.netlist.algebra.Expr;
import dev.halfstep.netlist.algebra.Tape;
import dev.halfstep.netlist.algebra.UpdateRate;
import dev.halfstep.netlist.network.UnknownPair;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Solves a sparse system A·x + k = 0 of expressions, with an order of pivots that is fixed for
 * good.
 *
 * <p>The order is chosen on numbers, in several situations at once. A pivot must be large enough in
 * all of them. Of those that are, the one is taken that leaves the least to do in each step; so
 * most linear nodes go first, and their share of the work falls to tuning.
 *
 * <p>No list of situations covers all that a loud signal does. So each unknown is taken from its
 * own equation wherever that will do: such a pivot is a node's conductance, which stays above 0
 * while the others may pass through it.
 */
final class Elimination {
  /** A pivot's size against the largest in its row or else its column. */
  private static final double GOOD_ENOUGH = 1e-4;

  /** The size that is good enough for a pivot in its unknown's own equation. */
  private static final double GOOD_ENOUGH_IF_OWN = 1e-6;

  /** The product of so many pivots is far from the ends of a double's range. */
  private static final int PIVOTS_IN_A_PRODUCT = 12;

  /** Where a pivot changes more entries than this, they are all taken to be new. */
  private static final int MOST_COUNTED = 60;

  private static final int MOST_UPDATES = 20_000;

  /** So many cycles of waiting are as bad as one more operation. */
  private static final double CYCLES_PER_OPERATION = 6;

  /** It counts so many against a pivot that each step has to work on it, and for each new entry. */
  private static final double HOT_COST = 10;

  private static final double FILL_COST = 2;

  /** An entry: what adds up to it, and its value in each situation. */
  private static final class Entry {
    final List<Expr> parts = new ArrayList<>();
    double[] samples = {};
    boolean hot;
    int latency;

    void add(Expr part) {
      parts.add(part);
      hot |= part.updateRate() == UpdateRate.STEP;
      latency = Math.max(latency, part.latency());
    }
  }

  /** An unknown as the sum of later ones with their factors. The constant is a last one of 1. */
  private record Solved(int unknown, Map<Integer, Expr> factors) {}

  private final int size;
  private final Map<Integer, Map<Integer, Entry>> rows = new TreeMap<>();

  /** For each equation that is left, its own unknown; and the other way round. */
  private final int[] ownColumns;

  private final int[] ownRows;
  private int situations;
  private int updates;

  /**
   * What the determinant is the product of: the pivots that may be negative, and −1 for each
   * exchange of equations.
   */
  private final List<Expr> pivots = new ArrayList<>();

  Elimination(int size) {
    this.size = size;
    ownColumns = IntStream.range(0, size).toArray();
    ownRows = ownColumns.clone();
    IntStream.range(0, size).forEach(row -> rows.put(row, new TreeMap<>()));
  }

  /** Adds a multiple of a pair to one equation, and takes it from another. */
  void add(int from, int to, UnknownPair pair, Expr factor) {
    add(from, to, pair.plus(), factor);
    add(from, to, pair.minus(), factor.negated());
  }

  void addConstant(int from, int to, Expr constant) {
    add(from, to, size, constant);
  }

  void add(int from, int to, int column, Expr factor) {
    if (column != GROUND && !factor.is(0)) {
      put(from, column, factor);
      put(to, column, factor.negated());
    }
  }

  private void put(int row, int column, Expr part) {
    Map<Integer, Entry> entries = rows.get(row);
    if (entries != null) {
      entries.computeIfAbsent(column, key -> new Entry()).add(part);
    }
  }

  /** Returns the unknowns, or nothing if the system is singular. A situation gives the leaves. */
  Optional<List<Expr>> solve(List<ToDoubleFunction<Expr>> given) {
    sample(given);
    Deque<Solved> order = new ArrayDeque<>();
    while (!rows.isEmpty()) {
      int[] pivot = choosePivot();
      if (pivot.length == 0) {
        return Optional.empty();
      }
      order.push(eliminate(pivot[0], pivot[1]));
    }
    List<Expr> unknowns = new ArrayList<>(Collections.nCopies(size + 1, Expr.ONE));
    for (Solved solved : order) {
      List<Expr> parts = new ArrayList<>();
      solved.factors().forEach((column, factor) -> parts.add(factor.times(unknowns.get(column))));
      unknowns.set(solved.unknown(), Expr.sum(parts));
    }
    return Optional.of(unknowns);
  }

  /** Returns something that has the sign of the determinant, once the system is solved. */
  Expr determinant() {
    Map<Boolean, List<Expr>> byRate =
        pivots.stream()
            .sorted(Comparator.comparing(Expr::updateRate))
            .collect(Collectors.partitioningBy(pivot -> pivot.updateRate() == UpdateRate.STEP));
    return byRate.values().stream()
        .map(Elimination::signedProduct)
        .reduce(Expr.ONE, (cold, hot) -> sign(cold).times(hot));
  }

  private static Expr signedProduct(List<Expr> factors) {
    Expr product = Expr.ONE;
    for (int i = 0; i < factors.size(); i++) {
      product = (i % PIVOTS_IN_A_PRODUCT == 0 ? sign(product) : product).times(factors.get(i));
    }
    return product;
  }

  private static Expr sign(Expr x) {
    return x.ifPositive(Expr.ONE, Expr.of(-1));
  }

  private void sample(List<ToDoubleFunction<Expr>> given) {
    situations = given.size();
    Tape tape = new Tape();
    List<Entry> entries = rows.values().stream().flatMap(row -> row.values().stream()).toList();
    entries.forEach(entry -> entry.parts.forEach(tape::add));
    List<double[]> values = given.stream().map(tape::evaluate).toList();
    for (Entry entry : entries) {
      entry.samples =
          values.stream()
              .mapToDouble(
                  all -> entry.parts.stream().mapToDouble(part -> all[tape.add(part)]).sum())
              .toArray();
    }
  }

  /** What a row or a column holds, without the constants. */
  private final class Line {
    final double[] largest = new double[situations];
    final List<Map<Integer, Entry>> rows = new ArrayList<>();
    int count;
    int hot;
    int latency;

    void note(Entry entry) {
      count++;
      hot += entry.hot ? 1 : 0;
      latency = Math.max(latency, entry.latency);
      for (int i = 0; i < situations; i++) {
        largest[i] = Math.max(largest[i], Math.abs(entry.samples[i]));
      }
    }
  }

  /** Returns a row and a column, or nothing. */
  private int[] choosePivot() {
    Line[] across = new Line[size];
    Line[] down = new Line[size];
    Arrays.setAll(across, i -> new Line());
    Arrays.setAll(down, i -> new Line());
    List<int[]> places = new ArrayList<>();
    rows.forEach(
        (row, entries) ->
            entries.forEach(
                (column, entry) -> {
                  if (column < size) {
                    across[row].note(entry);
                    down[column].note(entry);
                    down[column].rows.add(entries);
                    places.add(new int[] {row, column});
                  }
                }));
    int[] best = {};
    double bestQuality = 0;
    double bestCost = Double.POSITIVE_INFINITY;
    for (int[] place : places) {
      Map<Integer, Entry> row = Objects.requireNonNull(rows.get(place[0]));
      Entry entry = Objects.requireNonNull(row.get(place[1]));
      double share = share(entry, across[place[0]], down[place[1]]);
      double quality = share >= GOOD_ENOUGH_IF_OWN && isOwn(place[0], place[1], entry) ? 1 : share;
      double cost =
          quality < bestQuality
              ? 0
              : cost(entry, across[place[0]], down[place[1]], row.get(size))
                  + FILL_COST * fill(row, down[place[1]]);
      if (quality > bestQuality || (quality > 0 && quality == bestQuality && cost < bestCost)) {
        best = place;
        bestQuality = quality;
        bestCost = cost;
      }
    }
    return best;
  }

  private @Nullable Entry entry(int row, int column) {
    return Objects.requireNonNull(rows.get(row)).get(column);
  }

  /** A voltage source has no entry of its own, so it and its node take each other's equations. */
  private boolean isOwn(int row, int column, Entry entry) {
    int otherRow = ownRows[column];
    int otherColumn = ownColumns[row];
    return otherRow == row
        || (!entry.hot
            && entry(otherRow, otherColumn) != null
            && (entry(row, otherColumn) == null || entry(otherRow, column) == null));
  }

  /** Returns a pivot's size in the worst situation, up to what is good enough. */
  private double share(Entry entry, Line row, Line column) {
    double worst = GOOD_ENOUGH;
    for (int i = 0; i < situations; i++) {
      double share = Math.abs(entry.samples[i]) / Math.min(row.largest[i], column.largest[i]);
      worst = share >= worst ? worst : share > 0 ? share : 0;
    }
    return worst;
  }

  /** Returns how many entries a pivot would add to the rows of its column. */
  private int fill(Map<Integer, Entry> row, Line column) {
    if (row.size() * column.count > MOST_COUNTED) {
      return row.size() * column.count;
    }
    int added = 0;
    for (Map<Integer, Entry> target : column.rows) {
      for (int other : row.keySet()) {
        added += other == size || target.containsKey(other) ? 0 : 1;
      }
    }
    return added;
  }

  private static double cost(Entry entry, Line row, Line column, @Nullable Entry constant) {
    int wide = row.count - 1;
    int tall = column.count - 1;
    if (entry.hot) {
      return HOT_COST + (wide + 1) * (tall + 1) + entry.latency / CYCLES_PER_OPERATION;
    }
    int everyStep = row.hot * tall + column.hot * wide - row.hot * column.hot;
    int waiting = constant == null ? 0 : constant.latency;
    return (everyStep > 0 ? HOT_COST + everyStep : 0)
        + wide * tall
        + wide
        + tall
        + waiting / CYCLES_PER_OPERATION;
  }

  private Solved eliminate(int row, int column) {
    Map<Integer, Entry> entries = Objects.requireNonNull(rows.remove(row));
    Entry pivot = Objects.requireNonNull(entries.remove(column));
    Expr value = Expr.sum(pivot.parts);
    // Turning a knob should cost little, and a conductance that is above 0 at both ends stays so.
    if (value.updateRate() != UpdateRate.KNOB
        || Arrays.stream(pivot.samples).anyMatch(sample -> sample < 0)) {
      pivots.add(value);
    }
    if (ownColumns[row] != column) {
      pivots.add(Expr.of(-1));
    }
    ownColumns[ownRows[column]] = ownColumns[row];
    ownRows[ownColumns[row]] = ownRows[column];
    Expr scale = Expr.of(-1).over(value);
    Map<Integer, Expr> factors = new TreeMap<>();
    entries.forEach((other, entry) -> factors.put(other, Expr.sum(entry.parts).times(scale)));
    for (Map<Integer, Entry> target : rows.values()) {
      Entry lead = target.remove(column);
      if (lead != null) {
        Expr weight = Expr.sum(lead.parts);
        entries.forEach(
            (other, entry) -> {
              Entry changed = target.computeIfAbsent(other, key -> new Entry());
              changed.add(weight.times(Objects.requireNonNull(factors.get(other))));
              changed.samples = Arrays.copyOf(changed.samples, situations);
              for (int i = 0; i < situations; i++) {
                changed.samples[i] -= lead.samples[i] * entry.samples[i] / pivot.samples[i];
              }
            });
        updates += entries.size();
      }
    }
    if (updates > MOST_UPDATES) {
      throw new IllegalArgumentException(
          "the circuit is too densely connected to compile; simplify it");
    }
    return new Solved(column, factors);
  }
}
