package dev.halfstep.testing;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Reads and writes audio through SoX, as a check on the product's own readers and writers. */
public final class Sox {
  private Sox() {}

  /** Returns a real guitar recording from Debian's sonic-pi-samples, such as {@code e_fifths}. */
  public static Path guitar(String name) {
    return Path.of("/usr/share/sonic-pi/samples/guit_" + name + ".flac");
  }

  /** Returns one channel of a file, counted from 0, after further SoX effects. */
  public static double[] read(Path file, int channel, Object... effects) throws IOException {
    Path raw = Files.createTempFile("halfstep", ".f64");
    Run.of("sox", "-D", file, raw, "remix", channel + 1, List.of(effects)).ok();
    DoubleBuffer buffer =
        ByteBuffer.wrap(Files.readAllBytes(raw)).order(ByteOrder.nativeOrder()).asDoubleBuffer();
    Files.delete(raw);
    double[] samples = new double[buffer.remaining()];
    buffer.get(samples);
    return samples;
  }

  /** Writes channels as a WAV file of 32-bit floats, and returns its path. */
  public static Path write(Path file, int rate, double[]... channels) throws IOException {
    ByteBuffer bytes =
        ByteBuffer.allocate(8 * channels.length * channels[0].length)
            .order(ByteOrder.nativeOrder());
    for (int i = 0; i < channels[0].length; i++) {
      for (double[] channel : channels) {
        bytes.putDouble(channel[i]);
      }
    }
    Path raw = Files.write(Files.createTempFile("halfstep", ".f64"), bytes.array());
    Run.of("sox", "-r", rate, "-c", channels.length, raw, "-e", "float", "-b", 32, file).ok();
    Files.delete(raw);
    return file;
  }
}
