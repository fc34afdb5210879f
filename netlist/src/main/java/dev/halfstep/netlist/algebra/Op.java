package dev.halfstep.netlist.algebra;

import dev.halfstep.numeric.WrightOmega;

/** What an expression does with its operands. */
public enum Op {
  CONSTANT(0),
  /** A number from outside: an entry of an array, or a cell that keeps its value. */
  LEAF(0),
  ADD(3),
  NEGATE(0),
  MULTIPLY(3),
  DIVIDE(13),
  /** The second operand if the first is above zero, else the third. */
  SELECT(0),
  ABS(1),
  FLOOR(4),
  /** It holds its value from {@link #STEEPEST} on. */
  EXP(30),
  /** For an argument that is known to be within ±700. Only the compiler uses it. */
  BARE_EXP(28),
  LOG(40),
  SQRT(18),
  SIN(60),
  COS(60),
  ATAN(90),
  TANH(50),
  /** ln(1 + eˣ), which does not overflow. */
  SOFTPLUS(25),
  /** ln(1 + eˣ) for an argument within ±30. Only the compiler uses it. */
  BARE_SOFTPLUS(25),
  /** A junction's current in units of Is, plus one: eˣ, and below −3 SPICE's −(3/ex)³. */
  JUNCTION(30),
  /** Wright's ω, for which ω + ln ω = x. The compiler takes it only from a {@link Table}. */
  OMEGA(30),
  /** A function from a table. The operands are its argument, its value and its slope. */
  CURVE(0),
  /** Where the argument's piece is in a table. */
  PIECE(10),
  /** One of the entries of that piece. */
  ENTRY(7);

  /** The highest argument of an exponential. */
  public static final double STEEPEST = 300;

  /** Roughly the processor's cycles, for choosing among orders of work. */
  final int latency;

  Op(int latency) {
    this.latency = latency;
  }

  /** Applies it to numbers. Those that it has no use for are ignored. */
  public double of(double a, double b, double c) {
    return switch (this) {
      case CONSTANT, LEAF -> a;
      case CURVE -> b;
      case PIECE, ENTRY -> throw new IllegalStateException(this + " needs its table");
      case OMEGA -> a < -700 ? 0 : WrightOmega.exact(a);
      case ADD -> a + b;
      case NEGATE -> -a;
      case MULTIPLY -> a * b;
      case DIVIDE -> a / b;
      case SELECT -> a > 0 ? b : c;
      case ABS -> Math.abs(a);
      case FLOOR -> Math.floor(a);
      case EXP, BARE_EXP -> Math.exp(Math.min(a, STEEPEST));
      case LOG -> Math.log(a);
      case SQRT -> Math.sqrt(a);
      case SIN -> Math.sin(a);
      case COS -> Math.cos(a);
      case ATAN -> Math.atan(a);
      case TANH -> Math.tanh(a);
      case SOFTPLUS, BARE_SOFTPLUS -> a > 36 ? a : Math.log1p(Math.exp(a));
      case JUNCTION -> a > -3 ? EXP.of(a, 0, 0) : -Math.pow(3 / (Math.E * a), 3);
    };
  }
}
