package dev.halfstep.audio;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** Walks the chunks of a WAV or AIFF stream, without seeking. */
final class Chunks {
  /** No field that is read lies further into its chunk. */
  private static final int BODY_BYTES = 40;

  private static final int MOST_CHUNKS = 10_000;

  private final BufferedInputStream in;
  private final ByteOrder order;
  private long position;
  private long end;
  private long size;
  private int count;

  /** The stream stands after the file's first twelve bytes. */
  Chunks(BufferedInputStream in, ByteOrder order) {
    this.in = in;
    this.order = order;
  }

  /** Moves to the next chunk, and returns its id. */
  String next() throws IOException {
    if (++count > MOST_CHUNKS) {
      throw new IOException(
          "it has no audio in its first " + MOST_CHUNKS + " chunks; it may be damaged");
    }
    skip(in, end - position);
    position = end;
    if (size % 2 == 1) {
      // An odd chunk should be padded with a zero, but not every program does so.
      in.mark(1);
      if (in.read() > ' ') {
        in.reset();
      } else {
        position++;
      }
    }
    ByteBuffer head = read(8);
    size = Integer.toUnsignedLong(head.getInt(4));
    end = position + size;
    return text(head, 0);
  }

  long size() {
    return size;
  }

  /** Returns the bytes read since the file's first twelve. */
  long position() {
    return position;
  }

  /** Returns the start of the chunk, padded with zeros if it is short. */
  ByteBuffer body() throws IOException {
    return ByteBuffer.wrap(
            Arrays.copyOf(read((int) Math.min(size, BODY_BYTES)).array(), BODY_BYTES))
        .order(order);
  }

  ByteBuffer read(int length) throws IOException {
    byte[] bytes = in.readNBytes(length);
    if (bytes.length < length) {
      throw new EOFException();
    }
    position += length;
    return ByteBuffer.wrap(bytes).order(order);
  }

  static String text(ByteBuffer bytes, int offset) {
    return US_ASCII.decode(bytes.slice(offset, 4)).toString();
  }

  static ByteBuffer put(ByteBuffer bytes, String id) {
    return bytes.put(id.getBytes(US_ASCII));
  }

  /** By reading, since a pipe cannot skip. */
  static void skip(InputStream in, long bytes) throws IOException {
    for (long left = bytes; left > 0; left -= 8192) {
      if (in.readNBytes((int) Math.min(left, 8192)).length == 0) {
        throw new EOFException();
      }
    }
  }
}
