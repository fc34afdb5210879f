package dev.halfstep.netlist.kernel;

/**
 * By how much a circuit's output may miss the parabola through its last three points: a share of
 * its recent peak. Treble that merely passes through does not alias, so that share grows with the
 * input's own miss.
 */
final class MissTolerance {
  private static final double SHARE = 1e-3;

  /** A linear circuit may make the treble so much stronger against the rest. */
  private static final double TREBLE_GAIN = 4;

  /** Each counts as at least so many volts, so that rounding is not taken for an edge. */
  private static final double LEAST_OUTPUT = 1e-3;

  private static final double LEAST_INPUT = 1e-6;
  private static final double LEAST_INPUT_MISS = 1e-12;

  private static final double PEAK_SECONDS = 0.05;

  /** What is left of the input's miss after each sample. */
  private static final double MISS_KEPT = 0.9;

  private double peakKept;
  private double inputPeak;
  private double inputMiss;
  private double outputPeak;

  /** The share that the input's treble explains, for a step of one sample. */
  private double explained;

  void tune(double step) {
    peakKept = Math.max(0, 1 - step / PEAK_SECONDS);
  }

  void reset() {
    inputPeak = 0;
    inputMiss = 0;
    outputPeak = 0;
  }

  /** Moves on by a sample, given the input at its end and the output at its start. */
  void follow(Cubic input, double output) {
    inputPeak = held(input.c0, inputPeak * peakKept, LEAST_INPUT);
    inputMiss = held(6 * input.c3, inputMiss * MISS_KEPT, LEAST_INPUT_MISS);
    outputPeak = held(output, outputPeak * peakKept, LEAST_OUTPUT);
    explained = TREBLE_GAIN * inputMiss / inputPeak;
  }

  private static double held(double value, double fallen, double least) {
    double size = Math.abs(value);
    double higher = size > fallen ? size : fallen;
    return higher > least ? higher : least;
  }

  /** Returns it in volts, for a step of so many samples. */
  double at(double length) {
    return outputPeak * (SHARE + explained * length * length * length);
  }

  void copy(MissTolerance other) {
    inputPeak = other.inputPeak;
    inputMiss = other.inputMiss;
    outputPeak = other.outputPeak;
  }
}
