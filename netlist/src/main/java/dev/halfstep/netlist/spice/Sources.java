package dev.halfstep.netlist.spice;

import dev.halfstep.netlist.algebra.Expr;
import dev.halfstep.netlist.network.Network;
import dev.halfstep.spice.syntax.Cursor;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Independent, controlled and behavioural sources. */
final class Sources {

  private static final int MOST_CONTROLS = 20;

  private Sources() {}

  /** Reads V or I. */
  static void independent(Part part, boolean voltage) {
    int[] at = part.nodes(2);
    finishIndependent(part, at, voltage, Waveforms.read(part));
  }

  /** Reads the input, whose own value and waveform give way to the audio about an offset. */
  static void input(Part part, double offset) {
    int[] at = part.nodes(2);
    Cursor line = part.line;
    while (!line.isAtEnd() && !line.copy().word().matches("(?i)rser|cpar")) {
      if (!line.accept(")")) {
        line.takeFormula();
      }
    }
    finishIndependent(part, at, true, Network.INPUT.plus(offset));
  }

  private static void finishIndependent(Part part, int[] at, boolean voltage, Expr value) {
    part.finish(
        card -> {
          if (voltage) {
            part.builder.capacitor(at[0], at[1], Expr.of(card.size("cpar")));
            at[0] = part.builder.behind(at[0], card.size("rser"), part.name + "#inner");
          }
          drive(part, at, voltage, value);
        });
  }

  private static void drive(Part part, int[] at, boolean voltage, Expr value) {

    if (voltage) {
      part.hold(at, value);
    } else {
      part.builder.current(at[0], at[1], value);
    }
  }

  /** Reads B. */
  static void behavioural(Part part) {
    int[] at = part.nodes(2);
    boolean voltage = part.line.acceptWord("v");
    if (!voltage && !part.line.acceptWord("i")) {
      throw part.line.unexpected("V= or I=");
    }
    part.line.expect("=");
    Expr value = Evaluator.assigned(part.line, part.scope);
    part.finish(card -> drive(part, at, voltage, value));
  }

  /** Reads E, F, G or H. */
  static void controlled(Part part, boolean voltage, boolean byVoltage) {
    int[] at = part.nodes(2);
    Expr value = control(part, byVoltage);
    part.finish(card -> drive(part, at, voltage, value.times(voltage ? 1 : card.positive(1, "m"))));
  }

  private static Expr control(Part part, boolean byVoltage) {
    Cursor line = part.line;
    if (line.acceptWord("value")
        || (line.isAssignment() && (line.acceptWord("vol") || line.acceptWord("cur")))) {
      line.accept("=");
      return Evaluator.assigned(line, part.scope);
    }
    if (line.acceptWord("table")) {
      Expr x = Evaluator.value(line, part.scope);
      line.accept("=");
      return Functions.table(x, part.numbers().stream().map(Expr::of).toList(), false, part.where);
    }
    if (line.acceptWord("laplace")) {
      throw part.where.fault("LAPLACE is not read; build the filter from R, C and G");
    }
    if (!line.acceptWord("poly")) {
      return controls(part, byVoltage, 1).get(0).times(part.setting());
    }
    double count = part.number();
    if (count != Math.rint(count) || count < 1 || count > MOST_CONTROLS) {
      throw part.where.fault("POLY takes from 1 to " + MOST_CONTROLS + " controls");
    }
    return polynomial(part, controls(part, byVoltage, (int) count), part.settings());
  }

  static List<Expr> controls(Part part, boolean byVoltage, int count) {
    List<Expr> controls = new ArrayList<>();
    while (controls.size() < count) {
      part.line.isAtEnd();
      boolean bracketed = part.line.accept("(");
      controls.add(
          byVoltage
              ? part.builder.across(part.scope.node(part.line), part.scope.node(part.line))
              : part.scope.currentThrough(part.line.word("a voltage source"), part.where));
      if (bracketed) {
        part.line.expect(")");
      }
    }
    return controls;
  }

  /** A product of controls, and the last of them. */
  private record Product(Expr value, int last) {}

  /** The terms go by degree, and within it as a dictionary would have them. */
  private static Expr polynomial(Part part, List<Expr> controls, List<Expr> factors) {
    if (factors.isEmpty() || factors.size() > 100) {
      throw part.where.fault("POLY takes from 1 to 100 coefficients");
    }
    if (factors.size() == 1 && controls.size() == 1) {
      return controls.get(0).times(factors.get(0));
    }
    Deque<Product> products = new ArrayDeque<>(List.of(new Product(Expr.ONE, 0)));
    Expr sum = Expr.ZERO;
    for (Expr factor : factors) {
      Product next = products.remove();
      sum = sum.plus(next.value().times(factor));
      for (int i = next.last(); i < controls.size(); i++) {
        products.add(new Product(next.value().times(controls.get(i)), i));
      }
    }
    return sum;
  }
}
