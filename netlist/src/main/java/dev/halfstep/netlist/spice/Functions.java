package dev.halfstep.netlist.spice;

import static dev.halfstep.netlist.algebra.Expr.ONE;
import static dev.halfstep.netlist.algebra.Expr.TINY;
import static dev.halfstep.netlist.algebra.Expr.ZERO;

import dev.halfstep.netlist.algebra.Expr;
import dev.halfstep.netlist.algebra.Op;
import dev.halfstep.netlist.network.Network;
import dev.halfstep.spice.syntax.Statement;
import dev.halfstep.support.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What the operators and functions of a formula mean. Where ngspice would stop, they carry on. */
final class Functions {
  private Functions() {}

  static Optional<Expr> constant(String name) {
    return Optional.ofNullable(
        Map.of(
                "pi",
                Expr.of(Math.PI),
                "e",
                Expr.of(Math.E),
                "time",
                Network.TIME,
                "temper",
                Expr.of(27),
                "temp",
                Expr.of(27),
                "vt",
                Expr.of(300.15 * 8.6173303e-5),
                "gmin",
                Expr.of(1e-12))
            .get(name));
  }

  /** Returns 1 for all but 0. */
  static Expr truth(Expr x) {
    return x.ifPositive(ONE, x.negated().ifPositive(ONE, ZERO));
  }

  static Expr operate(String sign, Expr a, Expr b) {
    return switch (sign) {
      case "+" -> a.plus(b);
      case "-" -> a.minus(b);
      case "*" -> a.times(b);
      case "/" -> a.over(b.isConstant() || b.bounds().low() > 0 ? b : b.plus(TINY));
      case ">" -> a.minus(b).ifPositive(ONE, ZERO);
      case "<" -> b.minus(a).ifPositive(ONE, ZERO);
      case ">=" -> b.minus(a).ifPositive(ZERO, ONE);
      case "<=" -> a.minus(b).ifPositive(ZERO, ONE);
      case "==" -> ONE.minus(truth(a.minus(b)));
      case "!=", "<>" -> truth(a.minus(b));
      case "&&", "&" -> truth(a).ifPositive(truth(b), ZERO);
      default -> truth(a).ifPositive(ONE, truth(b));
    };
  }

  private static Expr logarithm(Expr x) {
    return (x.isConstant() ? x : x.max(TINY)).logarithm();
  }

  private static Expr root(Expr x) {
    return (x.isConstant() ? x : x.max(TINY)).through(Op.SQRT);
  }

  private static Expr arcsine(Expr x) {
    return x.over(root(ONE.minus(x.squared())).plus(1)).through(Op.ATAN).times(2);
  }

  static Expr call(String name, List<Expr> x, Assembly assembly, Statement where) {
    Expr value =
        switch (x.size()) {
          case 1 -> ofOne(name, x.get(0));
          case 2 -> ofTwo(name, x.get(0), x.get(1), new Powers(assembly, where));
          case 3 -> ofThree(name, x.get(0), x.get(1), x.get(2));
          default -> null;
        };
    if (value == null
        && x.size() % 2 == 1
        && x.size() > 3
        && List.of("table", "pwl").contains(name)) {
      value = table(x.get(0), x.subList(1, x.size()), name.equals("pwl"), where);
    }
    if (value == null) {
      throw where.fault(
          "there is no function " + Spelling.quote(name) + " of " + x.size() + " arguments");
    }
    return value;
  }

  private static @Nullable Expr ofOne(String name, Expr x) {
    return switch (name) {
      case "abs" -> x.through(Op.ABS);
      case "sqrt" -> root(x);
      case "exp" -> x.through(Op.EXP);
      case "ln", "log" -> logarithm(x);
      case "log10" -> logarithm(x).times(1 / Math.log(10));
      case "sin" -> x.through(Op.SIN);
      case "cos" -> x.through(Op.COS);
      case "tan" -> x.through(Op.SIN).over(x.through(Op.COS));
      case "atan", "arctan" -> x.through(Op.ATAN);
      case "asin", "arcsin" -> arcsine(x);
      case "acos", "arccos" -> Expr.of(Math.PI / 2).minus(arcsine(x));
      case "acosh" -> logarithm(x.plus(root(x.squared().plus(-1))));
      case "atanh" -> logarithm(x.plus(1)).minus(logarithm(ONE.minus(x))).times(0.5);
      case "sinh" -> x.through(Op.EXP).minus(x.negated().through(Op.EXP)).times(0.5);
      case "cosh" -> x.through(Op.EXP).plus(x.negated().through(Op.EXP)).times(0.5);
      case "tanh" -> x.through(Op.TANH);
      case "asinh" -> {
        Expr size = x.through(Op.ABS).plus(root(x.squared().plus(1))).through(Op.LOG);
        yield x.negated().ifPositive(size.negated(), size);
      }
      case "floor" -> x.through(Op.FLOOR);
      case "ceil" -> x.negated().through(Op.FLOOR).negated();
      case "int" -> x.ifPositive(x.through(Op.FLOOR), x.negated().through(Op.FLOOR).negated());
      case "round" ->
          x.ifPositive(
              x.plus(0.5).through(Op.FLOOR), x.negated().plus(0.5).through(Op.FLOOR).negated());
      case "sqr" -> x.squared();
      case "buf" -> x.plus(-0.5).ifPositive(ONE, ZERO);
      case "inv" -> x.plus(-0.5).ifPositive(ZERO, ONE);
      case "u2" -> x.max(ZERO).min(ONE);
      case "sgn", "sign" -> x.ifPositive(ONE, x.negated().ifPositive(Expr.of(-1), ZERO));
      case "u", "stp" -> x.ifPositive(ONE, x.negated().ifPositive(ZERO, Expr.of(0.5)));
      case "uramp" -> x.max(ZERO);
      default -> null;
    };
  }

  private static @Nullable Expr ofTwo(String name, Expr a, Expr b, Powers powers) {
    return switch (name) {
      case "min" -> a.min(b);
      case "max" -> a.max(b);
      case "hypot" -> root(a.squared().plus(b.squared()));
      case "pow" -> powers.plain(a, b);
      case "pwr" -> powers.pwr(a, b);
      case "pwrs" -> Powers.signed(a, b);
      default -> null;
    };
  }

  private static @Nullable Expr ofThree(String name, Expr a, Expr b, Expr c) {
    return switch (name) {
      case "limit" -> a.max(b.min(c)).min(b.max(c));
      case "uplim" -> roundedMinimum(a, b, c);
      case "dnlim" -> roundedMinimum(a.negated(), b.negated(), c).negated();
      case "if", "ternary_fcn" -> truth(a).ifPositive(b, c);
      default -> null;
    };
  }

  /** A parabola takes it from the line to the limit, within a width on either side. */
  private static Expr roundedMinimum(Expr x, Expr limit, Expr width) {
    Expr into = x.minus(limit).plus(width).max(ZERO).min(width.times(2));
    return x.min(limit.plus(width)).minus(into.squared().over(width.times(4)));
  }

  /** Joins points, given as x and y by turns. Beyond its ends it is flat, or carries on. */
  static Expr table(Expr x, List<Expr> points, boolean carriesOn, Statement where) {
    if (points.size() < 4 || points.size() % 2 == 1) {
      throw where.fault("a table needs two or more pairs of numbers");
    }
    double[] p = points.stream().mapToDouble(point -> FixedValue.constant(point, where)).toArray();
    List<Double> corners = new ArrayList<>();
    List<Expr> pieces = new ArrayList<>(List.of(Expr.of(p[1])));
    for (int i = 0; i + 2 < p.length; i += 2) {
      if (!(p[i + 2] > p[i])) {
        throw where.fault("a table's first numbers must rise");
      }
      corners.add(p[i]);
      pieces.add(x.plus(-p[i]).times((p[i + 3] - p[i + 1]) / (p[i + 2] - p[i])).plus(p[i + 1]));
    }
    corners.add(p[p.length - 2]);
    pieces.add(Expr.of(p[p.length - 1]));
    int spare = carriesOn ? 1 : 0;
    return choose(x, corners, pieces, spare, pieces.size() - 1 - spare);
  }

  private static Expr choose(Expr x, List<Double> corners, List<Expr> pieces, int first, int last) {
    int middle = (first + last) / 2;
    return first == last
        ? pieces.get(first)
        : x.plus(-corners.get(middle))
            .ifPositive(
                choose(x, corners, pieces, middle + 1, last),
                choose(x, corners, pieces, first, middle));
  }
}
