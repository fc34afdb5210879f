package dev.halfstep.audio;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.channels.WritableByteChannel;

/** Writes WAV or AIFF. Unless the channel is a pipe, the header gets the true length at the end. */
final class PcmWriter implements AudioWriter {
  private static final int PIECE = 4096;

  private final WritableByteChannel out;
  private final Format format;
  private final boolean wav;
  private final Pcm pcm;
  private final Quantizer quantizer;
  private final ByteBuffer bytes;
  private long written;

  PcmWriter(WritableByteChannel out, Format format, boolean wav, Quantizer quantizer)
      throws IOException {
    this.out = out;
    this.format = format;
    this.wav = wav;
    this.quantizer = quantizer;
    pcm = new Pcm(format.encoding(), wav ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN, wav);
    bytes = ByteBuffer.allocateDirect(PIECE * format.frameBytes());
    send(header(out instanceof FileChannel ? 0 : format.frames()));
  }

  private ByteBuffer header(long frames) throws IOException {
    return wav ? Wav.header(format, frames) : Aiff.header(format, frames);
  }

  @Override
  public void write(double[][] channels, int offset, int frames) throws IOException {
    for (int done = 0; done < frames; done += PIECE) {
      pcm.encode(channels, offset + done, Math.min(PIECE, frames - done), quantizer, bytes);
      send(bytes);
    }
    written += frames;
  }

  @Override
  public void finish() throws IOException {
    if (out instanceof FileChannel file) {
      send(ByteBuffer.allocate((int) (written * format.frameBytes() % 2)));
      file.position(0);
      send(header(written));
    }
  }

  private void send(ByteBuffer buffer) throws IOException {
    while (buffer.hasRemaining()) {
      out.write(buffer);
    }
  }
}
