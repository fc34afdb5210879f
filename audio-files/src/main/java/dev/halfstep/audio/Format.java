package dev.halfstep.audio;

import java.io.IOException;
import java.util.Locale;

/**
 * What a stream of audio holds.
 *
 * @param rate frames a second
 * @param channels from 1 to 8
 * @param encoding how the file stores a sample
 * @param frames the length that the file declares, or {@link #UNKNOWN}
 * @param speakers a WAV file's channel mask, or 0
 */
public record Format(int rate, int channels, Encoding encoding, long frames, int speakers) {
  /** The length of a stream that runs until it ends. */
  public static final long UNKNOWN = -1;

  /** Refuses what the effect does not support. */
  static Format checked(double rate, int channels, Encoding encoding, long frames, int speakers)
      throws IOException {
    if (channels < 1 || channels > 8) {
      throw new IOException("it has " + channels + " channels, and 1 to 8 are supported");
    }
    if (!(rate >= 8000 && rate <= 384_000)) {
      throw new IOException(
          "its rate is "
              + Math.round(rate)
              + " Hz, and 8000 to 384000 Hz are supported; resample it");
    }
    return new Format((int) Math.round(rate), channels, encoding, frames, speakers);
  }

  /** Returns this format with other samples and another length. */
  public Format with(Encoding newEncoding, long newFrames) {
    return new Format(rate, channels, newEncoding, newFrames, speakers);
  }

  /** Returns the warning for a stream that breaks off after so many frames. */
  String damagedAfter(long framesRead) {
    return String.format(
        Locale.ROOT,
        "the input is truncated or damaged after %.3f s, and is read up to there",
        (double) framesRead / rate);
  }

  int frameBytes() {
    return channels * encoding.bytes();
  }
}
