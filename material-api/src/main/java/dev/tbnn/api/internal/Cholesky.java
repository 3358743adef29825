package dev.tbnn.api.internal;

import java.util.Optional;

/** Small symmetric systems, row by row in flat arrays. Only a matrix's symmetric part counts. */
public final class Cholesky {
  private Cholesky() {}

  public static boolean isPositiveDefinite(double[] matrix) {
    return solve(matrix, 0, new double[(int) Math.sqrt(matrix.length)]).isPresent();
  }

  /** Solves (A + shift · I) x = b; empty if that matrix is not positive definite. */
  public static Optional<double[]> solve(double[] matrix, double shift, double[] right) {
    int n = right.length;
    double[] lower = new double[n * n];
    double[] x = right.clone();
    for (int i = 0; i < n; i++) {
      for (int j = 0; j <= i; j++) {
        double sum = (matrix[n * i + j] + matrix[n * j + i]) / 2 + (i == j ? shift : 0);
        for (int k = 0; k < j; k++) {
          sum -= lower[n * i + k] * lower[n * j + k];
        }
        if (i == j && !(sum > 0)) {
          return Optional.empty();
        }
        lower[n * i + j] = i == j ? Math.sqrt(sum) : sum / lower[n * j + j];
        x[i] = i == j ? x[i] / lower[n * i + i] : x[i] - lower[n * i + j] * x[j];
      }
    }
    for (int i = n - 1; i >= 0; i--) {
      for (int k = i + 1; k < n; k++) {
        x[i] -= lower[n * k + i] * x[k];
      }
      x[i] /= lower[n * i + i];
    }
    return Optional.of(x);
  }
}
