package dev.halfstep.audio;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import net.sourceforge.javaflacencoder.EncodingConfiguration;
import net.sourceforge.javaflacencoder.FLACEncoder;
import net.sourceforge.javaflacencoder.FLACOutputStream;
import net.sourceforge.javaflacencoder.StreamConfiguration;

/** Writes FLAC of 8, 16 or 24 bits. */
final class FlacWriter implements AudioWriter {
  private static final int BLOCK = 4096;

  private final FLACEncoder encoder = new FLACEncoder();
  private final Sink sink;
  private final Quantizer quantizer;
  private final int[] block;
  private final int channelCount;
  private int filled;

  FlacWriter(FileChannel file, Format format, Quantizer quantizer) throws IOException {
    this.quantizer = quantizer;
    sink = new Sink(file);
    channelCount = format.channels();
    block = new int[BLOCK * channelCount];
    encoder.setStreamConfiguration(
        new StreamConfiguration(
            channelCount, BLOCK, BLOCK, format.rate(), 8 * format.encoding().bytes()));
    // The encoder's search over predictors prints to standard error, and gains only a few percent.
    EncodingConfiguration fixedPredictors = new EncodingConfiguration();
    fixedPredictors.setSubframeType(EncodingConfiguration.SubframeType.FIXED);
    encoder.setEncodingConfiguration(fixedPredictors);
    encoder.setOutputStream(sink);
    encoder.openFLACStream();
  }

  @Override
  public void write(double[][] channels, int offset, int frames) throws IOException {
    for (int i = offset; i < offset + frames; i++) {
      if (filled == block.length) {
        encode(false);
      }
      for (double[] channel : channels) {
        block[filled++] = quantizer.round(channel[i]);
      }
    }
  }

  @Override
  public void finish() throws IOException {
    encode(true);
    sink.close();
  }

  private void encode(boolean last) throws IOException {
    encoder.addSamples(block, filled / channelCount);
    encoder.encodeSamples(filled / channelCount, last);
    filled = 0;
  }

  /** The file as the encoder wants it. */
  private static final class Sink implements FLACOutputStream {
    private final FileChannel file;
    private final OutputStream out;
    private long position;
    private long size;

    Sink(FileChannel file) {
      this.file = file;
      out = new BufferedOutputStream(Channels.newOutputStream(file), 1 << 16);
    }

    /** Only flushes: the channel belongs to the caller. */
    @Override
    public void close() throws IOException {
      out.flush();
    }

    @Override
    public long seek(long to) throws IOException {
      out.flush();
      file.position(to);
      position = to;
      return to;
    }

    @Override
    public int write(byte[] bytes, int offset, int count) throws IOException {
      out.write(bytes, offset, count);
      position += count;
      size = Math.max(size, position);
      return count;
    }

    @Override
    public void write(byte value) throws IOException {
      write(new byte[] {value}, 0, 1);
    }

    @Override
    public long size() {
      return size;
    }

    @Override
    public boolean canSeek() {
      return true;
    }

    @Override
    public long getPos() {
      return position;
    }
  }
}
