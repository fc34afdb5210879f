package dev.halfstep.bridge;

import dev.halfstep.plugin.Controls;
import dev.halfstep.plugin.Processor;
import dev.halfstep.plugin.WarmUp;
import dev.halfstep.preset.Parameter;
import dev.halfstep.preset.Settings;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;

/**
 * Runs a processor over memory that the native library owns: four rows of samples (two of audio,
 * two of side-chain), then events of three numbers each (frame, what, position).
 */
final class Bridge {
  private static final Parameter[] PARAMETERS = Parameter.values();
  private static final int PIECE = 256;
  private static final int REHEARSAL_FRAMES = 4;

  private final DoubleBuffer shared;
  private final int capacity;
  private final Processor processor;
  private final double[][] audio;

  /** The side-chain's rows, for each number of channels that it may have. */
  private final double[][][] sidechains;

  /** Called by the native library on the host's UI thread. */
  Bridge(ByteBuffer memory, int capacity, double sampleRate, int channels) {
    this.capacity = capacity;
    shared = memory.order(ByteOrder.nativeOrder()).asDoubleBuffer();
    processor = new Processor(sampleRate, channels, new Controls(Settings.DEFAULT));
    audio = new double[channels][PIECE];
    double[][] both = new double[2][PIECE];
    sidechains = new double[][][] {Processor.NO_SIDECHAIN, {both[0]}, both};
  }

  /**
   * Checks that the library matches, and warms every path up. Called once, off the audio thread.
   */
  static void prepare(int fingerprint) {
    if (fingerprint != Protocol.fingerprint()) {
      throw new IllegalStateException("the jars belong to another version of Halfstep");
    }
    Bridge bridge =
        new Bridge(
            ByteBuffer.allocateDirect(Double.BYTES * (4 * REHEARSAL_FRAMES + 3)),
            REHEARSAL_FRAMES,
            48_000,
            2);
    WarmUp.once(bridge::rehearse);
  }

  private void rehearse() {
    int events = 4 * capacity;
    for (int what = Protocol.EVENT_RESET; what < PARAMETERS.length; what++) {
      shared.put(events, what & 1).put(events + 1, what).put(events + 2, 0.1);
      process(capacity, Math.floorMod(what, 3), 1, false);
    }
  }

  /** Processes the rows in place, and returns whether the guard stepped in. Audio thread. */
  boolean process(int frames, int sidechainChannels, int events, boolean offline) {
    boolean unstable = false;
    int done = 0;
    for (int event = 0; event <= events; event++) {
      int at = 4 * capacity + 3 * event;
      int until = event < events ? (int) shared.get(at) : frames;
      while (done < until) {
        int count = Math.min(PIECE, until - done);
        processor.setOffline(offline);
        unstable |= run(done, count, sidechains[sidechainChannels]);
        done += count;
      }
      if (event < events) {
        apply((int) shared.get(at + 1), shared.get(at + 2));
      }
    }
    return unstable;
  }

  private void apply(int what, double position) {
    if (what == Protocol.EVENT_RESET) {
      processor.reset();
    } else if (what == Protocol.EVENT_FADE) {
      processor.crossFade();
    } else {
      processor.set(PARAMETERS[what], PARAMETERS[what].range().valueAt(position));
    }
  }

  private boolean run(int from, int count, double[][] sidechain) {
    for (int row = 0; row < audio.length; row++) {
      shared.get(row * capacity + from, audio[row], 0, count);
    }
    for (int row = 0; row < sidechain.length; row++) {
      shared.get((2 + row) * capacity + from, sidechain[row], 0, count);
    }
    processor.process(audio, sidechain, audio, 0, count);
    for (int row = 0; row < audio.length; row++) {
      shared.put(row * capacity + from, audio[row], 0, count);
    }
    return processor.isUnstable();
  }
}
