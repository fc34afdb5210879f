package dev.halfstep.netlist.spice;

import dev.halfstep.netlist.algebra.Expr;
import dev.halfstep.netlist.algebra.Op;
import dev.halfstep.netlist.network.CircuitControl;
import dev.halfstep.spice.document.ControlHint;
import dev.halfstep.spice.syntax.Statement;
import dev.halfstep.support.Spelling;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;

/** What a hint such as {@code knob=Bias(-60 -20 V)} or {@code knob=Rate(0.1 10 Hz log)} gives. */
record KnobRange(
    String name, double min, double max, String unit, boolean logarithmic, boolean inPercent) {
  /** From 10⁻¹² to 10⁶. */
  private static final List<String> PREFIXES = List.of("p", "n", "u", "m", "", "k", "meg");

  static KnobRange of(ControlHint hint, ToDoubleFunction<Statement> number) {
    List<String> words = new ArrayList<>(hint.words());
    boolean logarithmic = words.removeIf("log"::equalsIgnoreCase);
    boolean inPercent = words.removeIf("percent"::equalsIgnoreCase);
    String unit = words.size() == 3 ? words.remove(2).replaceAll("[ΩΩ]", "ohm") : "";
    if (words.size() != 2 || !unit.matches("[A-Za-z]{0,6}|%")) {
      throw hint.where()
          .fault(
              "a knob takes its lowest and highest value, and perhaps a short unit and 'log', as in"
                  + " knob=Rate(0.1 10 Hz log)");
    }
    double[] ends = words.stream().map(hint.where()::withText).mapToDouble(number).toArray();
    if (ends[0] >= ends[1] || (logarithmic && ends[0] <= 0)) {
      throw hint.where()
          .fault(
              "the range of "
                  + Spelling.quote(hint.name())
                  + " must rise"
                  + (logarithmic ? " from above 0" : ""));
    }
    return new KnobRange(hint.name(), ends[0], ends[1], unit, logarithmic, inPercent);
  }

  /** Returns the position of the value that a statement gives. */
  double position(double value, Statement where) {
    if (value < min || value > max) {
      throw where.fault("the value of " + Spelling.quote(name) + " is outside its knob's range");
    }
    return logarithmic ? Math.log(value / min) / Math.log(max / min) : (value - min) / (max - min);
  }

  Expr valueAt(Expr position) {
    return logarithmic
        ? position.times(Math.log(max / min)).through(Op.EXP).times(min)
        : position.times(max - min).plus(min);
  }

  /** Returns the range as it is shown: 1n to 100n in F is 1 to 100 in nF. */
  CircuitControl.Scale scale() {
    if (inPercent) {
      return CircuitControl.Scale.PERCENT;
    }
    double size = Math.max(Math.abs(min), Math.abs(max));
    boolean plain = (size >= 0.5 && size <= 2000) || List.of("%", "dB", "Hz", "ms").contains(unit);
    int thousands =
        plain ? 0 : (int) Math.max(-4, Math.min(2, Math.floor(Math.log10(size / 1.5) / 3)));
    DoubleUnaryOperator shown =
        value -> BigDecimal.valueOf(value).movePointLeft(3 * thousands).doubleValue();
    return new CircuitControl.Scale(
        shown.applyAsDouble(min),
        shown.applyAsDouble(max),
        PREFIXES.get(thousands + 4) + unit,
        logarithmic);
  }
}
