package dev.halfstep.audio;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * Turns interleaved bytes into channels of samples, and back. It allocates nothing.
 *
 * @param encoding how a sample is stored
 * @param order the order of its bytes
 * @param unsignedBytes whether 8-bit samples centre on 128
 */
public record Pcm(Encoding encoding, ByteOrder order, boolean unsignedBytes) {
  /** Reads frames from the start of the bytes, and writes them at an offset. */
  public void decode(ByteBuffer bytes, double[][] channels, int offset, int frames) {
    bytes.order(order);
    int size = encoding.bytes();
    double scale = 1 / encoding.fullScale();
    for (int c = 0; c < channels.length; c++) {
      double[] channel = channels[c];
      for (int i = 0, at = c * size; i < frames; i++, at += channels.length * size) {
        channel[offset + i] =
            encoding == Encoding.FLOAT32
                ? bytes.getFloat(at)
                : encoding == Encoding.FLOAT64 ? bytes.getDouble(at) : scale * integer(bytes, at);
      }
    }
  }

  private int integer(ByteBuffer bytes, int at) {
    if (encoding == Encoding.INT24) {
      return order == ByteOrder.LITTLE_ENDIAN
          ? bytes.get(at + 2) << 16 | bytes.getChar(at)
          : bytes.get(at) << 16 | bytes.getChar(at + 1);
    }
    return encoding == Encoding.INT16
        ? bytes.getShort(at)
        : encoding == Encoding.INT32
            ? bytes.getInt(at)
            : (byte) (bytes.get(at) ^ (unsignedBytes ? 128 : 0));
  }

  /** Reads frames from an offset, and writes them to the start of the bytes. */
  public void encode(
      double[][] channels, int offset, int frames, Quantizer quantizer, ByteBuffer bytes) {
    bytes.clear().order(order);
    for (int i = offset; i < offset + frames; i++) {
      for (double[] channel : channels) {
        if (encoding == Encoding.FLOAT32) {
          bytes.putFloat((float) channel[i]);
        } else if (encoding == Encoding.FLOAT64) {
          bytes.putDouble(channel[i]);
        } else {
          put(bytes, quantizer.round(channel[i]));
        }
      }
    }
    bytes.flip();
  }

  private void put(ByteBuffer bytes, int value) {
    if (encoding == Encoding.INT16) {
      bytes.putShort((short) value);
    } else if (encoding == Encoding.INT32) {
      bytes.putInt(value);
    } else if (encoding == Encoding.INT8) {
      bytes.put((byte) (value ^ (unsignedBytes ? 128 : 0)));
    } else if (order == ByteOrder.LITTLE_ENDIAN) {
      bytes.putShort((short) value).put((byte) (value >> 16));
    } else {
      bytes.put((byte) (value >> 16)).putShort((short) value);
    }
  }
}
