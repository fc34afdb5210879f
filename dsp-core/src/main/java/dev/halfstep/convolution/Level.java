package dev.halfstep.convolution;

import static dev.halfstep.convolution.Convolver.TICK;

import dev.halfstep.numeric.Fourier;
import java.util.Arrays;

/**
 * A stretch of the response, convolved with blocks of input of one size. A block is padded with
 * zeros to twice its length, and so are the partitions long, overlapping by half. The second half
 * of each circular product is then all that the block adds to one later block of output.
 *
 * <p>The work for one block is cut into chores, such as one pass of a transform or one partition's
 * products, which are spread evenly from the first tick of the next block to its last. So no tick
 * is much dearer than another, and the stretch cannot begin before {@link #firstTap}. The level
 * whose blocks are ticks has the earlier taps too, wherever they reach into the next tick.
 *
 * <p>One complex transform takes both channels, as its real and imaginary parts. The spectra are in
 * 32 bits, which halves the memory that a long response streams through, and costs about −135 dB.
 */
final class Level {
  /** Adding and subtracting this turns all that is tiny into 0, so that no product is denormal. */
  private static final double QUANTUM = 1.0 / 64;

  /** The left channel's bins from 0 to the partition's size, and then the right's. */
  private static final class Spectrum {
    final float[] real;
    final float[] imaginary;

    Spectrum(int size) {
      real = new float[2 * size + 2];
      imaginary = new float[2 * size + 2];
    }

    void clear() {
      Arrays.fill(real, 0);
      Arrays.fill(imaginary, 0);
    }
  }

  private final int size;
  private final Fourier fourier;
  private final Spectrum[] partitions;

  /** A ring of the input's spectra, of which the newest meets the first partition. */
  private final Spectrum[] past;

  private final Spectrum sum;

  private final double[][] input;

  private final double[][] output;
  private final double[] real;
  private final double[] imaginary;
  private int newest;

  /** How many spectra have come since the reset, up to the ring's length. The others are stale. */
  private int heard;

  private int filled;

  private final int chores;
  private int choresDone;

  /** Takes the taps from {@link #firstTap} until an end. */
  Level(int size, double[][] responses, int end) {
    this.size = size;
    fourier = new Fourier(2 * size);
    real = new double[2 * size];
    imaginary = new double[2 * size];
    input = new double[2][size];
    output = new double[2][size];
    sum = new Spectrum(size);
    int origin = firstTap(size) - size;
    int begin = size == TICK ? 0 : firstTap(size);
    partitions = new Spectrum[(end - origin + size - 1) / size];
    past = new Spectrum[partitions.length];
    for (int p = 0; p < partitions.length; p++) {
      copy(responses[0], origin + p * size, begin, end, real);
      copy(responses[1], origin + p * size, begin, end, imaginary);
      partitions[p] = new Spectrum(size);
      fourier.forward(real, imaginary);
      runSplit(partitions[p]);
      past[p] = new Spectrum(size);
    }
    chores = 2 * transformChores() + partitions.length;
    choresDone = chores;
  }

  static int firstTap(int size) {
    return 2 * size - TICK;
  }

  /** Each of the two spectra in a product comes out doubled, and the inverse adds its length. */
  private void copy(double[] response, int start, int begin, int end, double[] target) {
    int last = Math.min(end, response.length);
    Arrays.setAll(
        target,
        i -> start + i >= begin && start + i < last ? response[start + i] / (8.0 * size) : 0);
  }

  void reset() {
    heard = 0;
    filled = 0;
    choresDone = chores;
    for (int channel = 0; channel < 2; channel++) {
      Arrays.fill(input[channel], 0);
      Arrays.fill(output[channel], 0);
    }
  }

  /** Takes the second half of each input row, and adds its share to the next tick of output. */
  void process(double[][] tickIn, double[][] tickOut) {
    System.arraycopy(tickIn[0], TICK, input[0], filled, TICK);
    System.arraycopy(tickIn[1], TICK, input[1], filled, TICK);
    filled = (filled + TICK) % size;
    if (filled == 0) {
      choresDone = 0;
    }
    int until = size == TICK ? chores : 1 + (chores - 1) * filled / (size - TICK);
    for (; choresDone < until; choresDone++) {
      runChore(choresDone);
    }
    int due = (filled + TICK) % size;
    for (int channel = 0; channel < 2; channel++) {
      double[] source = output[channel];
      double[] target = tickOut[channel];
      for (int i = 0; i < TICK; i++) {
        target[i] += source[due + i];
      }
    }
  }

  /** A transform's passes, with one chore that fills its arrays and one that empties them. */
  private int transformChores() {
    return fourier.passes() + 2;
  }

  private void runChore(int chore) {
    int partition = chore - transformChores();
    if (partition < 0) {
      forward(chore);
    } else if (partition >= partitions.length) {
      inverse(partition - partitions.length);
    } else if (partition < heard) {
      Spectrum x = past[Math.floorMod(newest - partition, past.length)];
      Spectrum h = partitions[partition];
      runProducts(x.real, x.imaginary, h.real, h.imaginary, sum.real, sum.imaginary);
    }
  }

  private void forward(int step) {
    if (step == 0) {
      takeInput();
    } else if (step <= fourier.passes()) {
      fourier.runPass(step - 1, real, imaginary);
    } else {
      runSplit(past[newest]);
    }
  }

  private void inverse(int step) {
    if (step == 0) {
      runJoin();
    } else if (step <= fourier.passes()) {
      fourier.runPass(step - 1, imaginary, real);
    } else {
      runOutput();
    }
  }

  private void takeInput() {
    System.arraycopy(input[0], 0, real, 0, size);
    System.arraycopy(input[1], 0, imaginary, 0, size);
    Arrays.fill(real, size, 2 * size, 0);
    Arrays.fill(imaginary, size, 2 * size, 0);
    newest = (newest + 1) % past.length;
    heard = Math.min(heard + 1, past.length);
    sum.clear();
  }

  /** With Z the transform, twice the left's is Z(k) + Z*(−k), and the right's −i(Z(k) − Z*(−k)). */
  private void runSplit(Spectrum target) {
    float[] re = target.real;
    float[] im = target.imaginary;
    for (int k = 0; k <= size; k++) {
      int own = fourier.placeOf(k);
      int mirror = fourier.placeOf(-k & (2 * size - 1));
      re[k] = coarse(real[own] + real[mirror]);
      im[k] = coarse(imaginary[own] - imaginary[mirror]);
      re[size + 1 + k] = coarse(imaginary[own] + imaginary[mirror]);
      im[size + 1 + k] = coarse(real[mirror] - real[own]);
    }
  }

  private static float coarse(double x) {
    return (float) (x + QUANTUM - QUANTUM);
  }

  /** Two loops, since the JIT makes vectors only of short ones. */
  private static void runProducts(
      float[] xRe, float[] xIm, float[] hRe, float[] hIm, float[] re, float[] im) {
    for (int k = 0; k < re.length; k++) {
      re[k] += xRe[k] * hRe[k] - xIm[k] * hIm[k];
    }
    for (int k = 0; k < im.length; k++) {
      im[k] += xRe[k] * hIm[k] + xIm[k] * hRe[k];
    }
  }

  /** Undoes {@link #runSplit} on the sum, with the bins in their natural order. */
  private void runJoin() {
    float[] re = sum.real;
    float[] im = sum.imaginary;
    for (int k = 0; k <= size; k++) {
      int mirror = -k & (2 * size - 1);
      real[k] = re[k] - im[size + 1 + k];
      imaginary[k] = re[size + 1 + k] + im[k];
      real[mirror] = re[k] + im[size + 1 + k];
      imaginary[mirror] = re[size + 1 + k] - im[k];
    }
  }

  private void runOutput() {
    for (int i = 0; i < size; i++) {
      int place = fourier.placeOf(size + i);
      output[0][i] = real[place];
      output[1][i] = imaginary[place];
    }
  }
}
