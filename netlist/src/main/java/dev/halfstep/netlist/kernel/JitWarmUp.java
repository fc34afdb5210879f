package dev.halfstep.netlist.kernel;

import dev.halfstep.kernel.Kernel;
import dev.halfstep.kernel.KernelSet;
import dev.halfstep.method.Method;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.stream.DoubleStream;

/** Plays every path of a compiled circuit, so that the JIT compiles it, and times it. */
final class JitWarmUp {
  private static final double RATE = StepCost.RATE;
  private static final int LENGTH = 256;
  private static final List<Method> METHODS =
      Arrays.stream(Method.values())
          .filter(method -> KernelSet.substitute(method, 0) == method)
          .toList();

  /** A loud run is so many seconds long, and may take about so many nanoseconds. */
  private static final double LOUD_SECONDS = 0.02;

  private static final double LOUD_NANOS = 40e6;

  /** The chord with anti-aliasing may take about so many nanoseconds. */
  private static final double CHORD_NANOS = 10e6;

  /** A timed run is about so long, so that most are over before another thread has its turn. */
  private static final double RUN_NANOS = 100e3;

  private static final int LEAST_STEPS = 8;

  /** A timing is the median of so many runs, or the least of so many. */
  private static final int MEDIAN_RUNS = 7;

  private static final int LEAST_RUNS = 300;

  /** The other methods join in for so long at the end. Before, they would keep the JIT busy. */
  private static final long OTHERS_NANOS = TimeUnit.MILLISECONDS.toNanos(60);

  private final Compiled compiled;
  private final KernelControls controls;
  private final NetlistKernel smooth;
  private final KernelSet rough;
  private final AdaptiveKernel adaptive;
  private final boolean reduces;
  private final double[] chord = new double[16 * LENGTH];
  private final double[] signal = new double[LENGTH];
  private final SplittableRandom random = new SplittableRandom(1);
  private int round;
  private long steps;
  private long iterations;

  /** The time of an iteration in each of the last runs. */
  private final double[] recent = new double[MEDIAN_RUNS];

  private int runs;
  private int runLength = LEAST_STEPS;

  JitWarmUp(Compiled compiled, boolean reduces) {
    this.compiled = compiled;
    this.reduces = reduces;
    controls = compiled.controls();
    rough = compiled.kernels(controls);
    adaptive = compiled.adaptive(compiled.controls(), new PedalLinks());
    adaptive.configure(Method.TRAPEZOID, 0, 1 / RATE);
    adaptive.rest();
    smooth = compiled.implicit(compiled.controls());
    smooth.configure(Method.TRAPEZOID, 0, 1 / RATE);
    smooth.rest();
    double turn = 2 * Math.PI / chord.length;
    Arrays.setAll(
        chord,
        i ->
            0.15 * Math.sin(4 * turn * i)
                + 0.1 * Math.sin(7 * turn * i)
                + 0.05 * Math.sin(25 * turn * i));
  }

  /** Plays a timed run and every rare path, and returns whether all that was optimised code. */
  boolean playRound() {
    round++;
    timeIteration();
    return playRoughly();
  }

  /** Plays a timed run alone, and returns whether that was optimised code. */
  boolean playTimedRun() {
    timeIteration();
    return smooth.ranOptimised();
  }

  /** Returns the time of an iteration in the last runs. */
  double iteration() {
    return median(Arrays.copyOf(recent, Math.min(runs, MEDIAN_RUNS)));
  }

  /** Returns the time of a step in the last runs. */
  double step() {
    return iteration() * usual();
  }

  private double usual() {
    return Math.max(1, (double) iterations / (double) steps);
  }

  /** Returns how many iterations take about so long. */
  long iterationsIn(double nanos) {
    return (long) (nanos / (runs == 0 ? timeIteration() : iteration())) + 1;
  }

  /** Counts the iterations, and times every method. */
  StepCost measure() {
    return measureAgain(counted());
  }

  /** Does what {@link #measure} does, once the JIT has seen the other methods too. */
  StepCost measureOptimised() {
    long start = System.nanoTime();
    while (reduces && System.nanoTime() - start < OTHERS_NANOS) {
      timeOther(Method.NON_ITERATIVE_2);
      timeOther(Method.RK4);
    }
    return measure();
  }

  /** Times every method, and keeps the iterations that were counted. */
  StepCost measureAgain(StepCost counted) {
    for (int run = 0; run < MEDIAN_RUNS; run++) {
      playRound();
    }
    return new StepCost(
        iteration(),
        timeOther(Method.NON_ITERATIVE_2),
        timeOther(Method.RK4),
        counted.usual(),
        counted.antialiased(),
        counted.loud(),
        counted.loudAndLong());
  }

  /**
   * Counts the iterations, and times the trapezoid rule by its fastest run. Nothing interrupted
   * that one, so its time is CPU time.
   */
  StepCost measureLeast() {
    double least = DoubleStream.generate(this::timeIteration).limit(LEAST_RUNS).min().orElseThrow();
    return counted().withIteration(least);
  }

  private StepCost counted() {
    return new StepCost(
        0,
        0,
        0,
        usual(),
        antialiasedIterations(),
        loudIterations(RATE),
        loudIterations(StepCost.LOW_RATE));
  }

  private double antialiasedIterations() {
    adaptive.rest();
    long before = adaptive.iterations();
    long most = iterationsIn(CHORD_NANOS);
    double[] played = chord.clone();
    int done = 0;
    for (; done < played.length && adaptive.iterations() - before < most; done += LEAST_STEPS) {
      adaptive.run(played, played, done, done + LEAST_STEPS);
    }
    return (double) (adaptive.iterations() - before) / done;
  }

  private double loudIterations(double rate) {
    return LoudRun.of(compiled, compiled.controls(), rate, LOUD_SECONDS, iterationsIn(LOUD_NANOS))
        .iterations();
  }

  private static double median(double[] values) {
    Arrays.sort(values);
    return values[values.length / 2];
  }

  private double timeIteration() {
    long before = smooth.iterations();
    double nanos = time(smooth, runLength);
    long taken = Math.max(1, smooth.iterations() - before);
    steps += runLength;
    iterations += taken;
    recent[runs++ % MEDIAN_RUNS] = nanos / (double) taken;
    runLength = (int) Math.max(LEAST_STEPS, Math.min(LENGTH, RUN_NANOS / step()));
    return nanos / (double) taken;
  }

  private double time(Kernel kernel, int length) {
    for (int i = 0; i < length; i++) {
      signal[i] = chord[(int) ((steps + i) % chord.length)];
    }
    long start = System.nanoTime();
    kernel.run(signal, signal, 0, length);
    return (double) Math.max(1, System.nanoTime() - start);
  }

  /** Loud noise, with the knobs moving and the methods changing. Returns if it was optimised. */
  private boolean playRoughly() {
    NetlistKernel kernel = (NetlistKernel) rough.kernel(Method.TRAPEZOID);
    for (int i = 0; i < 16; i++) {
      Arrays.setAll(controls.positions, knob -> random.nextDouble());
      kernel.configure(METHODS.get(i % METHODS.size()), 0.5, 1 / RATE);
      if (i == 0 && round % 4 == 0) {
        kernel.rest();
      }
      kernel.takeOver(kernel, 1);
      signal[0] = random.nextDouble(-4, 4);
      kernel.run(signal, signal, 0, 1);
    }
    if (round % 4 == 0) {
      kernel.warmUpFallbacks();
      kernel.followControls(controls.positions);
      kernel.copy(kernel);
    }
    signal[0] = random.nextDouble(-0.1, 0.1);
    adaptive.run(signal, signal, 0, 1);
    return kernel.ranOptimised();
  }

  /** Returns a step's time, or 0 if it lacks the method. The step is so short that any holds. */
  private double timeOther(Method method) {
    double[] nanos = new double[MEDIAN_RUNS];
    Kernel kernel = rough.kernel(method);
    for (int run = 0; reduces && run < MEDIAN_RUNS; run++) {
      kernel.configure(method, 0, 1e-14);
      kernel.rest();
      nanos[run] = time(kernel, LEAST_STEPS) / LEAST_STEPS;
    }
    return median(nanos);
  }
}
