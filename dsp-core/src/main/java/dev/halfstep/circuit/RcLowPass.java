package dev.halfstep.circuit;

import dev.halfstep.numeric.Require;

/**
 * The linear one-pole low-pass, v′ = ω·(input − v).
 *
 * @param cutoffHertz ω / 2π
 */
public record RcLowPass(double cutoffHertz) implements Circuit {
  /** Refuses a cutoff that is not positive. */
  public RcLowPass {
    Require.positive("the cutoff", cutoffHertz);
  }

  @Override
  public StateSpace stateSpace() {
    double omega = 2 * Math.PI * cutoffHertz;
    return new StateSpace(new double[][] {{omega}}, new double[] {omega}, new double[] {1});
  }
}
