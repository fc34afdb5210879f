package dev.halfstep.audio;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HexFormat;
import java.util.Map;

/** The headers of WAV files, with RF64 for those of 4 GB and more. */
final class Wav {
  private static final int PCM = 1;
  private static final int FLOAT = 3;
  private static final int EXTENSIBLE = 0xfffe;
  private static final long UNSET = 0xffff_ffffL;
  private static final byte[] SUBFORMAT_TAIL =
      HexFormat.of().parseHex("000000001000800000aa00389b71");
  private static final Map<Integer, String> CODECS =
      Map.of(
          2,
          "ADPCM",
          6,
          "A-law",
          7,
          "mu-law",
          0x11,
          "IMA ADPCM",
          0x31,
          "GSM",
          0x50,
          "MPEG",
          0x55,
          "MP3");

  private Wav() {}

  static AudioReader open(BufferedInputStream in) throws IOException {
    ByteBuffer head = new Chunks(in, ByteOrder.BIG_ENDIAN).read(12);
    ByteOrder order =
        Chunks.text(head, 0).equals("RIFX") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    long declared = Integer.toUnsignedLong(head.order(order).getInt(4));
    Chunks chunks = new Chunks(in, order);
    ByteBuffer description = null;
    long wideSize = 0;
    for (String id; !(id = chunks.next()).equals("data"); ) {
      if (id.equals("ds64")) {
        wideSize = chunks.body().getLong(8);
      } else if (id.equals("fmt ")) {
        description = chunks.body();
      }
    }
    if (description == null) {
      throw new ForeignFormat("a WAV file with no format chunk before its audio");
    }
    Format format = format(description);
    long size = chunks.size() == UNSET && wideSize > 0 ? wideSize : chunks.size();
    // A program that writes to a pipe leaves 0, all ones, or a size at or just under 2 GB.
    boolean empty = size == 0 && declared > chunks.position() + 4 && declared < 0x7fff_0000L;
    boolean unset =
        size == 0 ? !empty : size == UNSET || (size >= 0x7fff_0000L && size <= 0x8000_0000L);
    Format sized =
        format.with(format.encoding(), unset ? Format.UNKNOWN : size / format.frameBytes());
    Pcm pcm = new Pcm(format.encoding(), order, true);
    boolean extensible = description.getChar(0) == EXTENSIBLE;
    int bits = description.getChar(extensible && description.getChar(18) > 0 ? 18 : 14);
    boolean padded = bits > 8 && bits <= 8 * format.encoding().bytes() - 8;
    return padded && !format.encoding().isFloat()
        ? new PaddedReader(in, sized, pcm, bits, extensible)
        : new PcmReader(in, sized, pcm);
  }

  private static Format format(ByteBuffer body) throws IOException {
    boolean extensible = body.getChar(0) == EXTENSIBLE;
    // In RIFX, some programs swap the subformat's first four bytes as one number, and some as two.
    int tag = extensible ? body.getChar(24) | body.getChar(26) : body.getChar(0);
    if (tag != PCM && tag != FLOAT) {
      throw new ForeignFormat(
          "a WAV file compressed as " + CODECS.getOrDefault(tag, "format " + tag));
    }
    int channels = body.getChar(2);
    int bytes = Math.max((body.getChar(14) + 7) / 8, body.getChar(12) / Math.max(1, channels));
    return Format.checked(
        (double) Integer.toUnsignedLong(body.getInt(4)),
        channels,
        Encoding.of(bytes, tag == FLOAT),
        0,
        extensible ? body.getInt(20) : 0);
  }

  /** Returns a header whose size depends only on the format, so that it can be written again. */
  static ByteBuffer header(Format format, long frames) {
    boolean floating = format.encoding().isFloat();
    boolean extensible = format.channels() > 2;
    boolean mayBeHuge =
        format.frames() == Format.UNKNOWN || format.frames() > (UNSET - 200) / format.frameBytes();
    int formatBytes = extensible ? 40 : floating ? 18 : 16;
    ByteBuffer header =
        ByteBuffer.allocate(28 + formatBytes + (mayBeHuge ? 36 : 0) + (floating ? 12 : 0))
            .order(ByteOrder.LITTLE_ENDIAN);
    long data = frames * format.frameBytes();
    long whole = header.capacity() - 8 + data + data % 2;
    boolean huge = whole >= UNSET;
    boolean unset = huge || frames == Format.UNKNOWN;
    Chunks.put(Chunks.put(header, huge ? "RF64" : "RIFF").putInt(unset ? -1 : (int) whole), "WAVE");
    if (mayBeHuge) {
      Chunks.put(header, huge ? "ds64" : "JUNK")
          .putInt(28)
          .putLong(whole)
          .putLong(data)
          .putLong(frames)
          .putInt(0);
    }
    char tag = (char) (floating ? FLOAT : PCM);
    char bits = (char) (8 * format.encoding().bytes());
    Chunks.put(header, "fmt ")
        .putInt(formatBytes)
        .putChar(extensible ? (char) EXTENSIBLE : tag)
        .putChar((char) format.channels());
    header
        .putInt(format.rate())
        .putInt(format.rate() * format.frameBytes())
        .putChar((char) format.frameBytes())
        .putChar(bits);
    if (extensible) {
      header
          .putChar((char) 22)
          .putChar(bits)
          .putInt(format.speakers())
          .putChar(tag)
          .put(SUBFORMAT_TAIL);
    } else if (floating) {
      header.putChar((char) 0);
    }
    if (floating) {
      Chunks.put(header, "fact").putInt(4).putInt(unset ? -1 : (int) frames);
    }
    return Chunks.put(header, "data").putInt(unset ? -1 : (int) data).flip();
  }
}
