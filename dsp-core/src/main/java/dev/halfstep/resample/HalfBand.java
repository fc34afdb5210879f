package dev.halfstep.resample;

/** A filter between one rate and twice that rate. An instance serves one direction. */
interface HalfBand {
  /** The passband's edge as a share of the base rate: 20 kHz at 44.1 kHz. */
  double PASSBAND = 20_000.0 / 44_100;

  /** Turns the first {@code count} samples into twice as many, in place. */
  void up(double[] samples, int count);

  /** Turns the first {@code 2·count} samples into half as many, in place. */
  void down(double[] samples, int count);

  /** Forgets the past. */
  void reset();

  /** Clears what has decayed to nothing, before it becomes denormal. */
  default void flush() {}
}
