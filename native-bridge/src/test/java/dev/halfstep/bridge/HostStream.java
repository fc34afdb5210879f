package dev.halfstep.bridge;

import dev.halfstep.vst3.Stream;
import dev.halfstep.vst3.StreamTable;
import java.nio.ByteBuffer;

/** An awkward stream: it starts part-way in, and moves at most five bytes a call. */
final class HostStream {
  private static final int START = 7;

  final Stream stream = new Stream(new StreamTable.ByReference());
  private final ByteBuffer bytes = ByteBuffer.allocate(1 << 16).position(START);

  HostStream() {
    stream.table.read =
        (self, target, wanted, done) -> {
          byte[] piece = new byte[Math.min(Math.min(5, wanted), bytes.remaining())];
          bytes.get(piece);
          target.write(0, piece, 0, piece.length);
          done.setValue(piece.length);
          return 0;
        };
    stream.table.write =
        (self, source, wanted, done) -> {
          bytes.put(source.getByteArray(0, Math.min(5, wanted)));
          done.setValue(Math.min(5, wanted));
          return 0;
        };
  }

  HostStream(byte[] content) {
    this();
    bytes.put(content).flip().position(START);
  }

  byte[] written() {
    byte[] content = new byte[bytes.position() - START];
    bytes.get(START, content);
    return content;
  }
}
