package dev.halfstep.audio;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Optional;

/**
 * WAV samples that are a byte or more narrower than their place, such as 24 bits in 4 bytes. The
 * format puts them at the high end, but ALSA's programs put them at the low end, with or without a
 * sign above. The header is the same, so the samples have to tell.
 */
final class PaddedReader implements AudioReader {
  private static final int MOST_SCANNED_BYTES = 16 << 20;

  private final PcmReader whole;
  private final double fullScale;
  private final int placeBits;
  private final int spareBits;
  private final boolean extensible;
  private boolean fitsHigh = true;
  private boolean fitsLow = true;
  private boolean silent = true;
  private final boolean low;

  /** The stream stands at the first sample. */
  PaddedReader(BufferedInputStream in, Format format, Pcm pcm, int bits, boolean extensible)
      throws IOException {
    this.extensible = extensible;
    fullScale = format.encoding().fullScale();
    placeBits = 8 * format.encoding().bytes();
    spareBits = placeBits - bits;
    long length = format.frames() < 0 ? MOST_SCANNED_BYTES : format.frames() * format.frameBytes();
    in.mark(MOST_SCANNED_BYTES);
    ByteBuffer start = ByteBuffer.wrap(in.readNBytes((int) Math.min(length, MOST_SCANNED_BYTES)));
    in.reset();
    scan(start, pcm);
    low = fitsLow && !fitsHigh;
    refuseMisfit();
    whole = new PcmReader(in, format, pcm);
  }

  private void scan(ByteBuffer bytes, Pcm pcm) {
    double[][] sample = {{0}};
    int size = pcm.encoding().bytes();
    for (int at = 0; at + size <= bytes.limit(); at += size) {
      pcm.decode(bytes.slice(at, size), sample, 0, 1);
      note(sample[0][0]);
    }
  }

  /** Returns a sample as if it were at the low end. */
  private double note(double sample) {
    long place = (long) (sample * fullScale);
    long above = place >> placeBits - spareBits;
    long value = place << 64 - placeBits + spareBits >> 64 - placeBits;
    silent &= place == 0;
    fitsHigh &= (place & (1L << spareBits) - 1) == 0;
    fitsLow &= above == 0 || (above == -1 && value < 0);
    return (double) value / fullScale;
  }

  /** An extensible header says where the samples are, whatever lies below them. */
  private void refuseMisfit() throws IOException {
    if (low ? !fitsLow : !fitsHigh && !extensible) {
      throw new IOException(
          "its header says "
              + (placeBits - spareBits)
              + " bits in "
              + placeBits / 8
              + " bytes, but its samples do not keep to one end of those; save it again as plain"
              + " PCM or float");
    }
  }

  @Override
  public Format format() {
    return whole.format();
  }

  @Override
  public int read(double[][] channels, int frames) throws IOException {
    int done = whole.read(channels, frames);
    for (double[] channel : channels) {
      for (int i = 0; i < done; i++) {
        double raised = note(channel[i]);
        channel[i] = low ? raised : channel[i];
      }
    }
    refuseMisfit();
    return done;
  }

  @Override
  public Optional<String> warning() {
    boolean doubtful = !low && fitsLow && !silent && !(extensible && fitsHigh);
    return doubtful
        ? Optional.of(
            "the input does not show at which end of their bytes its samples are; if it comes from"
                + " arecord, it is read "
                + Math.round(6.02 * spareBits)
                + " dB too quiet, so record in S32_LE")
        : whole.warning();
  }

  @Override
  public void close() throws IOException {
    whole.close();
  }
}
