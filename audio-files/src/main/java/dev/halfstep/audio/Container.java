package dev.halfstep.audio;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.WritableByteChannel;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;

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

  /** Starts writing to a file, which stays the caller's to close. */
  public AudioWriter writer(FileChannel file, Format format, Quantizer quantizer)
      throws IOException {
    return this == FLAC
        ? new FlacWriter(file, format, quantizer)
        : new PcmWriter(file, format, this == WAV, quantizer);
  }

  /** Starts writing WAV to a pipe. */
  public static AudioWriter pipeWriter(WritableByteChannel pipe, Format format, Quantizer quantizer)
      throws IOException {
    return new PcmWriter(pipe, format, true, quantizer);
  }
}
