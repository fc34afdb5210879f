package dev.halfstep.audio;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;

/** Reads a stream by the bit, highest first, and keeps FLAC's checksums of the bytes it takes. */
final class FlacBits {
  private final InputStream in;
  private final byte[] buffer = new byte[1 << 16];
  private int position;
  private int filled;

  /** The lowest {@code count} bits are still to be read. */
  private long cache;

  private int count;
  private int crc8;
  private int crc16;

  FlacBits(InputStream in) {
    this.in = in;
  }

  /** Returns whether the stream has no more bytes. */
  boolean isAtEnd() throws IOException {
    if (position == filled) {
      position = 0;
      filled = Math.max(0, in.read(buffer));
    }
    return filled == 0;
  }

  private void takeByte() throws IOException {
    if (isAtEnd()) {
      throw new EOFException();
    }
    int next = buffer[position++] & 0xff;
    crc8 = Flac.crc8(crc8, next);
    crc16 = Flac.crc16(crc16, next);
    cache = cache << 8 | next;
    count += 8;
  }

  /** Reads up to 56 bits. */
  long unsigned(int bits) throws IOException {
    while (count < bits) {
      takeByte();
    }
    count -= bits;
    return cache >>> count & (1L << bits) - 1;
  }

  /** Reads up to 31 bits. */
  int field(int bits) throws IOException {
    return (int) unsigned(bits);
  }

  long signed(int bits) throws IOException {
    return bits == 0 ? 0 : unsigned(bits) << 64 - bits >> 64 - bits;
  }

  /** Returns the number of zeros before the next one. */
  long unary() throws IOException {
    long zeros = 0;
    while ((cache & (1L << count) - 1) == 0) {
      zeros += count;
      count = 0;
      takeByte();
    }
    int leading = Long.numberOfLeadingZeros(cache << 64 - count);
    count -= leading + 1;
    return zeros + leading;
  }

  void skipToByte() {
    count = 0;
  }

  void restartChecksums() {
    crc8 = 0;
    crc16 = 0;
  }

  /** Reads the checksum of a frame's header, and returns whether it is right. */
  boolean checksHeader() throws IOException {
    return crc8 == field(8);
  }

  /** Reads the checksum of a whole frame, and returns whether it is right. */
  boolean checksFrame() throws IOException {
    return crc16 == field(16);
  }
}
