package dev.halfstep.kernel;

import static dev.halfstep.numeric.Fused.fma;

import dev.halfstep.circuit.DiodeClipper;
import dev.halfstep.numeric.WrightOmega;

/**
 * The diode clipper under every implicit method, without iteration.
 *
 * <p>In units of Vt a step is x + k·sinh x = p, and x = p − ω(L + p) + ω(L − p) with L = ln(k/2).
 * The error is of order k², and k is below 2·Is·R/Vt at any rate. For one diode the last term is
 * held at its value at rest, and the result is exact.
 */
final class ImplicitClipper extends Kernel {
  private static final WrightOmega OMEGA = WrightOmega.WIDE;

  private final DiodeClipper circuit;
  private final double vt;

  /** p = fromMemory·r + fromInput·input, and the same for the opposed diode or zero. */
  private double fromMemory;

  private double fromInput;
  private double opposedMemory;
  private double opposedInput;

  /** L, with the table's offset. */
  private double logK;

  private double memory;
  private double solved;

  ImplicitClipper(DiodeClipper circuit) {
    super(1);
    this.circuit = circuit;
    vt = circuit.diode().thermalVoltage();
  }

  @Override
  protected void tune(double step) {
    double g = scheme.share * step / (circuit.resistance() * circuit.capacitance());
    fromMemory = 1 / (1 + g);
    fromInput = g * fromMemory / vt;
    opposedMemory = circuit.paired() ? -fromMemory : 0;
    opposedInput = circuit.paired() ? -fromInput : 0;
    double k = circuit.diode().saturationCurrent() * circuit.resistance() * fromInput;
    logK = Math.log(k) + (circuit.paired() ? 0 : k) + OMEGA.offset();
  }

  @Override
  protected void save() {
    state[0] = solved * vt;
  }

  @Override
  protected void load() {
    solved = state[0] / vt;
    memory = solved;
  }

  @Override
  public int run(double[] signal, double[] carriers, int from, int to) {
    double r = memory;
    int i = from;
    for (; i < to && holds(r); i++) {
      r = step(r, signal, i);
    }
    memory = r;
    return i;
  }

  @Override
  public int runWith(Kernel other, double[] signal, double[] otherSignal, int from, int to) {
    if (!(other instanceof ImplicitClipper twin)) {
      return from;
    }
    double r = memory;
    double twinR = twin.memory;
    int i = from;
    for (; i < to && holds(r) && twin.holds(twinR); i++) {
      r = step(r, signal, i);
      twinR = twin.step(twinR, otherSignal, i);
    }
    memory = r;
    twin.memory = twinR;
    return i;
  }

  private boolean holds(double r) {
    return Math.abs(r) * vt <= memoryLimit;
  }

  /** Returns the next r. It alone passes through registers, since each step waits for it. */
  private double step(double r, double[] signal, int i) {
    double u = scheme.source(input, signal[i]);
    double diodes =
        OMEGA.at(fma(opposedMemory, r, fma(opposedInput, u, logK)))
            - OMEGA.at(fma(fromMemory, r, fma(fromInput, u, logK)));
    double p = fma(fromMemory, r, fromInput * u);
    double next = fma(scheme.a, diodes, fma(scheme.a, p, scheme.carried(r, solved)));
    solved = p + diodes;
    input = signal[i];
    signal[i] = vt * (scheme.midpoint ? next : solved);
    return next;
  }
}
