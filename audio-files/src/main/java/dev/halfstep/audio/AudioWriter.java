package dev.halfstep.audio;

import java.io.IOException;

/** Writes a stream of audio in one of the file formats. */
public interface AudioWriter {
  /** Appends frames from an offset in each channel. */
  void write(double[][] channels, int offset, int frames) throws IOException;

  /** Completes the stream. */
  void finish() throws IOException;
}
