package dev.halfstep.netlist.kernel;

import static dev.halfstep.netlist.kernel.KernelControls.MOST_CREDIT;

import dev.halfstep.kernel.Kernel;
import dev.halfstep.method.Method;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * A compiled netlist under an implicit method, with anti-aliasing: it halves its step on an edge,
 * and band-limits what comes out.
 *
 * <p>Newton's method starts each step from a straight line through the last two solutions. Its
 * first residual tells how far the nonlinear parts have bent away from that, on the scale of their
 * own curves, and falls sixteenfold with each halving. So in place of a second iteration, the step
 * is tried again at half the length, which costs little more. An attempt that fails has changed
 * nothing. Each length has a {@link NetlistKernel} of its own, which keeps its coefficients.
 *
 * <p>The residual does not see a curve that its voltage crosses at a steady pace. So the output is
 * watched too, against a {@link MissTolerance}.
 *
 * <p>Shorter steps are paid for from the allowance. When that is used up, they grow back.
 */
public final class AdaptiveKernel extends Kernel {
  /** The most that {@link KernelControls#halvings} may be. */
  public static final int MOST_HALVINGS = 6;

  /** About the most steps a second that are worth taking on an edge: 64× at 48 kHz. */
  private static final double FINEST_RATE = 3_072_000;

  /**
   * A first residual may be so many times what Newton's method allows, at 4× of 48 kHz. It is more
   * at a lower factor, which is chosen to save time, and less at a higher one.
   */
  private static final double USUAL_LENIENCY = 4;

  private static final double USUAL_RATE = 192_000;
  private static final double MOST_LENIENCY = 8;

  /** A step is doubled after two whose residual and miss were under this share of their limits. */
  private static final double SMOOTH = 0.08;

  /** With an α of 0 a memory would keep nothing of the slope, which a shorter step needs. */
  private static final double LEAST_ALPHA = 1e-5;

  /** A step takes in at most so many pieces of the pedal before. */
  private static final int MOST_PIECES = 2;

  /** By the number of halvings. */
  private final NetlistKernel[] kernels;

  private final KernelControls controls;
  private final PedalLinks links;
  private final Cubic source = new Cubic();
  private final Cubic output = new Cubic();
  private final MissTolerance tolerance = new MissTolerance();
  private final SplineSampler sampler = new SplineSampler();
  private NetlistKernel kernel;
  private int halvings;
  private double step;
  private double strictness;

  /** A bit for each of the kernels that has the present method, step and knobs. */
  private int tuned;

  private boolean wasSmooth;

  /** The count of iterations at which the allowance is used up. */
  private double affordable = MOST_CREDIT;

  AdaptiveKernel(Supplier<NetlistKernel> kernels, KernelControls controls, PedalLinks links) {
    this(
        Stream.generate(kernels).limit(MOST_HALVINGS + 1).toArray(NetlistKernel[]::new),
        controls,
        links);
  }

  private AdaptiveKernel(NetlistKernel[] kernels, KernelControls controls, PedalLinks links) {
    super(kernels[0].stateLength());
    this.kernels = kernels;
    this.controls = controls;
    this.links = links;
    kernel = kernels[0];
  }

  /** Returns how often a step at some rate is worth halving. */
  public static int halvingsAt(double rate) {
    long toFinest = Math.round(Math.log(FINEST_RATE / rate) / Math.log(2));
    return (int) Math.max(0, Math.min(MOST_HALVINGS, toFinest));
  }

  @Override
  public int delay() {
    return links.output == null ? SplineSampler.DELAY : 0;
  }

  @Override
  public long iterations() {
    return kernel.iterations();
  }

  @Override
  protected void tune(double seconds) {
    step = seconds;
    tuned = 0;
    double ratio = seconds * USUAL_RATE;
    strictness =
        1 / Math.max(1, Math.min(MOST_LENIENCY, USUAL_LENIENCY * ratio * Math.sqrt(ratio)));
    tolerance.tune(seconds);
    tuneKernel();
  }

  private void tuneKernel() {
    if ((tuned & 1 << halvings) == 0) {
      tuned |= 1 << halvings;
      kernel.limit(lowest, highest);
      kernel.configure(
          scheme.method == Method.BDF2 ? Method.BDF2 : Method.ALPHA,
          alphaAt(halvings),
          step / (1 << halvings));
    }
  }

  /**
   * An α below 1 damps like a resistor in series with each capacitor, in proportion to the step
   * times the method's share less ½. That would jump with each halving, which is heard, so a
   * shorter step gets the α that keeps it the same. The midpoint rule is the trapezoid rule but for
   * how it averages the input over a step, and runs as that.
   */
  private double alphaAt(int halved) {
    double alpha = scheme.b < 1 ? 1 / (0.5 + (scheme.share - 0.5) * (1 << halved)) - 1 : scheme.b;
    return Math.abs(alpha) < LEAST_ALPHA ? LEAST_ALPHA : alpha;
  }

  @Override
  protected void save() {
    input = kernel.saveTo(state);
  }

  @Override
  protected void load() {
    forget();
    kernel.startAt(state, input);
  }

  @Override
  public void rest() {
    forget();
    kernel.rest();
    affordable = (double) (kernel.iterations() + MOST_CREDIT);
  }

  private void forget() {
    changeTo(0);
    wasSmooth = false;
    tolerance.reset();
    source.reset();
    output.reset();
    sampler.reset();
  }

  @Override
  public void copy(Kernel other) {
    AdaptiveKernel twin = (AdaptiveKernel) other;
    halvings = twin.halvings;
    kernel = kernels[halvings];
    tuneKernel();
    kernel.copy(twin.kernel);
    wasSmooth = twin.wasSmooth;
    tolerance.copy(twin.tolerance);
    affordable = twin.affordable;
    source.copy(twin.source);
    output.copy(twin.output);
    sampler.copy(twin.sampler);
  }

  @Override
  public void followControls(double[] before) {
    kernel.followControls(before);
  }

  /** Nothing to flush: the compiled step keeps each state above the denormal range. */
  @Override
  public void flush() {}

  @Override
  public int run(double[] signal, double[] carriers, int from, int to) {
    PiecewiseCubic passedOn = links.output;
    for (int i = from; i < to; i++) {
      source.add(signal[i], 1);
      tolerance.follow(source, output.c0);
      double most = (double) (kernel.iterations() + MOST_CREDIT);
      affordable = affordable + controls.allowance < most ? affordable + controls.allowance : most;
      if (passedOn != null) {
        passedOn.begin(i);
      }
      if (!stepTo(i)) {
        rest();
        if (passedOn != null) {
          passedOn.silence(i, to);
        }
        return i;
      }
      signal[i] = passedOn == null ? sampler.sample() : output.c0;
    }
    return to;
  }

  /** Takes the steps up to a sample, and returns false if it has diverged. */
  private boolean stepTo(int sample) {
    PiecewiseCubic given = links.input;
    int piece = given == null ? 0 : given.firstPiece(sample);
    for (int tick = 0; tick < PiecewiseCubic.TICKS; ) {
      int ticks = PiecewiseCubic.TICKS >> halvings;
      int end = tick + ticks;
      boolean hasCredit = kernel.iterations() < affordable;
      boolean mayHalve = hasCredit && halvings < controls.halvings;
      int lastPiece = given == null ? 0 : given.pieceAt(end, piece);
      double volts =
          given == null ? source.at(end * PiecewiseCubic.TICK - 1) : given.at(lastPiece, end);
      double expected = output.predict(length());
      double mostMiss = tolerance.at(length());
      boolean taken =
          !(mayHalve && lastPiece - piece >= MOST_PIECES)
              && kernel.attempt(
                  volts, strictness, expected, mayHalve ? mostMiss : Double.POSITIVE_INFINITY);
      if (!taken && mayHalve) {
        changeTo(halvings + 1);
        continue;
      }
      if (!kernel.endStep(taken || kernel.runHardStep(volts), volts)) {
        return false;
      }
      putOut(sample, end);
      tick = end;
      piece = given == null || end == PiecewiseCubic.TICKS ? 0 : given.pieceAt(end + 1, lastPiece);
      boolean smooth =
          taken
              && strictness * kernel.residual() < SMOOTH
              && Math.abs(output.c0 - expected) < SMOOTH * mostMiss;
      // A longer step must end on the grid of its own length.
      if (halvings > 0 && (end & ticks) == 0 && (smooth && wasSmooth || !hasCredit)) {
        changeTo(halvings - 1);
      }
      wasSmooth = smooth;
    }
    return true;
  }

  /** Returns that of the next step, in samples. */
  private double length() {
    return (PiecewiseCubic.TICKS >> halvings) * PiecewiseCubic.TICK;
  }

  private void changeTo(int newHalvings) {
    NetlistKernel before = kernel;
    halvings = newHalvings;
    kernel = kernels[halvings];
    tuneKernel();
    kernel.resume(before);
  }

  private void putOut(int sample, int end) {
    double length = length();
    output.add(kernel.solved(), length);
    PiecewiseCubic passedOn = links.output;
    if (passedOn == null) {
      sampler.add(output, length, end * PiecewiseCubic.TICK);
    } else {
      passedOn.add(sample, output, end);
    }
  }
}
