package dev.tbnn.api.internal;

import dev.tbnn.api.Deformation;
import dev.tbnn.api.Evaluator;
import dev.tbnn.api.Response;
import dev.tbnn.api.Status;
import dev.tbnn.api.math.Vectors;
import java.util.Optional;

/**
 * Newton's method on the free entries of an upper triangular F, for the same entries of P to
 * vanish. The stretches go by their logarithms, in which the volume is linear.
 */
final class ShearingFaces {
  private static final int MAX_ITERATIONS = 200;
  private static final double MAX_STEP = 0.2;
  private static final double LAST_STEP = 1e-9;

  /** For no, one and two free faces. */
  private static final int[][] FREE = {{}, {2, 5, 8}, {1, 2, 4, 5, 8}};

  private final Evaluator evaluator;
  private int iterations;
  private boolean stable;

  ShearingFaces(Evaluator evaluator) {
    this.evaluator = evaluator;
  }

  static int[] entries(int freeAxes) {
    return FREE[freeAxes];
  }

  int iterations() {
    return iterations;
  }

  boolean stable() {
    return stable;
  }

  /**
   * Whether a state with one lateral stretch has no shear and no difference of stress on its free
   * faces, beyond rounding.
   */
  boolean isFree(int freeAxes, Response response) {
    double rest =
        Math.abs(response.stress(4))
            + Math.abs(response.stress(5))
            + (freeAxes == 1
                ? 0
                : Math.abs(response.stress(3)) + Math.abs(response.stress(1) - response.stress(2)));
    return rest <= 1e-12 * Math.abs(response.tangent(2, 2));
  }

  /** The response must be that at F. */
  Status solve(Deformation f, int freeAxes, Response response) {
    int[] free = FREE[freeAxes];
    for (iterations = 1; iterations <= MAX_ITERATIONS; iterations++) {
      double[] start = f.toArray();
      double[] step = step(start, free, response);
      double size = Vectors.maxAbs(step);
      if (!Double.isFinite(size)) {
        break;
      }
      Status status = Status.NO_EQUILIBRIUM;
      for (double length = Math.min(1, MAX_STEP / size);
          status != Status.OK && length > 1e-6 * Math.min(1, MAX_STEP / size);
          length /= 2) {
        for (int k = 0; k < free.length; k++) {
          f.set(
              free[k] / 3,
              free[k] % 3,
              free[k] % 4 == 0
                  ? start[free[k]] * Math.exp(length * step[k])
                  : start[free[k]] + length * step[k]);
        }
        status = evaluator.evaluate(f, response);
      }
      if (status != Status.OK || size < LAST_STEP) {
        return status;
      }
    }
    return Status.NO_EQUILIBRIUM;
  }

  /**
   * Where the stiffness is not positive definite, a shift makes it so, and the step goes downhill.
   */
  private double[] step(double[] f, int[] free, Response response) {
    int n = free.length;
    double[] s = response.secondPiolaStress(new double[6]);
    double[] d = response.materialTangent(new double[36]);
    double[] piola = response.firstPiolaStress(new double[9]);
    double[] residual = new double[n];
    double[] stiffness = new double[n * n];
    for (int a = 0; a < n; a++) {
      double rate = free[a] % 4 == 0 ? f[free[a]] : 1;
      residual[a] = -rate * piola[free[a]];
      for (int b = 0; b < n; b++) {
        stiffness[n * a + b] =
            rate
                    * (free[b] % 4 == 0 ? f[free[b]] : 1)
                    * PushForward.firstPiolaTangent(f, s, d, free[a], free[b])
                - (a == b && free[a] % 4 == 0 ? residual[a] : 0);
      }
    }
    double shift = 0;
    Optional<double[]> step = Cholesky.solve(stiffness, shift, residual);
    stable = step.isPresent();
    for (int trial = 0; step.isEmpty() && trial < 60; trial++) {
      shift = Math.max(4 * shift, 1e-12 * Vectors.maxAbs(stiffness));
      step = Cholesky.solve(stiffness, 2 * shift, residual);
    }
    return step.orElse(new double[] {Double.NaN});
  }
}
