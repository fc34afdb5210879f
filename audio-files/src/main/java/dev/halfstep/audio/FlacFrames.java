package dev.halfstep.audio;

import java.io.IOException;
import java.util.Arrays;

/** Decodes FLAC's frames. It works in 64 bits, since a side channel of 32-bit audio needs 33. */
final class FlacFrames {
  /** By their codes in a header. 0 stands for the stream's own, and -1 is forbidden. */
  private static final int[] RATES = {
    0, 88_200, 176_400, 192_000, 8000, 16_000, 22_050, 24_000, 32_000, 44_100, 48_000, 96_000
  };

  private static final int[] DEPTHS = {0, 8, 12, -1, 16, 20, 24, 32};
  private static final int LEFT_SIDE = 8;
  private static final int SIDE_RIGHT = 9;
  private static final int MID_SIDE = 10;

  /** The stream breaks the format here. */
  static final class Damage extends IOException {
    private static final long serialVersionUID = 1;
  }

  /**
   * A frame's header.
   *
   * @param number that of the frame in the stream, or of its first sample
   * @param length in samples
   * @param layout the channels less one, or a way to code a stereo pair
   */
  record Header(long number, int length, int rate, int bits, int layout) {
    int channels() {
      return layout < LEFT_SIDE ? layout + 1 : 2;
    }
  }

  private final FlacBits in;

  FlacFrames(FlacBits in) {
    this.in = in;
  }

  private static void require(boolean condition) throws Damage {
    if (!condition) {
      throw new Damage();
    }
  }

  /** Reads a header, which may leave its rate and depth to the stream. */
  Header header(int streamRate, int streamBits) throws IOException {
    in.restartChecksums();
    require(in.field(16) >> 1 == Flac.SYNC);
    int lengthCode = in.field(4);
    int rateCode = in.field(4);
    int layout = in.field(4);
    int bits = DEPTHS[in.field(3)];
    require(
        in.field(1) == 0 && lengthCode != 0 && rateCode != 15 && layout <= MID_SIDE && bits >= 0);
    long number = number();
    int length =
        switch (lengthCode) {
          case 1 -> 192;
          case 2, 3, 4, 5 -> 144 << lengthCode;
          case 6 -> in.field(8) + 1;
          case 7 -> in.field(16) + 1;
          default -> 1 << lengthCode;
        };
    int rate =
        switch (rateCode) {
          case 0 -> streamRate;
          case 12 -> 1000 * in.field(8);
          case 13 -> in.field(16);
          case 14 -> 10 * in.field(16);
          default -> RATES[rateCode];
        };
    require(in.checksHeader());
    return new Header(number, length, rate, bits == 0 ? streamBits : bits, layout);
  }

  /** It is coded as UTF-8 codes a character. */
  private long number() throws IOException {
    int first = in.field(8);
    int ones = Integer.numberOfLeadingZeros(~first << 24 | 0x80_0000);
    require(ones != 1 && ones < 8);
    long number = first & 0x7f >> ones;
    for (int i = 1; i < ones; i++) {
      require(in.field(2) == 2);
      number = number << 6 | in.field(6);
    }
    return number;
  }

  /** Reads the rest of the frame. */
  void decode(Header header, long[][] channels) throws IOException {
    int layout = header.layout();
    int side = layout < LEFT_SIDE ? -1 : layout == SIDE_RIGHT ? 0 : 1;
    for (int c = 0; c < channels.length; c++) {
      subframe(channels[c], header.length(), header.bits() + (c == side ? 1 : 0));
    }
    in.skipToByte();
    require(in.checksFrame());
    for (int i = 0; side >= 0 && i < header.length(); i++) {
      long difference = channels[side][i];
      long other = channels[1 - side][i];
      long right =
          switch (layout) {
            case LEFT_SIDE -> other - difference;
            case SIDE_RIGHT -> other;
            default -> other - (difference >> 1);
          };
      channels[0][i] = right + difference;
      channels[1][i] = right;
    }
    int spare = 64 - header.bits();
    for (long[] channel : channels) {
      for (int i = 0; i < header.length(); i++) {
        require(channel[i] << spare >> spare == channel[i]);
      }
    }
  }

  private void subframe(long[] samples, int length, int depth) throws IOException {
    int type = in.field(7);
    long wasted = in.field(1) == 0 ? 0 : in.unary() + 1;
    require(wasted < depth);
    int bits = depth - (int) wasted;
    if (type == 0) {
      Arrays.fill(samples, 0, length, in.signed(bits));
    } else if (type == 1) {
      plain(samples, 0, length, bits);
    } else {
      boolean fixed = type >= 8 && type <= 12;
      int order = fixed ? type - 8 : type - 31;
      require((fixed || (type >= 32 && type < 64)) && order <= length);
      plain(samples, 0, order, bits);
      predicted(samples, length, order, fixed);
    }
    for (int i = 0; wasted > 0 && i < length; i++) {
      samples[i] <<= wasted;
    }
  }

  private void plain(long[] samples, int from, int to, int bits) throws IOException {
    for (int i = from; i < to; i++) {
      samples[i] = in.signed(bits);
    }
  }

  private void predicted(long[] samples, int length, int order, boolean fixed) throws IOException {
    int[] coefficients = fixed ? Flac.FIXED[order] : new int[order];
    int shift = 0;
    if (!fixed) {
      int precision = in.field(4) + 1;
      shift = (int) in.signed(5);
      require(precision < 16 && shift >= 0);
      for (int k = 0; k < order; k++) {
        coefficients[k] = (int) in.signed(precision);
      }
    }
    residuals(samples, length, order);
    for (int i = order; i < length; i++) {
      samples[i] += Flac.predict(samples, i, coefficients) >> shift;
    }
  }

  private void residuals(long[] samples, int length, int order) throws IOException {
    int width = 4 + in.field(2);
    int partitions = 1 << in.field(4);
    int size = length / partitions;
    require(width <= 5 && length % partitions == 0 && size >= order);
    for (int from = order, partition = 1; partition <= partitions; from = size * partition++) {
      int parameter = in.field(width);
      if (parameter == (1 << width) - 1) {
        plain(samples, from, size * partition, in.field(5));
        continue;
      }
      for (int i = from; i < size * partition; i++) {
        long folded = in.unary() << parameter | in.unsigned(parameter);
        samples[i] = folded >>> 1 ^ -(folded & 1);
      }
    }
  }
}
