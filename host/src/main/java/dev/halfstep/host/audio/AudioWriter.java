package dev.halfstep.host.audio;

import java.io.IOException;

/** Writes a stream of audio in one of the file formats. */
interface AudioWriter {
  void write(double[][] channels, int offset, int frames) throws IOException;

  /** Completes the stream. */
  void finish() throws IOException;
}
