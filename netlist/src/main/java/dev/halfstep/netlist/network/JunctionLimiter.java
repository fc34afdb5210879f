package dev.halfstep.netlist.network;

import dev.halfstep.netlist.algebra.Expr;
import dev.halfstep.netlist.algebra.Op;
import java.util.List;

/**
 * Keeps a junction from being guessed far up its exponential. Beyond the knee, where its
 * conductance matches the circuit's, a step is taken in its current and not in its voltage.
 *
 * @param pair its voltage
 * @param volts n·Vt
 * @param usualKnee the voltage at which it conducts 1 mS
 * @param knee the knee in this circuit
 * @param breakdown the voltage, below 0, at which its reverse current is Is; or minus infinity
 * @param breakdownVolts n·Vt there
 * @param swingsFar whether its guess may be off by a volt where it blocks by two
 */
public record JunctionLimiter(
    UnknownPair pair,
    double volts,
    double usualKnee,
    Expr knee,
    double breakdown,
    double breakdownVolts,
    boolean swingsFar)
    implements Limiter {
  /** For all junctions together. At 2 mV from the guess, a tangent's current is within 0.3 %. */
  static final double TOLERANCE = 2e-3;

  /** Where a part is off, only mild curves are left. */
  static final double LOOSE_TOLERANCE = 0.05;

  /** Far off, in a circuit with a supply of at least so many volts. */
  private static final double FAR_TOLERANCE = 1;

  private static final double HIGH_SUPPLY = 60;
  private static final double OFF = -0.2;

  @Override
  public List<UnknownPair> pairs() {
    return List.of(pair);
  }

  JunctionLimiter withKnee(Expr other) {
    return new JunctionLimiter(pair, volts, usualKnee, other, breakdown, breakdownVolts, swingsFar);
  }

  /**
   * A valve's grid swings by tens of volts a step while its diode blocks, and nothing comes of it.
   */
  JunctionLimiter inCircuitWith(double supplyVolts) {
    return new JunctionLimiter(
        pair,
        volts,
        usualKnee,
        knee,
        breakdown,
        breakdownVolts,
        !breaksDown() && supplyVolts >= HIGH_SUPPLY);
  }

  private boolean breaksDown() {
    return breakdown > Double.NEGATIVE_INFINITY;
  }

  @Override
  public Expr residual(List<Expr> solved) {
    Expr guess = pair.value();
    Expr on = guess.plus(-OFF);
    Expr near = breaksDown() ? on.max(Expr.of(breakdown - OFF).minus(guess)) : on;
    Expr residual = residual(guess, solved.get(0), near);
    return swingsFar
        ? guess
            .plus(2 * FAR_TOLERANCE)
            .ifPositive(residual, solved.get(0).minus(guess).times(1 / FAR_TOLERANCE).squared())
        : residual;
  }

  static Expr residual(Expr guess, Expr solved, Expr isOn) {
    Expr scale = isOn.ifPositive(Expr.of(1 / TOLERANCE), Expr.of(1 / LOOSE_TOLERANCE));
    return solved.minus(guess).times(scale).squared();
  }

  @Override
  public List<Expr> next(List<Expr> solved) {
    Expr forward = limit(pair.value(), solved.get(0), knee, volts);
    return List.of(
        breaksDown()
            ? limit(pair.value().negated(), forward.negated(), reverseKnee(), breakdownVolts)
                .negated()
            : forward);
  }

  private Expr reverseKnee() {
    return Expr.of(usualKnee / volts * breakdownVolts - breakdown);
  }

  private static Expr limit(Expr guess, Expr solved, Expr knee, double volts) {
    Expr base = guess.max(knee);
    Expr rise = solved.minus(base).times(1 / volts);
    return rise.ifPositive(
        rise.max(Expr.ZERO).plus(1).through(Op.LOG).times(volts).plus(base), solved);
  }

  @Override
  public Expr predict(Expr now, Expr extrapolated) {
    Expr guess = pair.value();
    Expr safe = extrapolated.min(guess.max(knee).plus(volts));
    return breaksDown() ? safe.max(guess.min(reverseKnee().negated()).plus(-breakdownVolts)) : safe;
  }
}
