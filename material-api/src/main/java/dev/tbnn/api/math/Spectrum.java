package dev.tbnn.api.math;

import java.util.Arrays;

/** Eigenvalues and eigenvectors of a symmetric tensor, by Jacobi rotations. It is reusable. */
public final class Spectrum {
  private static final int MAX_SWEEPS = 30;

  /** Below this angle three terms of a series give the tangent and the cosine to the last digit. */
  private static final double SMALL_ANGLE = 1.5e-3;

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
    // The shear of two axes has the place 5 less the third.
    double off = matrix[2 + p + q];
    matrix[2 + p + q] = 0;
    if (Math.abs(off) <= 1e-19 * Math.min(Math.abs(matrix[p]), Math.abs(matrix[q])) + 1e-150) {
      return;
    }
    double gap = matrix[q] - matrix[p];
    double cos;
    double sin;
    double tan;
    if (Math.abs(off) < SMALL_ANGLE * Math.abs(gap)) {
      double ratio = off / gap;
      double square = ratio * ratio;
      tan = ratio - ratio * square * (1 - 2 * square);
      cos = 1 - square * (0.5 - 1.375 * square);
      sin = tan * cos;
    } else {
      double root = Math.sqrt(gap * gap + 4 * off * off);
      double adjacent = Math.abs(gap) + root;
      double opposite = Math.copySign(2, gap) * off;
      double inverse = 1 / Math.sqrt(2 * root * adjacent);
      tan = opposite / adjacent;
      cos = adjacent * inverse;
      sin = opposite * inverse;
    }
    matrix[p] -= tan * off;
    matrix[q] += tan * off;
    turn(matrix, 5 - q, 5 - p, cos, sin);
    turn(vectors, 3 * p, 3 * q, cos, sin);
    turn(vectors, 3 * p + 1, 3 * q + 1, cos, sin);
    turn(vectors, 3 * p + 2, 3 * q + 2, cos, sin);
  }

  private static void turn(double[] values, int first, int second, double cos, double sin) {
    double x = values[first];
    double y = values[second];
    values[first] = cos * x - sin * y;
    values[second] = sin * x + cos * y;
  }
}
