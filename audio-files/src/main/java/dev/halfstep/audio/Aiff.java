package dev.halfstep.audio;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Locale;
import java.util.Set;

/** The headers of AIFF files, with AIFF-C for floats. */
final class Aiff {
  private static final int EXPONENT_BIAS = 16_383;
  private static final int AIFC_VERSION = 0xa280_5140;

  private Aiff() {}

  static AudioReader open(BufferedInputStream in) throws IOException {
    boolean compressed = in.readNBytes(12)[11] == 'C';
    Chunks chunks = new Chunks(in, ByteOrder.BIG_ENDIAN);
    ByteBuffer common = null;
    for (String id; !(id = chunks.next()).equals("SSND"); ) {
      if (id.equals("COMM")) {
        common = chunks.body();
      }
    }
    if (common == null) {
      throw new ForeignFormat("an AIFF file with no COMM chunk before its audio");
    }
    // SoX, writing to a pipe, declares just over 0x7f000000 bytes; others declare none.
    boolean unset =
        chunks.size() == 0 || chunks.size() == 0xffff_ffffL || chunks.size() >> 8 == 0x7f_0000;
    long offset = Integer.toUnsignedLong(chunks.read(8).getInt());
    Chunks.skip(in, offset);
    String codec = compressed ? Chunks.text(common, 18).toLowerCase(Locale.ROOT) : "none";
    Encoding encoding =
        switch (codec) {
          case "none", "twos", "sowt", "raw ", "in24", "in32" ->
              Encoding.of((common.getChar(6) + 7) / 8, false);
          case "fl32" -> Encoding.FLOAT32;
          case "fl64" -> Encoding.FLOAT64;
          default -> throw compressed(codec);
        };
    double rate =
        Math.scalb((double) (common.getLong(10) >>> 11), common.getChar(8) - EXPONENT_BIAS - 52);
    Format format =
        Format.checked(
            rate,
            common.getChar(0),
            encoding,
            unset ? Format.UNKNOWN : Integer.toUnsignedLong(common.getInt(2)),
            0);
    // Where the two lengths differ, Apple's programs play all that the chunk holds.
    long held = (chunks.size() - 8 - offset) / format.frameBytes();
    return new PcmReader(
        in,
        unset || held <= format.frames() + 1 ? format : format.with(encoding, held),
        new Pcm(
            encoding,
            codec.equals("sowt") ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN,
            codec.equals("raw ")));
  }

  /**
   * With the other codecs, ffmpeg does not give the samples or the length that Apple's decoder
   * does.
   */
  private static IOException compressed(String codec) {
    String kind = "an AIFF file compressed as '" + codec.replaceAll("[^ -~]", "?") + "'";
    return Set.of("ulaw", "alaw", "ima4", "gsm ", "mac3").contains(codec)
        ? new ForeignFormat(kind)
        : new IOException("it is " + kind + "; convert it to PCM");
  }

  /** Returns a header whose size depends only on the format, so that it can be written again. */
  static ByteBuffer header(Format format, long frames) throws IOException {
    long data = Math.max(0, frames) * format.frameBytes();
    if (data > 0xffff_ff00L) {
      throw new IOException("an AIFF file holds at most 4 GB; write WAV instead");
    }
    boolean floating = format.encoding().isFloat();
    int bits = 8 * format.encoding().bytes();
    ByteBuffer header = ByteBuffer.allocate(floating ? 72 : 54);
    Chunks.put(
        Chunks.put(header, "FORM").putInt((int) (header.capacity() - 8 + data + data % 2)),
        floating ? "AIFC" : "AIFF");
    if (floating) {
      Chunks.put(header, "FVER").putInt(4).putInt(AIFC_VERSION);
    }
    int zeros = Long.numberOfLeadingZeros(format.rate());
    Chunks.put(header, "COMM")
        .putInt(floating ? 24 : 18)
        .putChar((char) format.channels())
        .putInt((int) frames)
        .putChar((char) bits);
    header.putChar((char) (EXPONENT_BIAS + 63 - zeros)).putLong((long) format.rate() << zeros);
    if (floating) {
      Chunks.put(header, "fl" + bits).putChar((char) 0);
    }
    return Chunks.put(header, "SSND").putInt((int) (data + 8)).putLong(0).flip();
  }
}
