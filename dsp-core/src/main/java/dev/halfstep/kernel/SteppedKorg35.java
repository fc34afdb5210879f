package dev.halfstep.kernel;

import dev.halfstep.numeric.WrightOmega;

/** What the Korg35's kernels without a solve share: the state is all the memory they have. */
abstract class SteppedKorg35 extends Kernel {
  static final WrightOmega OMEGA = WrightOmega.FINE;

  final Korg35Feedback feedback;

  /** ω's argument at rest, with the table's offset, and the table's value there. */
  final double rest;

  final double omegaAtRest;

  /** T·ω. */
  double turn;

  SteppedKorg35(Korg35Feedback feedback) {
    super(2);
    this.feedback = feedback;
    rest = feedback.beta + Math.log(feedback.beta) + OMEGA.offset();
    omegaAtRest = OMEGA.at(rest);
  }

  @Override
  protected final void tune(double step) {
    turn = step * feedback.omega;
  }

  @Override
  protected final void save() {}

  @Override
  protected final void load() {}

  /** Completes a step, unless it has diverged. */
  final boolean accept(double x1, double x2, double[] signal, int i) {
    double volts = x2 * feedback.unit;
    if (!(Math.abs(volts) <= highest)) {
      return false;
    }
    state[0] = x1;
    state[1] = x2;
    input = signal[i];
    signal[i] = volts;
    return true;
  }
}
