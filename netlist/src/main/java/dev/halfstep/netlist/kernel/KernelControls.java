package dev.halfstep.netlist.kernel;

/** What all the kernels of one circuit in one place share. Set it, and then configure them. */
public final class KernelControls {
  /** An allowance that no step can exceed. */
  public static final int MOST_ITERATIONS = 500;

  /** The iterations of the allowance that can be saved up for an edge or a hard passage. */
  static final int MOST_CREDIT = 1000;

  /** Each knob's position, from 0 to 1. */
  public final double[] positions;

  /** The input at which a kernel comes to rest. */
  public double restingVolts;

  /** The iterations that a step may take on average, which bounds a block's time. */
  public double allowance = MOST_ITERATIONS;

  /** How often anti-aliasing may halve a step. */
  public int halvings = AdaptiveKernel.MOST_HALVINGS;

  /** Starts with a copy of some positions. */
  public KernelControls(double[] positions) {
    this.positions = positions.clone();
  }
}
