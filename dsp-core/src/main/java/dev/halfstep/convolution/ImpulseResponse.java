package dev.halfstep.convolution;

import dev.halfstep.numeric.Fourier;
import java.util.Arrays;
import java.util.stream.IntStream;

/** One or two channels of a response at their own rate, and their level. Immutable. */
public final class ImpulseResponse {
  /** Loudness is the mean power over the octaves of this band, where a guitar has its own. */
  private static final double LOWEST_HERTZ = 100;

  private static final double HIGHEST_HERTZ = 5000;

  /** A response with next to nothing in the band is not raised until it peaks above 24 dB. */
  private static final double HIGHEST_GAIN = 16;

  /** The resampler's sinc reaches this many of its zeros to each side. */
  private static final int ZEROS = 48;

  private static final int STEPS_PER_ZERO = 1024;

  /** The sound has begun where it first reaches this share of its peak, which is −30 dB. */
  public static final double ONSET = 0.03;

  /** So many seconds ahead of that belong to it too. */
  public static final double LEAD_IN = 0.001;

  /** But not while they stay under −60 dB. */
  private static final double SILENT = 0.001;

  private final int rate;
  private final double[][] channels;
  private final double gain;

  /** Takes channels of one length, which are finite and not all silent. It does not copy them. */
  public ImpulseResponse(int rate, double[]... channels) {
    this.rate = rate;
    this.channels = channels;
    gain = levellingGain();
  }

  /** Returns the channels at a rate, scaled so that a guitar comes out as loud as it goes in. */
  public double[][] levelledAt(double newRate) {
    return Arrays.stream(channels)
        .map(channel -> Arrays.stream(channel).map(x -> gain * x).toArray())
        .map(channel -> newRate == rate ? channel : resample(channel, rate / newRate))
        .toArray(double[][]::new);
  }

  /** Returns the frames before its sound. */
  public int leadingSilence() {
    double peak = IntStream.range(0, channels[0].length).mapToDouble(this::sizeAt).max().orElse(0);
    int onset = firstReaching(ONSET * peak, 0);
    return firstReaching(SILENT * peak, Math.max(0, onset - (int) (LEAD_IN * rate)));
  }

  private int firstReaching(double size, int from) {
    return IntStream.range(from, channels[0].length)
        .filter(i -> sizeAt(i) >= size)
        .findFirst()
        .orElse(0);
  }

  private double sizeAt(int frame) {
    return Math.max(Math.abs(channels[0][frame]), Math.abs(channels[channels.length - 1][frame]));
  }

  /** Returns the response without its leading silence. */
  public ImpulseResponse trimmed() {
    int from = leadingSilence();
    return new ImpulseResponse(
        rate,
        Arrays.stream(channels)
            .map(channel -> Arrays.copyOfRange(channel, from, channel.length))
            .toArray(double[][]::new));
  }

  private double levellingGain() {
    int length = 2 * Integer.highestOneBit(Math.max(channels[0].length, rate / 8));
    Fourier fourier = new Fourier(length);
    double sum = 0;
    double weights = 0;
    double highest = 0;
    for (double[] channel : channels) {
      double[] real = Arrays.copyOf(channel, length);
      double[] imaginary = new double[length];
      fourier.forward(real, imaginary);
      for (int bin = 0; bin < length / 2; bin++) {
        int place = fourier.placeOf(bin);
        double power = real[place] * real[place] + imaginary[place] * imaginary[place];
        double hertz = (double) bin * rate / length;
        double weight = hertz >= LOWEST_HERTZ && hertz <= HIGHEST_HERTZ ? 1 / hertz : 0;
        sum += weight * power;
        weights += weight;
        highest = Math.max(highest, power);
      }
    }
    return Math.min(Math.sqrt(weights / sum), HIGHEST_GAIN / Math.sqrt(highest));
  }

  /**
   * Keeps the frequency response. What the sinc rings ahead of the first sample would need a delay,
   * so it is added to that sample, which keeps at least the low frequencies right.
   *
   * @param stride old samples for each new one
   */
  private static double[] resample(double[] old, double stride) {
    double band = Math.min(1, 1 / stride);
    double reach = ZEROS / band;
    double[] result = new double[(int) ((old.length + reach) / stride) + 1];
    for (int i = (int) (-reach / stride); i < result.length; i++) {
      double centre = i * stride;
      double sum = 0;
      int last = (int) Math.min(old.length - 1, centre + reach);
      for (int k = (int) Math.max(0, Math.ceil(centre - reach)); k <= last; k++) {
        sum += old[k] * Sinc.at(band * Math.abs(k - centre));
      }
      result[Math.max(0, i)] += band * stride * sum;
    }
    return result;
  }

  /** A sinc under a Blackman-Harris window, from a table that is made when first needed. */
  private static final class Sinc {
    private static final double[] TABLE = new double[ZEROS * STEPS_PER_ZERO + 2];

    static {
      TABLE[0] = 1;
      for (int i = 1; i < ZEROS * STEPS_PER_ZERO; i++) {
        double x = Math.PI * i / STEPS_PER_ZERO;
        double c = Math.cos(x / ZEROS);
        TABLE[i] = Math.sin(x) / x * (0.21747 + c * (0.45325 + c * (0.28256 + c * 0.04672)));
      }
    }

    static double at(double zeros) {
      double place = zeros * STEPS_PER_ZERO;
      int i = (int) place;
      return TABLE[i] + (place - i) * (TABLE[i + 1] - TABLE[i]);
    }
  }
}
