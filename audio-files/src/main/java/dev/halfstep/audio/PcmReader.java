package dev.halfstep.audio;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Optional;

/** The samples of a WAV or AIFF stream. */
final class PcmReader implements AudioReader {
  private static final int PIECE = 4096;

  private final InputStream in;
  private final Format format;
  private final Pcm pcm;
  private final ByteBuffer bytes;
  private long left;
  private long total;
  private boolean cut;

  PcmReader(InputStream in, Format format, Pcm pcm) {
    this.in = in;
    this.format = format;
    this.pcm = pcm;
    bytes = ByteBuffer.allocate(PIECE * format.frameBytes());
    left = format.frames() == Format.UNKNOWN ? Long.MAX_VALUE : format.frames();
  }

  @Override
  public Format format() {
    return format;
  }

  @Override
  @SuppressWarnings("ByteBufferBackingArray")
  public int read(double[][] channels, int frames) throws IOException {
    int done = 0;
    while (done < frames && left > 0) {
      int wanted = (int) Math.min(left, Math.min(PIECE, frames - done));
      int got = in.readNBytes(bytes.array(), 0, wanted * format.frameBytes()) / format.frameBytes();
      pcm.decode(bytes, channels, done, got);
      done += got;
      total += got;
      cut = got < wanted;
      left = cut ? 0 : left - got;
    }
    return done;
  }

  @Override
  public Optional<String> warning() {
    return cut && format.frames() != Format.UNKNOWN
        ? Optional.of(format.damagedAfter(total))
        : Optional.empty();
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
