package dev.halfstep.numeric;

/** Gaussian elimination with partial pivoting for a small dense system. */
public final class LinearSystem {
  private LinearSystem() {}

  /** Overwrites x with the solution of m·y = x, and destroys the row-major matrix m. */
  public static void solve(double[] m, double[] x) {
    int n = x.length;
    for (int column = 0; column < n; column++) {
      pivot(m, x, column);
      for (int row = column + 1; row < n; row++) {
        double factor = m[row * n + column] / m[column * n + column];
        if (factor != 0) {
          for (int k = column + 1; k < n; k++) {
            m[row * n + k] -= factor * m[column * n + k];
          }
          x[row] -= factor * x[column];
        }
      }
    }
    for (int row = n - 1; row >= 0; row--) {
      double sum = x[row];
      for (int k = row + 1; k < n; k++) {
        sum -= m[row * n + k] * x[k];
      }
      x[row] = sum / m[row * n + row];
    }
  }

  private static void pivot(double[] m, double[] x, int column) {
    int n = x.length;
    int best = column;
    for (int row = column + 1; row < n; row++) {
      if (Math.abs(m[row * n + column]) > Math.abs(m[best * n + column])) {
        best = row;
      }
    }
    if (best != column) {
      swap(x, best, column);
      for (int k = column; k < n; k++) {
        swap(m, best * n + k, column * n + k);
      }
    }
  }

  private static void swap(double[] values, int i, int j) {
    double kept = values[i];
    values[i] = values[j];
    values[j] = kept;
  }
}
