package dev.tbnn.fe.internal;

import dev.tbnn.api.math.Vectors;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;

/**
 * Tests a symmetric matrix without factoring it. Conjugate gradients cannot reduce the part of a
 * residual along a negative eigenvector, so on a random load they either converge or meet a
 * direction of negative curvature.
 */
final class ConjugateGradients {
  static final double TOLERANCE = 1e-7;

  private ConjugateGradients() {}

  /** Empty if so many iterations do not tell. */
  static Optional<Boolean> isPositiveDefinite(
      BlockMatrix matrix, UnaryOperator<double[]> preconditioner, int most) {
    double[] r = new SplittableRandom(0).doubles(3L * matrix.rows(), -1, 1).toArray();
    double limit = TOLERANCE * TOLERANCE * Vectors.squaredNorm(r);
    double[] p = preconditioner.apply(r);
    double rho = Vectors.dot(r, p);
    for (int iteration = 0; iteration < most; iteration++) {
      double[] q = matrix.times(p);
      double curvature = Vectors.dot(p, q);
      r = Vectors.plus(r, -rho / curvature, q);
      if (!(curvature > 0) || Vectors.squaredNorm(r) < limit) {
        return Optional.of(curvature > 0);
      }
      double[] z = preconditioner.apply(r);
      double next = Vectors.dot(r, z);
      p = Vectors.plus(z, next / rho, p);
      rho = next;
    }
    return Optional.empty();
  }
}
