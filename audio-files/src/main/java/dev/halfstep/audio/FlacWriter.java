package dev.halfstep.audio;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;

/** Writes FLAC of 8, 16 or 24 bits, with the best fixed predictor for each channel of a frame. */
final class FlacWriter implements AudioWriter {
  private static final int BLOCK = 4096;
  private static final int PARTITION_ORDER = 4;

  private final FileChannel file;
  private final Format format;
  private final Quantizer quantizer;
  private final int depth;
  private final Flac.Signature signature;
  private final long[][] block;
  private final long[] folded = new long[BLOCK];

  /** Room for a frame in which every residual takes 64 bits, which none does on average. */
  private final ByteBuffer frame;

  private long cache;
  private int count;
  private int filled;
  private long written;

  FlacWriter(FileChannel file, Format format, Quantizer quantizer) throws IOException {
    this.file = file;
    this.format = format;
    this.quantizer = quantizer;
    depth = 8 * format.encoding().bytes();
    signature = new Flac.Signature(depth);
    block = new long[format.channels()][BLOCK];
    frame = ByteBuffer.allocate(8 * BLOCK * format.channels());
    writeHead(new byte[16]);
  }

  @Override
  public void write(double[][] channels, int offset, int frames) throws IOException {
    for (int i = offset; i < offset + frames; i++) {
      for (int c = 0; c < block.length; c++) {
        block[c][filled] = quantizer.round(channels[c][i]);
      }
      if (++filled == BLOCK) {
        writeFrame();
      }
    }
  }

  @Override
  public void finish() throws IOException {
    if (filled > 0) {
      writeFrame();
    }
    file.position(0);
    writeHead(signature.finish());
  }

  private void writeHead(byte[] md5) throws IOException {
    Chunks.put(frame, "fLaC").putInt(0x8000_0000 | Flac.INFO_BYTES);
    frame.putChar((char) BLOCK).putChar((char) BLOCK).put(new byte[6]);
    put(format.rate(), 20);
    put(format.channels() - 1L, 3);
    put(depth - 1L, 5);
    put(written, 36);
    frame.put(md5);
    send();
  }

  private void writeFrame() throws IOException {
    writeHeader();
    for (long[] channel : block) {
      writeSubframe(channel);
    }
    put(0, -count & 7);
    int crc = 0;
    for (int i = 0; i < frame.position(); i++) {
      crc = Flac.crc16(crc, frame.get(i) & 0xff);
    }
    put(crc, 16);
    send();
    signature.add(block, filled);
    written += filled;
    filled = 0;
  }

  /** Each frame names its rate where it can, as players of streams need. */
  private void writeHeader() {
    int rate = format.rate();
    int rateCode = rate < 1 << 16 ? 13 : rate % 10 == 0 ? 14 : 0;
    put(Flac.SYNC << 1, 16);
    put(7, 4);
    put(rateCode, 4);
    put(block.length - 1L, 4);
    put(depth == 8 ? 1 << 1 : depth == 16 ? 4 << 1 : 6 << 1, 4);
    putNumber(written / BLOCK);
    put(filled - 1L, 16);
    put(rateCode == 13 ? rate : rate / 10, rateCode == 0 ? 0 : 16);
    int crc = 0;
    for (int i = 0; i < frame.position(); i++) {
      crc = Flac.crc8(crc, frame.get(i) & 0xff);
    }
    put(crc, 8);
  }

  /** It is coded as UTF-8 codes a character. */
  private void putNumber(long number) {
    int more = number < 0x80 ? 0 : (62 - Long.numberOfLeadingZeros(number)) / 5;
    put((more == 0 ? 0 : 0xff80 >> more) | number >> 6 * more, 8);
    for (int i = more - 1; i >= 0; i--) {
      put(0x80 | number >> 6 * i & 0x3f, 8);
    }
  }

  private void writeSubframe(long[] samples) {
    int partitionOrder = filled == BLOCK ? PARTITION_ORDER : 0;
    int order = 0;
    long least = fold(samples, 0);
    for (int tried = 1; tried < Math.min(filled, Flac.FIXED.length); tried++) {
      long sum = fold(samples, tried);
      order = sum < least ? tried : order;
      least = Math.min(least, sum);
    }
    if (least == 0 && order <= 1) {
      put(0, 8);
      put(samples[0], depth);
      return;
    }
    fold(samples, order);
    put((8L + order) << 1, 8);
    for (int i = 0; i < order; i++) {
      put(samples[i], depth);
    }
    put(1, 2);
    put(partitionOrder, 4);
    int size = filled >> partitionOrder;
    for (int from = order, to = size; to <= filled; from = to, to += size) {
      writePartition(from, to);
    }
  }

  /** Stores a predictor's residuals with their signs in the lowest bit, and returns their sum. */
  private long fold(long[] samples, int order) {
    long sum = 0;
    for (int i = order; i < filled; i++) {
      long residual = samples[i] - Flac.predict(samples, i, Flac.FIXED[order]);
      folded[i] = residual << 1 ^ residual >> 63;
      sum += folded[i];
    }
    return sum;
  }

  /** A Rice code is shortest when its parameter is near the logarithm of the mean. */
  private void writePartition(int from, int to) {
    long sum = 0;
    for (int i = from; i < to; i++) {
      sum += folded[i];
    }
    int parameter = 63 - Long.numberOfLeadingZeros(sum / (to - from) | 1);
    put(parameter, 5);
    for (int i = from; i < to; i++) {
      for (long zeros = folded[i] >> parameter; zeros > 0; zeros -= 32) {
        put(0, (int) Math.min(zeros, 32));
      }
      put(1, 1);
      put(folded[i], parameter);
    }
  }

  /** Appends the lowest bits of a value, up to 56. */
  private void put(long value, int bits) {
    cache = cache << bits | value & (1L << bits) - 1;
    for (count += bits; count >= 8; count -= 8) {
      frame.put((byte) (cache >> count - 8));
    }
  }

  private void send() throws IOException {
    frame.flip();
    while (frame.hasRemaining()) {
      file.write(frame);
    }
    frame.clear();
  }
}
