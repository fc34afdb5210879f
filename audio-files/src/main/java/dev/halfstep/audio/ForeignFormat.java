package dev.halfstep.audio;

import java.io.IOException;

/** Audio, perhaps, of a kind that is not read here but that ffmpeg may know. */
final class ForeignFormat extends IOException {
  private static final long serialVersionUID = 1;

  /** What it is, such as "an MP3 file". */
  final String kind;

  ForeignFormat(String kind) {
    super("it is " + kind + "; a pipe must carry WAV or AIFF without compression, or FLAC");
    this.kind = kind;
  }
}
