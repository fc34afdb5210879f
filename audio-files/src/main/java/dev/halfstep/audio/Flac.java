package dev.halfstep.audio;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;

/** What reading and writing FLAC share. The format is that of RFC 9639. */
final class Flac {
  static final int INFO_BYTES = 34;

  /** The first fifteen bits of a frame. */
  static final int SYNC = 0x7ffc;

  /** The coefficients of the fixed predictors, by order, from the latest sample back. */
  static final int[][] FIXED = {{}, {1}, {2, -1}, {3, -3, 1}, {4, -6, 4, -1}};

  private static final char[] CRC8 = table(8, 0x07);
  private static final char[] CRC16 = table(16, 0x8005);

  private Flac() {}

  private static char[] table(int width, int polynomial) {
    char[] table = new char[256];
    for (int value = 0; value < 256; value++) {
      int crc = value << width - 8;
      for (int bit = 0; bit < 8; bit++) {
        crc = crc << 1 ^ ((crc >> width - 1 & 1) == 0 ? 0 : polynomial);
      }
      table[value] = (char) (crc & (1 << width) - 1);
    }
    return table;
  }

  static int crc8(int crc, int next) {
    return CRC8[crc ^ next];
  }

  static int crc16(int crc, int next) {
    return (crc << 8 ^ CRC16[crc >> 8 ^ next]) & 0xffff;
  }

  /** Returns the weighted sum of the samples before an index. */
  static long predict(long[] samples, int index, int[] coefficients) {
    long sum = 0;
    for (int k = 0; k < coefficients.length; k++) {
      sum += coefficients[k] * samples[index - 1 - k];
    }
    return sum;
  }

  /** The MD5 of a stream's samples: interleaved, little-endian, in whole bytes. */
  static final class Signature {
    private final MessageDigest md5;
    private final int bytes;

    Signature(int bits) {
      bytes = (bits + 7) / 8;
      try {
        md5 = MessageDigest.getInstance("MD5");
      } catch (NoSuchAlgorithmException e) {
        throw new IllegalStateException("every Java has MD5", e);
      }
    }

    void add(long[][] channels, int frames) {
      byte[] packed = new byte[frames * channels.length * bytes];
      for (int i = 0, at = 0; i < frames; i++) {
        for (long[] channel : channels) {
          for (int k = 0; k < bytes; k++) {
            packed[at++] = (byte) (channel[i] >> 8 * k);
          }
        }
      }
      md5.update(packed);
    }

    byte[] finish() {
      return md5.digest();
    }
  }
}
