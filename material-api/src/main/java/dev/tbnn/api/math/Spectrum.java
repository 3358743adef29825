package dev.tbnn.api.math;

import java.util.Arrays;

/** Eigenvalues and eigenvectors of a symmetric tensor, by Jacobi rotations. It is reusable. */
public final class Spectrum {
  private static final int MAX_SWEEPS = 30;

  private final double[] matrix = new double[6];
  private final double[] vectors = new double[9];

  public Spectrum() {}

  /** Decomposes a tensor. The eigenvalues come in no particular order. */
  public Spectrum of(double[] tensor) {
    System.arraycopy(tensor, 0, matrix, 0, 6);
    Arrays.fill(vectors, 0);
    vectors[0] = 1;
    vectors[4] = 1;
    vectors[8] = 1;
    for (int sweep = 0; sweep < MAX_SWEEPS; sweep++) {
      if (matrix[3] == 0 && matrix[4] == 0 && matrix[5] == 0) {
        break;
      }
      rotate(0, 1);
      rotate(0, 2);
      rotate(1, 2);
    }
    return this;
  }

  public double value(int a) {
    return matrix[a];
  }

  /** Entry {@code i} of unit eigenvector {@code a}. */
  public double vector(int a, int i) {
    return vectors[3 * a + i];
  }

  /** One of the six components of the symmetric part of nₐ ⊗ n_b. */
  public double dyad(int a, int b, int component) {
    int i = Tensors.row(component);
    int j = Tensors.column(component);
    return (vector(a, i) * vector(b, j) + vector(b, i) * vector(a, j)) / 2;
  }

  /** nₐ · T n_b, for a symmetric tensor T. */
  public double project(double[] tensor, int a, int b) {
    double sum = 0;
    for (int k = 0; k < 6; k++) {
      sum += (k < 3 ? 1 : 2) * tensor[k] * dyad(a, b, k);
    }
    return sum;
  }

  private void rotate(int p, int q) {
    double off = matrix[Tensors.packed(p, q)];
    matrix[Tensors.packed(p, q)] = 0;
    if (Math.abs(off) <= 1e-19 * Math.min(Math.abs(matrix[p]), Math.abs(matrix[q]))) {
      return;
    }
    double theta = (matrix[q] - matrix[p]) / (2 * off);
    double t = Math.copySign(1, theta) / (Math.abs(theta) + Math.sqrt(theta * theta + 1));
    double cos = 1 / Math.sqrt(t * t + 1);
    matrix[p] -= t * off;
    matrix[q] += t * off;
    int r = 3 - p - q;
    turn(matrix, Tensors.packed(r, p), Tensors.packed(r, q), cos, t * cos);
    for (int i = 0; i < 3; i++) {
      turn(vectors, 3 * p + i, 3 * q + i, cos, t * cos);
    }
  }

  private static void turn(double[] values, int first, int second, double cos, double sin) {
    double x = values[first];
    double y = values[second];
    values[first] = cos * x - sin * y;
    values[second] = sin * x + cos * y;
  }
}
