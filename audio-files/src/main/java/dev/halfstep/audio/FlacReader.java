package dev.halfstep.audio;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.kc7bfi.jflac.FLACDecoder;
import org.kc7bfi.jflac.FrameListener;
import org.kc7bfi.jflac.frame.Frame;
import org.kc7bfi.jflac.metadata.Metadata;

/** The samples of a FLAC stream. It ends at the first damaged frame. */
final class FlacReader implements AudioReader {
  private static final int INFO_BYTES = 34;
  private static final int LAST_BLOCK = 0x80;

  private static final long FRAMES_MASK = 0xf_ffff_ffffL;

  private final InputStream in;
  private final FLACDecoder decoder;
  private final Format format;
  private final int bits;
  private long decoded;
  private int position;
  private int available;
  private boolean ended;
  private boolean damaged;

  FlacReader(InputStream in) throws IOException {
    this.in = in;
    ByteBuffer head = ByteBuffer.wrap(Arrays.copyOf(in.readNBytes(8 + INFO_BYTES), 8 + INFO_BYTES));
    if ((head.getInt(4) & 0x7fff_ffff) != INFO_BYTES) {
      throw new IOException("its FLAC header is damaged");
    }
    // The decoder sees only the stream's description, since it trusts the sizes in tags.
    for (int block = head.get(4) << 24; block >= 0; Chunks.skip(in, block & 0xff_ffff)) {
      block = new DataInputStream(in).readInt();
    }
    long fields = head.getLong(18);
    long frames = fields & FRAMES_MASK;
    bits = (int) (fields >> 36 & 31) + 1;
    if (bits > 24) {
      throw new IOException(
          "it is " + bits + "-bit FLAC, and up to 24 bits are supported; convert it to WAV");
    }
    format =
        Format.checked(
            (double) (fields >>> 44),
            (int) (fields >> 41 & 7) + 1,
            Encoding.of((bits + 7) / 8, false),
            frames == 0 ? Format.UNKNOWN : frames,
            0);
    // The decoder discards a description that gives no length.
    byte[] description =
        head.put(4, (byte) LAST_BLOCK)
            .putLong(18, frames == 0 ? fields | FRAMES_MASK : fields)
            .array();
    decoder = new FLACDecoder(new SequenceInputStream(new ByteArrayInputStream(description), in));
    decoder.readStreamInfo();
    decoder.addFrameListener(
        new FrameListener() {
          @Override
          public void processMetadata(Metadata metadata) {}

          @Override
          public void processFrame(Frame frame) {}

          @Override
          public void processError(String message) {
            damaged = true;
          }
        });
  }

  @Override
  public boolean endedEarly() {
    return damaged || decoded < format.frames();
  }

  @Override
  public Format format() {
    return format;
  }

  @Override
  public int read(double[][] channels, int frames) throws IOException {
    double scale = Math.scalb(1.0, 1 - bits);
    int done = 0;
    while (done < frames && (position < available || nextFrame())) {
      int count = Math.min(frames - done, available - position);
      for (int c = 0; c < channels.length; c++) {
        int[] samples = decoder.getChannelData()[c].getOutput();
        for (int i = 0; i < count; i++) {
          channels[c][done + i] = scale * samples[position + i];
        }
      }
      position += count;
      done += count;
    }
    return done;
  }

  private boolean nextFrame() throws IOException {
    Frame frame;
    try {
      frame = ended || decoded == format.frames() ? null : decoder.readNextFrame();
    } catch (RuntimeException e) {
      frame = null;
      damaged = true;
    }
    damaged |=
        frame != null && (decoder.getBadFrames() > 0 || frame.header.channels != format.channels());
    ended = frame == null || damaged;
    position = 0;
    available = frame == null || ended ? 0 : frame.header.blockSize;
    decoded += available;
    return !ended;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
