package dev.halfstep.numeric;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.halfstep.testing.Signals;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NumericTest {
  @ParameterizedTest
  @ValueSource(ints = {4, 8, 64, 128})
  void theFastTransformIsTheSumThatDefinesIt(int length) {
    double[] signal = IntStream.range(0, length).mapToDouble(i -> Math.sin(i * i)).toArray();
    double[] real = signal.clone();
    double[] imaginary = new double[length];
    Fourier fourier = new Fourier(length);
    fourier.forward(real, imaginary);
    for (int k = 0; k < length; k++) {
      double turn = -2 * Math.PI * k / length;
      double re = IntStream.range(0, length).mapToDouble(i -> signal[i] * Math.cos(turn * i)).sum();
      double im = IntStream.range(0, length).mapToDouble(i -> signal[i] * Math.sin(turn * i)).sum();
      assertEquals(
          0, Math.hypot(real[fourier.placeOf(k)] - re, imaginary[fourier.placeOf(k)] - im), 1e-12);
    }
  }

  @Test
  void omegaSolvesItsEquationAndTheTablesFollowIt() {
    for (double x = -30; x < 1e6; x += 0.013 + Math.abs(x) / 300) {
      double w = WrightOmega.exact(x);
      assertEquals(x, w + Math.log(w), 1e-13 * (1 + Math.abs(x)));
      assertEquals(w, WrightOmega.WIDE.at(x + WrightOmega.WIDE.offset()), 1e-6 * Math.min(w, 1));
      assertEquals(
          w, WrightOmega.SMOOTH.at(x + WrightOmega.SMOOTH.offset()), 1e-10 + 1e-8 * Math.min(w, 1));
      if (x > -3) {
        assertEquals(w, WrightOmega.FINE.at(x + WrightOmega.FINE.offset()), 1e-8);
      }
    }
    assertEquals(0, WrightOmega.WIDE.at(-1e9), 0);
  }

  @Test
  void exponentialFollowsTheLibrary() {
    for (double x = -199; x < 700; x += 0.0371) {
      assertEquals(1, Exponential.at(x) / Math.exp(x), 1e-13);
    }
  }

  @Property(seed = "4", tries = 200)
  void eigenvaluesHaveThePowerSumsOfTheirMatrix(@ForAll long seed) {
    int n = 1 + Math.floorMod(seed, 6);
    double[] m = Signals.noise(1, seed, n * n);
    Eigenvalues eigenvalues = new Eigenvalues(n);
    eigenvalues.find(m);
    double squares =
        IntStream.range(0, n)
            .mapToDouble(
                i -> Math.pow(eigenvalues.real(i), 2) - Math.pow(eigenvalues.imaginary(i), 2))
            .sum();
    assertEquals(
        IntStream.range(0, n).mapToDouble(i -> m[i * n + i]).sum(),
        IntStream.range(0, n).mapToDouble(eigenvalues::real).sum(),
        1e-9);
    assertEquals(
        IntStream.range(0, n * n).mapToDouble(i -> m[i] * m[i % n * n + i / n]).sum(),
        squares,
        1e-9);
  }
}
