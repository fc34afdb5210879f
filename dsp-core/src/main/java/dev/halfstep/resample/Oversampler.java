package dev.halfstep.resample;

import java.util.Arrays;

/**
 * Takes one channel up to 1 to 32 times its rate, and down again.
 *
 * <p>From 44.1 kHz up, both kinds of filter are flat to 20 kHz within 0.05 dB and put images and
 * aliases 110 dB down. Nothing allocates after construction, and the result does not depend on how
 * the stream is cut into blocks. One thread at a time.
 */
public final class Oversampler {
  /** The highest factor. */
  public static final int MAX_FACTOR = 32;

  private static final int MAX_STAGES = Integer.numberOfTrailingZeros(MAX_FACTOR);

  /** Decayed memory is cleared at multiples of this many frames, wherever blocks end. */
  private static final int PERIOD = 64;

  private final double[][] scratch = FirHalfBand.scratch(PERIOD * MAX_FACTOR / 2);
  private final Cascade rising = new Cascade(scratch);
  private final Cascade falling = new Cascade(scratch);
  private final double[] work = new double[PERIOD * MAX_FACTOR];

  /** Delays the fast signal so that every factor has the same latency. */
  private final double[] padding = new double[Phase.LINEAR.latency()];

  private int paddingLength;
  private int stages;

  /** Creates an oversampler for a factor of 1, 2, 4, 8, 16 or 32. */
  public Oversampler(Phase phase, int factor) {
    reset(phase, factor);
  }

  /** Forgets the past, and changes the filters and the factor. */
  public void reset(Phase phase, int factor) {
    if (factor < 1 || factor > MAX_FACTOR || Integer.bitCount(factor) != 1) {
      throw new IllegalArgumentException("the factor must be 1, 2, 4, 8, 16 or 32, not " + factor);
    }
    stages = Integer.numberOfTrailingZeros(factor);
    rising.reset(phase);
    falling.reset(phase);
    paddingLength = phase.latency() * factor;
    for (int stage = 0; phase == Phase.LINEAR && stage < stages; stage++) {
      paddingLength -= FirHalfBand.delay(stage) * (factor >> stage);
    }
    Arrays.fill(padding, 0);
  }

  /**
   * Counts a delay between {@link #up} and {@link #down}, of at most 22 fast samples, as part of
   * the linear phase's latency. Call it after a reset. The low-latency filters have none to spare.
   */
  public void absorb(int fastSamples) {
    if (fastSamples < 0 || (paddingLength > 0 && fastSamples > paddingLength)) {
      throw new IllegalArgumentException("cannot absorb a delay of " + fastSamples + " samples");
    }
    paddingLength = Math.max(0, paddingLength - fastSamples);
  }

  /** Reads {@code frames} samples from an offset, and writes factor times as many from index 0. */
  public void up(double[] input, int offset, int frames, double[] fast) {
    for (int done = 0; done < frames; ) {
      int count = rising.take(frames - done);
      System.arraycopy(input, offset + done, work, 0, count);
      for (int stage = 0; stage < stages; stage++) {
        rising.filters[stage].up(work, count << stage);
      }
      System.arraycopy(work, 0, fast, done << stages, count << stages);
      done += count;
    }
  }

  /** Reads factor times {@code frames} samples from index 0, and writes them at an offset. */
  public void down(double[] fast, double[] output, int offset, int frames) {
    for (int done = 0; done < frames; ) {
      int count = falling.take(frames - done);
      fetch(fast, done << stages, count << stages);
      for (int stage = stages - 1; stage >= 0; stage--) {
        falling.filters[stage].down(work, count << stage);
      }
      System.arraycopy(work, 0, output, offset + done, count);
      done += count;
    }
  }

  /** Fills the work buffer with fast samples, delayed by the padding. */
  private void fetch(double[] fast, int from, int count) {
    int held = Math.min(paddingLength, count);
    System.arraycopy(padding, 0, work, 0, held);
    System.arraycopy(fast, from, work, held, count - held);
    System.arraycopy(padding, held, padding, 0, paddingLength - held);
    System.arraycopy(fast, from + count - held, padding, paddingLength - held, held);
  }

  /** The filters of one direction. */
  private static final class Cascade {
    private final HalfBand[] allpass = new HalfBand[MAX_STAGES];
    private final HalfBand[] fir = new HalfBand[MAX_STAGES];
    private HalfBand[] filters = allpass;
    private int position;

    Cascade(double[][] scratch) {
      Arrays.setAll(allpass, AllpassHalfBand::new);
      Arrays.setAll(fir, stage -> new FirHalfBand(stage, scratch));
    }

    void reset(Phase phase) {
      filters = phase == Phase.LINEAR ? fir : allpass;
      position = 0;
      for (HalfBand filter : filters) {
        filter.reset();
      }
    }

    /** Returns how many of the wanted frames fit in the present period. */
    int take(int wanted) {
      if (position == PERIOD) {
        position = 0;
        for (HalfBand filter : filters) {
          filter.flush();
        }
      }
      int count = Math.min(wanted, PERIOD - position);
      position += count;
      return count;
    }
  }
}
