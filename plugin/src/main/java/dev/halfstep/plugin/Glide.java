package dev.halfstep.plugin;

import dev.halfstep.netlist.kernel.PiecewiseCubic;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A value that follows its target through two one-pole filters, so that its slope never jumps.
 * Audio thread.
 */
final class Glide {
  private static final double SECONDS = 0.003;
  private static final double CLOSE = 1e-6;

  /** The value at each frame of the last {@link #advance}. */
  final double[] frames = new double[History.PERIOD];

  private final double pace;
  private double target;
  private double ahead;
  private double value;
  private boolean filled;

  Glide(double sampleRate) {
    pace = 1 - Math.exp(-1 / (SECONDS * sampleRate));
  }

  /** Sets the target, and with {@code jump} goes there at once. */
  void setTarget(double newTarget, boolean jump) {
    filled &= newTarget == target && !jump;
    target = newTarget;
    if (jump) {
      ahead = target;
      value = target;
    }
  }

  double value() {
    return value;
  }

  double target() {
    return target;
  }

  boolean isMoving() {
    return value != target || ahead != target;
  }

  boolean isAtZero() {
    return value == 0 && !isMoving();
  }

  /** Returns whether all of {@link #frames} hold the given value. */
  boolean restsAt(double constant) {
    return filled && value == constant;
  }

  void advance(int count) {
    if (filled) {
      return;
    }
    if (!isMoving()) {
      Arrays.fill(frames, value);
      filled = true;
      return;
    }
    for (int i = 0; i < count; i++) {
      ahead += pace * (target - ahead);
      value += pace * (ahead - value);
      if (Math.abs(target - value) + Math.abs(target - ahead) < CLOSE) {
        ahead = target;
        value = target;
      }
      frames[i] = value;
    }
  }

  /** Multiplies an oversampled signal by the value, or divides it. */
  void scale(double[] fast, int count, int doublings, boolean divide) {
    int length = count << doublings;
    if (filled) {
      double gain = divide ? 1 / value : value;
      for (int i = 0; gain != 1 && i < length; i++) {
        fast[i] *= gain;
      }
      return;
    }
    for (int frame = 0; frame < count; frame++) {
      double gain = divide ? 1 / frames[frame] : frames[frame];
      for (int i = frame << doublings; i < (frame + 1) << doublings; i++) {
        fast[i] *= gain;
      }
    }
  }

  /** Multiplies the waveform of an oversampled signal by the value, if there is one. */
  void scale(@Nullable PiecewiseCubic waveform, int count, int doublings) {
    int stride = filled ? count : 1;
    for (int frame = 0; waveform != null && !restsAt(1) && frame < count; frame += stride) {
      waveform.scale(frame << doublings, (frame + stride) << doublings, frames[frame]);
    }
  }

  /** Mixes a dry signal into a wet one, of which the value is the share. */
  void blend(double[] wet, double[] dry, int count, int doublings) {
    for (int i = 0; i < count << doublings; i++) {
      double share = frames[i >> doublings];
      wet[i] = share * wet[i] + (1 - share) * dry[i];
    }
  }
}
