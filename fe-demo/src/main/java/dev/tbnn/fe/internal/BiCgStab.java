package dev.tbnn.fe.internal;

import dev.tbnn.api.math.Vectors;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Van der Vorst's Krylov method, preconditioned from the right. It needs no symmetry. */
final class BiCgStab {
  private BiCgStab() {}

  /** The solution to a relative residual; empty if so many iterations do not get there. */
  static Optional<double[]> solve(
      BlockMatrix matrix,
      UnaryOperator<double[]> preconditioner,
      double[] right,
      double tolerance,
      int most) {
    double limit = tolerance * tolerance * Vectors.squaredNorm(right);
    double[] x = new double[right.length];
    double[] r = right;
    double[] p = right;
    double rho = Vectors.squaredNorm(right);
    for (int iteration = 0; iteration < most && Vectors.squaredNorm(r) > limit; iteration++) {
      double[] y = preconditioner.apply(p);
      double[] v = matrix.times(y);
      double alpha = rho / Vectors.dot(right, v);
      x = Vectors.plus(x, alpha, y);
      r = Vectors.plus(r, -alpha, v);
      if (Vectors.squaredNorm(r) > limit) {
        double[] z = preconditioner.apply(r);
        double[] t = matrix.times(z);
        double omega = Vectors.dot(t, r) / Vectors.squaredNorm(t);
        x = Vectors.plus(x, omega, z);
        r = Vectors.plus(r, -omega, t);
        double next = Vectors.dot(right, r);
        p = Vectors.plus(r, next / rho * alpha / omega, Vectors.plus(p, -omega, v));
        rho = next;
      }
    }
    return Vectors.squaredNorm(r) <= limit ? Optional.of(x) : Optional.empty();
  }
}
