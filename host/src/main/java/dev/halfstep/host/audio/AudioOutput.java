package dev.halfstep.host.audio;

import dev.halfstep.host.store.AtomicFile;
import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An audio file that appears only when it is whole, or WAV on standard output. */
public final class AudioOutput implements Closeable {
  private final @Nullable AtomicFile file;
  private final AudioWriter writer;
  private final Quantizer quantizer;

  /** The file formats that can be written. */
  public enum Container {
    WAV,
    AIFF,
    FLAC;

    /** Returns the format that a name asks for, if any. */
    public static Optional<Container> of(Path file) {
      String name = file.toString().toLowerCase(Locale.ROOT);
      return Optional.ofNullable(
          name.matches("(?s)-|.*\\.(wave?|bwf|rf64)")
              ? WAV
              : name.matches("(?s).*\\.aif[fc]?") ? AIFF : name.endsWith(".flac") ? FLAC : null);
    }

    /** Returns the nearest encoding that it can hold. */
    public Encoding nearest(Encoding wanted) {
      return this == FLAC && wanted.bytes() > 3 ? Encoding.INT24 : wanted;
    }
  }

  /** Starts a file, or standard output for {@code -}. */
  public AudioOutput(Path path, Container container, Format format) throws IOException {
    quantizer = new Quantizer(format.encoding());
    if (path.toString().equals(AudioInput.PIPE)) {
      file = null;
      writer = new PcmWriter(Channels.newChannel(System.out), format, true, quantizer);
      return;
    }
    file = new AtomicFile(path);
    try {
      writer =
          container == Container.FLAC
              ? new FlacWriter(file.channel(), format, quantizer)
              : new PcmWriter(file.channel(), format, container == Container.WAV, quantizer);
    } catch (IOException e) {
      file.close();
      throw e;
    }
  }

  /** Appends frames from an offset in each channel. */
  public void write(double[][] channels, int offset, int frames) throws IOException {
    writer.write(channels, offset, frames);
    if (file == null && System.out.checkError()) {
      throw new IOException("the pipe is closed or the disk is full");
    }
  }

  /** Completes the file and puts it in place. Returns a warning if it clipped. */
  public Optional<String> commit() throws IOException {
    writer.finish();
    if (file != null) {
      file.commit();
    }
    return quantizer.warning();
  }

  @Override
  public void close() throws IOException {
    if (file != null) {
      file.close();
    }
  }
}
