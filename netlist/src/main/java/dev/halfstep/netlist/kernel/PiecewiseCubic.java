package dev.halfstep.netlist.kernel;

import static dev.halfstep.numeric.Fused.fma;

import java.util.Arrays;

/**
 * A block of one channel as the cubics between a circuit's own steps. It takes a pedal's edges to
 * the next pedal as they were solved, where samples would alias.
 */
public final class PiecewiseCubic {
  /** A sample's time has so many ticks, and no piece is shorter than one. */
  static final int TICKS = 1 << AdaptiveKernel.MOST_HALVINGS;

  static final double TICK = 1.0 / TICKS;
  private static final int TERMS = 4;

  /** For each sample, the first of the pieces that lead up to it. */
  private final int[] firsts;

  /**
   * For each piece, the tick at which it ends, and its coefficients as a {@link Cubic} has them.
   */
  private final int[] ends;

  private final double[] terms;

  /** Creates one with room for so many samples, and so many pieces in all. */
  public PiecewiseCubic(int samples, int pieces) {
    firsts = new int[samples + 1];
    ends = new int[pieces];
    terms = new double[TERMS * pieces];
  }

  int firstPiece(int sample) {
    return firsts[sample];
  }

  /** Drops the pieces that lead up to a sample, and all later ones. */
  void begin(int sample) {
    firsts[sample + 1] = firsts[sample];
  }

  /** Adds the next of those that lead up to a sample. */
  void add(int sample, Cubic cubic, int end) {
    int piece = firsts[sample + 1]++;
    ends[piece] = end;
    terms[TERMS * piece] = cubic.c0;
    terms[TERMS * piece + 1] = cubic.c1;
    terms[TERMS * piece + 2] = cubic.c2;
    terms[TERMS * piece + 3] = cubic.c3;
  }

  /** Makes it zero from one sample up to another. */
  void silence(int from, int to) {
    for (int sample = from; sample < to; sample++) {
      begin(sample);
      ends[firsts[sample + 1]++] = TICKS;
    }
    Arrays.fill(terms, TERMS * firsts[from], TERMS * firsts[to], 0);
  }

  /** Returns the piece that reaches a tick, of those from one on. */
  int pieceAt(int tick, int from) {
    int piece = from;
    while (ends[piece] < tick) {
      piece++;
    }
    return piece;
  }

  double at(int piece, int tick) {
    double time = (tick - ends[piece]) * TICK;
    int at = TERMS * piece;
    return fma(time, fma(time, fma(time, terms[at + 3], terms[at + 2]), terms[at + 1]), terms[at]);
  }

  /** Returns when each piece of the first samples ends, in samples. Not for the audio thread. */
  public double[] endTimes(int samples) {
    double[] times = new double[firsts[samples]];
    for (int sample = 0; sample < samples; sample++) {
      for (int piece = firsts[sample]; piece < firsts[sample + 1]; piece++) {
        times[piece] = sample + ends[piece] * TICK;
      }
    }
    return times;
  }

  /** Returns its value at each of those times. Not for the audio thread. */
  public double[] endValues(int samples) {
    double[] values = new double[firsts[samples]];
    Arrays.setAll(values, piece -> terms[TERMS * piece]);
    return values;
  }

  /** Multiplies it by a gain, from one sample up to another. */
  public void scale(int from, int to, double gain) {
    for (int i = TERMS * firsts[from]; i < TERMS * firsts[to]; i++) {
      terms[i] *= gain;
    }
  }

  /** Flattens each piece of the first samples that ends beyond a size. */
  public void clip(int samples, double most) {
    for (int at = 0; at < TERMS * firsts[samples]; at += TERMS) {
      if (Math.abs(terms[at]) > most) {
        terms[at] = Math.copySign(most, terms[at]);
        Arrays.fill(terms, at + 1, at + TERMS, 0);
      }
    }
  }

  /** Takes another's first samples. */
  public void copy(PiecewiseCubic other, int samples) {
    System.arraycopy(other.firsts, 0, firsts, 0, samples + 1);
    System.arraycopy(other.ends, 0, ends, 0, firsts[samples]);
    System.arraycopy(other.terms, 0, terms, 0, TERMS * firsts[samples]);
  }
}
