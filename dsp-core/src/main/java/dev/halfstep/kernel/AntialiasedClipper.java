package dev.halfstep.kernel;

import static dev.halfstep.numeric.Fused.fma;

import dev.halfstep.circuit.DiodeClipper;
import dev.halfstep.numeric.OmegaIntegrals;

/**
 * The diode clipper under every implicit method, with anti-aliasing. In units of Vt, f(p) = ω(L +
 * p) − ω(L − p), as in {@link ImplicitClipper}.
 *
 * <p>The voltage is a sum: v, which the input would give without diodes, and what their current
 * adds. Only the second part goes round the loop with its step of 2T. So a signal that is not
 * clipped meets the same low-pass as without anti-aliasing.
 */
final class AntialiasedClipper extends AntialiasedKernel {
  private final DiodeClipper circuit;
  private final boolean paired;
  private final double vt;

  /** v = linearKeep·linearMemory + fromInput·input. */
  private double linearKeep;

  private double fromInput;

  /**
   * The memory is keep·r, so that p = v + memory. It takes keep·a of the solution, and its filter
   * two thirds of that at once.
   */
  private double keep;

  private double gain;
  private double inverseGain;

  /** L with the table's offset, and what is left of the second ω with one diode. */
  private double logK;

  private double leak;
  private double linearMemory;
  private double v1;
  private double v2;
  private double meanV;
  private double memory;
  private double memory1;
  private double memory2;

  /** The last two memories before their filter. */
  private double raw1;

  private double raw2;

  /** The diodes' part in the last two steps. */
  private double added1;

  private double added2;

  AntialiasedClipper(DiodeClipper circuit) {
    super(1);
    this.circuit = circuit;
    paired = circuit.paired();
    vt = circuit.diode().thermalVoltage();
  }

  @Override
  protected void tune(double step) {
    double g = scheme.share * step / (circuit.resistance() * circuit.capacitance());
    linearKeep = 1 / (1 + g);
    fromInput = g * linearKeep / vt;
    keep = 1 / (1 + 2 * g);
    gain = 2 * THIRD * keep * scheme.a;
    inverseGain = 1 / (keep * scheme.a);
    double k = circuit.diode().saturationCurrent() * circuit.resistance() * 2 * g * keep / vt;
    logK = Math.log(k) + (paired ? 0 : k) + OmegaIntegrals.OFFSET;
    leak = paired ? 0 : OmegaIntegrals.omega(logK);
    followLaw();
  }

  @Override
  double law(double p) {
    return OmegaIntegrals.omega(logK + p) - (paired ? OmegaIntegrals.omega(logK - p) : 0);
  }

  @Override
  double firstIntegral(double p) {
    return OmegaIntegrals.first(logK + p) + (paired ? OmegaIntegrals.first(logK - p) : 0);
  }

  @Override
  double secondIntegral(double p) {
    return OmegaIntegrals.second(logK + p) - (paired ? OmegaIntegrals.second(logK - p) : 0);
  }

  @Override
  protected void save() {
    state[0] = vt * (meanV + added1);
  }

  @Override
  protected void load() {
    meanV = state[0] / vt;
    linearMemory = meanV;
    v1 = meanV;
    v2 = meanV;
    memory = 0;
    memory1 = 0;
    memory2 = 0;
    raw1 = 0;
    raw2 = 0;
    added1 = 0;
    added2 = 0;
    settle(meanV, state[0]);
  }

  @Override
  public int run(double[] signal, double[] carriers, int from, int to) {
    double r = memory;
    double limit = memoryLimit / vt;
    int i = from;
    for (; i < to && Math.abs(meanV + added1) <= limit; i++) {
      r = runStep(r, signal, i);
    }
    memory = r;
    return i;
  }

  /**
   * Returns the next memory. Its name keeps the JIT from merging it into the loop (see
   * jvm.options), where its values would outnumber 16 registers, and it would take twice as long.
   */
  private double runStep(double r, double[] signal, int i) {
    double v = fma(linearKeep, linearMemory, fromInput * filterAhead(signal[i]));
    linearMemory = fma(scheme.a, v, scheme.carried(linearMemory, v1));
    double p = r + scheme.source(v2, v);
    meanV = THIRD * (v + v1 + v2);
    v2 = v1;
    v1 = v;
    double meanR = THIRD * (r + memory1 + memory2);
    memory2 = memory1;
    memory1 = r;
    double carried = scheme.carried(meanR, keep * added2);
    added2 = added1;
    double earlier = THIRD * (2 * raw1 - raw2);
    raw2 = raw1;
    double next = addLaw(p, -gain, fma(gain, meanR + leak, fma(2 * THIRD, carried, earlier)));
    raw1 = 1.5 * (next - earlier);
    added1 = (scheme.midpoint ? 2 * raw1 : raw1 - carried) * inverseGain;
    signal[i] = filterBehind(vt * (meanV + added1));
    return next;
  }
}
