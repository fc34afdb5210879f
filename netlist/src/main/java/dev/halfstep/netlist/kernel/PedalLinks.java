package dev.halfstep.netlist.kernel;

import org.jspecify.annotations.Nullable;

/**
 * Where one channel of an anti-aliased circuit meets its neighbours. Without a waveform, it takes
 * or gives samples.
 */
public final class PedalLinks {
  public @Nullable PiecewiseCubic input;
  public @Nullable PiecewiseCubic output;
}
