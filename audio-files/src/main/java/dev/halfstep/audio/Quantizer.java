package dev.halfstep.audio;

import java.util.Locale;
import java.util.Optional;
import java.util.SplittableRandom;

/** Rounds samples to integers, with triangular dither at 16 bits and fewer, and counts clipping. */
public final class Quantizer {
  /** Seeded, so that the same render gives the same file. */
  private final SplittableRandom random = new SplittableRandom(1);

  private final double fullScale;
  private final boolean dithered;
  private long clipped;
  private double peak;

  /** Creates a quantizer for an integer encoding. */
  public Quantizer(Encoding encoding) {
    fullScale = encoding.fullScale();
    dithered = encoding.bytes() <= 2;
  }

  /** A sample that needs no rounding gets no dither, so silence and bypassed audio stay exact. */
  int round(double sample) {
    double scaled = sample * fullScale;
    double rounded = Math.rint(scaled);
    if (dithered && rounded != scaled) {
      long bits = random.nextLong();
      rounded = Math.rint(scaled + ((bits >>> 32) - (bits & 0xffff_ffffL)) * 0x1p-32);
    }
    if (Math.abs(sample) > 1) {
      clipped++;
      peak = Math.max(peak, Math.abs(sample));
    }
    return (int)
        (rounded >= fullScale ? fullScale - 1 : rounded < -fullScale ? -fullScale : rounded);
  }

  /** Says how much clipped, if anything did. */
  public Optional<String> warning() {
    return clipped == 0
        ? Optional.empty()
        : Optional.of(
            String.format(
                Locale.ROOT,
                "%d samples clipped, by up to %.1f dB; lower output by that much, or use --bits"
                    + " 32f",
                clipped,
                Math.ceil(200 * Math.log10(peak)) / 10));
  }
}
