package dev.tbnn.training.coefficients;

import dev.tbnn.api.math.Tensors;
import dev.tbnn.api.math.Vectors;

/**
 * C as mean · I + B, and functions of it given by five factors: of I, B, B², B³ and C⁻¹.
 *
 * @param mean tr C / 3
 * @param j2 B : B / 2
 * @param j3 det B
 * @param terms the five tensors
 */
record Stretch(double mean, double j2, double j3, double[][] terms) {
  static Stretch of(double[] c) {
    double[] b = Tensors.makeDeviatoric(Tensors.makeDeviatoric(c.clone()));
    double[] square = Tensors.multiply(Tensors.full(b), Tensors.full(b));
    double[][] terms = {
      {1, 1, 1, 0, 0, 0},
      b,
      packed(square),
      packed(Tensors.multiply(square, Tensors.full(b))),
      packed(Tensors.inverse(Tensors.full(c)))
    };
    return new Stretch(
        (c[0] + c[1] + c[2]) / 3,
        Tensors.contract(b, b) / 2,
        Tensors.contract(b, terms[2]) / 3,
        terms);
  }

  double i3() {
    return (mean * mean - j2) * mean + j3;
  }

  /** The part of B² that is orthogonal to I and B. */
  double[] thirdDirection() {
    return new double[] {-2 * j2 / 3, j2 > 0 ? doubleRoot() : 0, 1, 0, 0};
  }

  /** The repeated eigenvalue of B, where there is one. */
  double doubleRoot() {
    return -1.5 * j3 / j2;
  }

  /** Xiao's indicators ‖B₂‖ and ‖B₃‖, each scaled to be about the gap that it measures. */
  int distinctEigenvalues(double threshold) {
    double[] third = tensor(thirdDirection());
    double norm = Math.sqrt(2 * j2);
    if (norm <= threshold * mean) {
      return 1;
    }
    return Math.sqrt(4 * Tensors.contract(third, third) / 3) <= threshold * mean * norm ? 2 : 3;
  }

  double[] tensor(double[] factors) {
    double[] sum = new double[6];
    for (int term = 0; term < 5; term++) {
      sum = Vectors.plus(sum, factors[term], terms[term]);
    }
    return sum;
  }

  /** A function's value (order 0) or derivative at the eigenvalue mean + b. */
  double derivative(double[] factors, double b, int order) {
    double inverse = 1 / (mean + b);
    return Vectors.dot(
        factors,
        switch (order) {
          case 0 -> new double[] {1, b, b * b, b * b * b, inverse};
          case 1 -> new double[] {0, 1, 2 * b, 3 * b * b, -inverse * inverse};
          default -> new double[] {0, 0, 2, 6 * b, 2 * inverse * inverse * inverse};
        });
  }

  private static double[] packed(double[] full) {
    return new double[] {full[0], full[4], full[8], full[1], full[2], full[5]};
  }
}
