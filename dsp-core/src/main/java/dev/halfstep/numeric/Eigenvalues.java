package dev.halfstep.numeric;

import java.util.Arrays;

/** Eigenvalues of a small real matrix, by the shifted QR iteration in complex arithmetic. */
public final class Eigenvalues {
  private static final int MAX_SWEEPS = 60;

  private final int n;
  private final double[] re;
  private final double[] im;

  /** Each Givens rotation of a sweep: its complex cosine, then its complex sine. */
  private final double[] rotations;

  /** Makes room for matrices of n by n. */
  public Eigenvalues(int n) {
    this.n = n;
    re = new double[n * n];
    im = new double[n * n];
    rotations = new double[4 * n * n];
  }

  /** Finds the eigenvalues of a row-major matrix, in a bounded number of steps. */
  public void find(double[] matrix) {
    System.arraycopy(matrix, 0, re, 0, n * n);
    Arrays.fill(im, 0);
    for (int last = n - 1; last > 0; last--) {
      for (int sweep = 0; sweep < MAX_SWEEPS && !isSplit(last); sweep++) {
        sweep(last, sweep);
      }
    }
  }

  /** Returns the real part of an eigenvalue. */
  public double real(int index) {
    return re[index * n + index];
  }

  /** Returns the imaginary part of an eigenvalue, and zero where it is only rounding. */
  public double imaginary(int index) {
    double part = im[index * n + index];
    return Math.abs(part) < 1e-7 * Math.abs(real(index)) ? 0 : part;
  }

  private boolean isSplit(int last) {
    double beside = 0;
    for (int k = 0; k < last; k++) {
      beside += size(last * n + k);
    }
    return !(beside > 1e-13 * size(last * n + last));
  }

  private double size(int index) {
    return Math.abs(re[index]) + Math.abs(im[index]);
  }

  /** Shifts by the nearer eigenvalue of the trailing 2 by 2 block, after Wilkinson. */
  private void sweep(int last, int count) {
    int d = last * n + last;
    int a = d - n - 1;
    double halfRe = (re[a] - re[d]) / 2;
    double halfIm = (im[a] - im[d]) / 2;
    double squareRe =
        halfRe * halfRe - halfIm * halfIm + re[d - n] * re[d - 1] - im[d - n] * im[d - 1];
    double squareIm = 2 * halfRe * halfIm + re[d - n] * im[d - 1] + im[d - n] * re[d - 1];
    double modulus = Math.sqrt(squareRe * squareRe + squareIm * squareIm);
    double larger = Math.sqrt((modulus + Math.abs(squareRe)) / 2);
    double smaller = larger == 0 ? 0 : squareIm / (2 * larger);
    double rootRe = squareRe >= 0 ? larger : smaller;
    double rootIm = squareRe >= 0 ? smaller : larger;
    double sign = halfRe * rootRe + halfIm * rootIm >= 0 ? -1 : 1;
    double shiftRe = re[d] + halfRe + sign * rootRe;
    // A real shift cannot tell the members of a conjugate pair apart, so a stall is nudged.
    double shiftIm = im[d] + halfIm + sign * rootIm + (count % 8 == 7 ? size(d) + size(d - 1) : 0);
    shift(last, -shiftRe, -shiftIm);
    factorAndReverse(last);
    shift(last, shiftRe, shiftIm);
  }

  private void shift(int last, double real, double imaginary) {
    for (int k = 0; k <= last; k++) {
      re[k * n + k] += real;
      im[k * n + k] += imaginary;
    }
  }

  /** Turns the leading block from Q·R into R·Q. */
  private void factorAndReverse(int last) {
    for (int top = 0; top < last; top++) {
      for (int row = top + 1; row <= last; row++) {
        int p = top * n + top;
        int q = row * n + top;
        double norm = Math.sqrt(re[p] * re[p] + im[p] * im[p] + re[q] * re[q] + im[q] * im[q]);
        double scale = norm == 0 ? 0 : 1 / norm;
        rotations[4 * q] = norm == 0 ? 1 : re[p] * scale;
        rotations[4 * q + 1] = im[p] * scale;
        rotations[4 * q + 2] = re[q] * scale;
        rotations[4 * q + 3] = im[q] * scale;
        for (int k = top; k <= last; k++) {
          rotate(4 * q, -1, top * n + k, row * n + k);
        }
      }
    }
    for (int top = 0; top < last; top++) {
      for (int row = top + 1; row <= last; row++) {
        for (int k = 0; k <= last; k++) {
          rotate(4 * (row * n + top), 1, k * n + top, k * n + row);
        }
      }
    }
  }

  private void rotate(int rotation, int conjugate, int i, int j) {
    double cr = rotations[rotation];
    double ci = conjugate * rotations[rotation + 1];
    double sr = rotations[rotation + 2];
    double si = conjugate * rotations[rotation + 3];
    double xr = re[i];
    double xi = im[i];
    re[i] = cr * xr - ci * xi + sr * re[j] - si * im[j];
    im[i] = cr * xi + ci * xr + sr * im[j] + si * re[j];
    double yr = re[j];
    re[j] = cr * yr + ci * im[j] - sr * xr - si * xi;
    im[j] = cr * im[j] - ci * yr - sr * xi + si * xr;
  }
}
