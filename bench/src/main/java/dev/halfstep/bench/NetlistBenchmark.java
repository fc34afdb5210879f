package dev.halfstep.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.halfstep.asset.Asset;
import dev.halfstep.asset.FileKey;
import dev.halfstep.block.BlockSolver;
import dev.halfstep.method.Method;
import dev.halfstep.netlist.Netlist;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * The factory circuits and some of the tests' amplifiers, through the public API, on a real guitar.
 */
@State(Scope.Thread)
@OperationsPerInvocation(NetlistBenchmark.SAMPLES)
@SuppressWarnings("NullAway.Init")
public class NetlistBenchmark {
  /** Two seconds. */
  static final int SAMPLES = 384_000;

  private static final int BLOCK = 256;

  /** The effect turns a knob once a frame, which at 4× is so many steps. */
  private static final int FRAME = 4;

  /** The report passes each of {@link #circuits}. */
  @Param("Clipper")
  public String circuit;

  private final double[] block = new double[BLOCK];
  private double[] guitar;
  private BlockSolver solver;
  private BlockSolver semiImplicit;
  private boolean hasKnob;

  /** Returns the guitar that {@code scripts/bench} made: mono at 192 kHz, with a peak of 0.3 V. */
  static double[] guitar() throws IOException {
    return samples("halfstep.guitar");
  }

  /** Returns the floats of the file that a system property names. */
  static double[] samples(String property) throws IOException {
    byte[] bytes = Files.readAllBytes(Path.of(System.getProperty(property)));
    FloatBuffer samples = ByteBuffer.wrap(bytes).order(ByteOrder.nativeOrder()).asFloatBuffer();
    return IntStream.range(0, samples.limit()).mapToDouble(samples::get).toArray();
  }

  static List<String> circuits() {
    return Stream.concat(
            FileKey.CIRCUIT.factory().stream().map(Asset::reference),
            Stream.of(
                "cases/preamp.cir",
                "amplifiers/preamp-devices.cir",
                "amplifiers/power.cir",
                "amplifiers/lead.cir",
                "amplifiers/push-pull.cir",
                "amplifiers/chains.cir"))
        .toList();
  }

  static String text(String name) throws IOException {
    return name.endsWith(".cir")
        ? Files.readString(Path.of(System.getProperty("halfstep.amplifiers"), name))
        : UTF_8.decode(FileKey.CIRCUIT.parse(name).content()).toString();
  }

  /** Plays the guitar once from rest, and returns each block's nanoseconds of CPU time. */
  static long[] timeBlocks(BlockSolver solver, double[] guitar) {
    double[] signal = guitar.clone();
    long[] nanos = new long[SAMPLES / BLOCK];
    ThreadMXBean clock = ManagementFactory.getThreadMXBean();
    solver.reset(0);
    for (int i = 0; i < nanos.length; i++) {
      long start = clock.getCurrentThreadCpuTime();
      solver.process(signal, i * BLOCK, (i + 1) * BLOCK);
      nanos[i] = clock.getCurrentThreadCpuTime() - start;
    }
    return nanos;
  }

  /** Loads the circuit. */
  @Setup
  public void prepare() throws IOException {
    guitar = guitar();
    Netlist netlist = Netlist.parse(text(circuit));
    hasKnob = !netlist.knobs().isEmpty();
    solver = netlist.solver(Workload.RATE);
    semiImplicit = netlist.solver(Workload.RATE);
    semiImplicit.setMethod(Method.SEMI_IMPLICIT_TRAPEZOID);
  }

  /** Under the trapezoid rule, with the knobs as written. */
  @Benchmark
  public double still() {
    return play(solver);
  }

  /** Under the linearly implicit trapezoid rule, which takes one linear step. */
  @Benchmark
  public double linearised() {
    return play(semiImplicit);
  }

  private double play(BlockSolver player) {
    for (int from = 0; from < SAMPLES; from += BLOCK) {
      System.arraycopy(guitar, from, block, 0, BLOCK);
      player.process(block, 0, BLOCK);
    }
    return block[0];
  }

  /** With the first knob going up and down. */
  @Benchmark
  public double turning() {
    for (int from = 0; from < SAMPLES; from += FRAME) {
      System.arraycopy(guitar, from, block, 0, FRAME);
      if (hasKnob) {
        solver.setKnob(0, Math.abs(2.0 * from / SAMPLES - 1));
      }
      solver.process(block, 0, FRAME);
    }
    return block[0];
  }
}
