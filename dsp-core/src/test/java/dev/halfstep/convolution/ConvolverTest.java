package dev.halfstep.convolution;

import static dev.halfstep.testing.Checks.assertBelow;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.halfstep.testing.Measure;
import java.util.Random;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConvolverTest {
  private final Random random = new Random(13);

  /** It does not decay, so that an error in the last partition counts as much as in the first. */
  private double[] noise(int length) {
    return random.doubles(length, -1, 1).toArray();
  }

  private static double[][] run(Convolver convolver, double[][] input, IntSupplier blocks) {
    double[][] signal = {input[0].clone(), input[1].clone()};
    for (int at = 0, count; at < signal[0].length; at += count) {
      count = Math.min(blocks.getAsInt(), signal[0].length - at);
      convolver.process(signal[0], signal[1], at, count);
    }
    return signal;
  }

  private static double direct(double[] response, double[] input, int frame) {
    double sum = 0;
    for (int tap = 0; tap < Math.min(response.length, frame + 1); tap++) {
      sum += response[tap] * input[frame - tap];
    }
    return sum;
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 63, 64, 65, 128, 129, 960, 2495, 2496, 9600, 20_415, 20_416, 96_000})
  void itIsDirectConvolutionFromTheFirstSampleOn(int taps) {
    double[][] responses = {noise(taps), noise(taps / 2 + 1)};
    double[][] input = {noise(taps + 9000), noise(taps + 9000)};
    double[][] got = run(new Convolver(responses[0], responses[1]), input, () -> 100);
    int[] frames = IntStream.range(0, got[0].length).filter(i -> i < 200 || i % 61 == 0).toArray();
    for (int channel : new int[] {0, 1}) {
      assertBelow(
          -125,
          Measure.errorDb(
              IntStream.of(frames).mapToDouble(i -> got[channel][i]).toArray(),
              IntStream.of(frames)
                  .mapToDouble(i -> direct(responses[channel], input[channel], i))
                  .toArray()),
          "channel " + channel);
    }
  }

  @Test
  void neitherTheBlocksNorWhatCameBeforeAResetLeaveATrace() {
    Convolver convolver = new Convolver(noise(30_000), noise(30_000));
    double[][] input = {noise(40_001), noise(40_001)};
    double[][] want = run(convolver, input, () -> 64);
    for (IntSupplier blocks :
        new IntSupplier[] {() -> 1, () -> 4096, () -> 1 + random.nextInt(300)}) {
      convolver.reset();
      assertArrayEquals(want, run(convolver, input, blocks));
    }
  }

  @Test
  void silenceComesBackExactlyAndNothingIsAllocated() {
    Convolver convolver = new Convolver(noise(30_000), noise(30_000));
    double[][] signal = {new double[100_000], new double[100_000]};
    run(convolver, new double[][] {noise(400_000), noise(400_000)}, () -> 64);
    convolver.process(signal[0], signal[1], 0, signal[0].length);
    assertEquals(0, Math.abs(signal[0][50_000]) + Math.abs(signal[1][99_999]));
    Runnable work =
        () -> {
          convolver.process(signal[0], signal[1], 0, signal[0].length);
          convolver.reset();
        };
    assertEquals(0, Measure.allocatedBytes(() -> work));
  }
}
