package dev.halfstep.netlist.spice;

import dev.halfstep.netlist.algebra.Expr;
import dev.halfstep.netlist.device.Card;
import dev.halfstep.spice.syntax.Cursor;
import dev.halfstep.spice.syntax.Statement;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The value of a resistor, a capacitor or an inductor, which its line gives or else its model.
 *
 * @param written what the line has
 * @param model its model, which may stand before or after the value
 */
record PassiveValue(@Nullable Expr written, @Nullable Model model) {
  /** Takes them. A model's kind is the part's letter, or the longer word. */
  static PassiveValue read(Part part, String letter, String word) {
    Cursor line = part.line;
    boolean modelFirst =
        part.scope.isModel(line)
            && part.scope.parameters.value(Statement.fold(line.copy().word())).isEmpty();
    Model model = modelFirst ? Model.named(line, part.scope, letter, word) : null;
    Expr written = null;
    if (line.isAssignment() && line.acceptWord(letter)) {
      line.expect("=");
      written = Evaluator.read(line, part.scope);
    } else if (model == null || !(line.isAtEnd() || line.isAssignment())) {
      written = Evaluator.value(line, part.scope);
    }
    Cursor ahead = line.copy();
    boolean named =
        !ahead.isAtEnd()
            && Character.isLetter(ahead.peek())
            && !ahead.isAssignment()
            && !ahead.acceptWord("noiseless");
    if (model == null && (named || part.scope.isModel(line))) {
      model = Model.named(line, part.scope, letter, word);
    }
    return new PassiveValue(written, model);
  }

  /** Takes the rest of the line, and hands the value and the line's parameters to a builder. */
  void finish(Part part, BiConsumer<Expr, Card> builder) {
    Consumer<Card> scaled =
        card ->
            builder.accept(
                (written == null ? Expr.of(fromModel(card)) : written).times(card.get(1, "scale")),
                card);
    if (model == null) {
      part.finish(scaled);
    } else {
      // A temperature changes none of these, but for coefficients that are not read.
      model.card().get(0, "t_abs", "t_measured", "tnom");
      part.finish(model, scaled);
    }
  }

  private double fromModel(Card own) {
    Card card = Objects.requireNonNull(model).card();
    if (card.has("rsh") && own.has("l")) {
      double narrow = card.size("narrow");
      return card.size("rsh")
          * (own.size("l") - 2 * card.size("short"))
          / (own.positive(card.positive(10e-6, "defw"), "w") - 2 * narrow);
    }
    double value = card.get(Double.NaN, "r", "res", "c", "cap", "ind");
    if (Double.isNaN(value)) {
      throw new IllegalArgumentException("neither the line nor its model has a value");
    }
    return value;
  }
}
