package dev.halfstep.netlist.algebra;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Expressions as one list of numbered nodes, each after its operands, with equal parts merged. Once
 * nothing more is added, any thread may read it.
 */
public final class Tape {
  private static final int MOST_NODES = 150_000;

  /**
   * One operation. An operand that it does not have is 0.
   *
   * @param op the operation
   * @param a the number of its first operand
   * @param b that of the second
   * @param c that of the third
   * @param count how many it has
   * @param value a constant's value, or the number of a table's entry
   * @param table the one that it reads, if any
   */
  public record Node(Op op, int a, int b, int c, int count, double value, @Nullable Table table) {
    /** Returns the number of an operand. */
    public int operand(int index) {
      return index == 0 ? a : index == 1 ? b : c;
    }
  }

  private final List<Node> nodes = new ArrayList<>();
  private final List<Expr> sources = new ArrayList<>();
  private final Map<Node, Integer> byContent = new HashMap<>();
  private final Map<Expr, Integer> numbers = new HashMap<>();
  private final UnaryOperator<Expr> lowering;

  /** Creates one that takes expressions as they are. */
  public Tape() {
    this(UnaryOperator.identity());
  }

  /** Creates one that first offers each part to a function, which may put it in other terms. */
  public Tape(UnaryOperator<Expr> lowering) {
    this.lowering = lowering;
  }

  /** Adds an expression, if it is new, and returns its number. It may be of any depth. */
  public int add(Expr root) {
    Integer known = numbers.get(root);
    if (known != null) {
      return known;
    }
    Deque<Expr> waiting = new ArrayDeque<>(List.of(root));
    while (!waiting.isEmpty()) {
      Expr next = waiting.element();
      Expr missing = null;
      for (Expr operand : next.operands()) {
        missing = missing != null || numbers.containsKey(operand) ? missing : operand;
      }
      if (missing != null) {
        waiting.push(missing);
      } else if (!numbers.containsKey(waiting.pop())) {
        Expr lowered = lowering.apply(next);
        numbers.put(next, lowered.equals(next) ? append(next) : add(lowered));
      }
    }
    return Objects.requireNonNull(numbers.get(root));
  }

  private int append(Expr expr) {
    if (numbers.size() > MOST_NODES) {
      throw new IllegalArgumentException(
          "the circuit's equations are over the limit of " + MOST_NODES + " terms; simplify it");
    }
    int[] operands = new int[3];
    int count = expr.operands().size();
    for (int i = 0; i < count; i++) {
      operands[i] = Objects.requireNonNull(numbers.get(expr.operands().get(i)));
    }
    // No two leaves are equal.
    double value = expr.op() == Op.LEAF ? nodes.size() : expr.number();
    Node node =
        new Node(expr.op(), operands[0], operands[1], operands[2], count, value, expr.table());
    Integer earlier = byContent.putIfAbsent(node, nodes.size());
    if (earlier != null) {
      return earlier;
    }
    nodes.add(node);
    sources.add(expr);
    return nodes.size() - 1;
  }

  /** Returns how many nodes it has. */
  public int size() {
    return nodes.size();
  }

  public Node node(int number) {
    return nodes.get(number);
  }

  /** Returns an expression that a node stands for. */
  public Expr source(int number) {
    return sources.get(number);
  }

  /** Returns every node's value, given those of the leaves. */
  public double[] evaluate(ToDoubleFunction<Expr> leaves) {
    return evaluate(leaves, new double[size()]);
  }

  /** Puts every node's value into an array, which it returns. It allocates nothing. */
  public double[] evaluate(ToDoubleFunction<Expr> leaves, double[] values) {
    for (int i = 0; i < values.length; i++) {
      Node node = nodes.get(i);
      Table table = node.table();
      if (table != null && node.op() != Op.CURVE) {
        double operand = values[node.a()];
        values[i] =
            node.op() == Op.PIECE
                ? table.piece(operand)
                : table.entry((int) (operand + node.value()));
      } else if (node.count() > 0) {
        values[i] = node.op().of(values[node.a()], values[node.b()], values[node.c()]);
      } else {
        values[i] = node.op() == Op.LEAF ? leaves.applyAsDouble(sources.get(i)) : node.value();
      }
    }
    return values;
  }
}
