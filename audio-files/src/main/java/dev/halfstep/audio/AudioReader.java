package dev.halfstep.audio;

import java.io.Closeable;
import java.io.IOException;
import java.util.Arrays;
import java.util.Optional;

/** A stream of audio, where full scale is 1. */
public interface AudioReader extends Closeable {
  /** Returns what it holds. */
  Format format();

  /** Fills the start of each channel, and returns the frames read: fewer only at the end. */
  int read(double[][] channels, int frames) throws IOException;

  /** Returns what the user should know about the audio read so far, such as that it was damaged. */
  Optional<String> warning();

  /** Reads at most so many frames into arrays of their own length. */
  default double[][] readAll(int mostFrames) throws IOException {
    int room =
        (int)
            (format().frames() == Format.UNKNOWN
                ? mostFrames
                : Math.min(mostFrames, format().frames()));
    double[][] channels = new double[format().channels()][room];
    int frames = read(channels, room);
    Arrays.setAll(channels, c -> frames == room ? channels[c] : Arrays.copyOf(channels[c], frames));
    return channels;
  }
}
