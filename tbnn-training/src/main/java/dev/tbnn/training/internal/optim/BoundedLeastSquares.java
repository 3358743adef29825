package dev.tbnn.training.internal.optim;

import dev.tbnn.api.internal.Vectors;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;
import org.jspecify.annotations.Nullable;

/**
 * Levenberg-Marquardt for a few dozen unknowns with lower bounds, on ‖r‖² + decay · Σ priorᵢ θᵢ².
 * An unknown at its bound leaves the step while the gradient holds it there, so zeros are exact.
 * The decay follows MacKay's evidence rule.
 */
public final class BoundedLeastSquares {
  /** Residuals as a function of the unknowns. */
  public interface Residuals {
    /**
     * The residuals, and, if {@code jacobian} is given, their derivatives: one array an unknown.
     */
    double[] at(double[] unknowns, double @Nullable [][] jacobian);
  }

  private static final int MAX_TRIALS = 20;

  /** It stops when so many iterations lower the cost by less than a thousandth. */
  private static final int PATIENCE = 15;

  private final Residuals function;
  private final double[] lower;
  private final double[] prior;
  private double[] unknowns;
  private double[] residuals;
  private double decay;
  private double caution = 1;
  private double damping = 1;
  private double determined;
  private int iterations;

  public BoundedLeastSquares(
      Residuals function, double[] start, double[] lower, double[] prior, double decay) {
    this.function = function;
    this.lower = lower;
    this.prior = prior;
    this.decay = decay;
    unknowns = start;
    residuals = function.at(start, null);
  }

  /** Makes the decay so many times that of the evidence rule. */
  public BoundedLeastSquares withCaution(double factor) {
    caution = factor;
    return this;
  }

  /** Iterates until nothing is gained. With a decay of 0 at the start, there never is one. */
  public BoundedLeastSquares minimise(int most) {
    double[][] jacobian = new double[unknowns.length][residuals.length];
    double milestone = Double.POSITIVE_INFINITY;
    for (int idle = 0; iterations < most && idle < PATIENCE; iterations++, idle++) {
      function.at(unknowns, jacobian);
      int[] free =
          IntStream.range(0, unknowns.length)
              .filter(i -> unknowns[i] > lower[i] || slope(jacobian, residuals, i) < 0)
              .toArray();
      DMatrixRMaj normal = new DMatrixRMaj(free.length, free.length);
      for (int a = 0; a < free.length; a++) {
        for (int b = 0; b <= a; b++) {
          normal.set(a, b, dot(jacobian[free[a]], jacobian[free[b]]));
          normal.set(b, a, normal.get(a, b));
        }
      }
      if (decay > 0 && iterations % 5 == 0) {
        updateDecay(normal, free);
      }
      if (free.length == 0 || !step(jacobian, normal, free)) {
        break;
      }
      if (Math.abs(Math.log(cost(residuals, unknowns) / milestone)) > 1e-3) {
        milestone = cost(residuals, unknowns);
        idle = 0;
      }
    }
    return this;
  }

  public double[] unknowns() {
    return unknowns;
  }

  public int iterations() {
    return iterations;
  }

  public double decay() {
    return decay;
  }

  /** The root-mean-square residual that new data would have, by generalised cross-validation. */
  public double expectedError() {
    return Math.sqrt(Vectors.squaredNorm(residuals) * residuals.length)
        / Math.max(1, residuals.length - determined);
  }

  private void updateDecay(DMatrixRMaj normal, int[] free) {
    DMatrixRMaj inverse = new DMatrixRMaj(free.length, free.length);
    factor(normal, free, 1e-13)
        .ifPresent(
            solver -> {
              solver.invert(inverse);
              determined =
                  IntStream.range(0, free.length)
                      .mapToDouble(a -> 1 - (decay * prior[free[a]] + 1e-13) * inverse.get(a, a))
                      .sum();
              double noise =
                  Vectors.squaredNorm(residuals) / Math.max(1, residuals.length - determined);
              double wanted = caution * noise * determined / Math.max(1, penalty(unknowns));
              decay = Math.max(1e-12, Math.max(decay / 4, Math.min(3 * decay, wanted)));
            });
  }

  /** Raises the damping until a step lowers the cost. A second solve bends it along the valley. */
  private boolean step(double[][] jacobian, DMatrixRMaj normal, int[] free) {
    double cost = cost(residuals, unknowns);
    for (int trial = 0; trial < MAX_TRIALS; trial++, damping *= 4) {
      Optional<LinearSolverDense<DMatrixRMaj>> solver = factor(normal, free, damping);
      double[] curved = residuals;
      for (int pass = 0; pass < 3 && solver.isPresent(); pass++) {
        DMatrixRMaj step = new DMatrixRMaj(free.length, 1);
        for (int a = 0; a < free.length; a++) {
          step.data[a] = slope(jacobian, curved, free[a]);
        }
        solver.get().solve(step.copy(), step);
        double[] next = unknowns.clone();
        for (int a = 0; a < free.length; a++) {
          next[free[a]] = Math.max(lower[free[a]], unknowns[free[a]] - step.data[a]);
        }
        curved = function.at(next, null);
        if (cost(curved, next) < cost) {
          unknowns = next;
          residuals = curved;
          damping = Math.max(damping / 4, 1e-14);
          return true;
        }
        for (int i : free) {
          curved = Vectors.plus(curved, unknowns[i] - next[i], jacobian[i]);
        }
      }
    }
    return false;
  }

  private Optional<LinearSolverDense<DMatrixRMaj>> factor(
      DMatrixRMaj normal, int[] free, double added) {
    DMatrixRMaj matrix = normal.copy();
    for (int a = 0; a < free.length; a++) {
      matrix.add(a, a, decay * prior[free[a]] + added);
    }
    return Optional.of(LinearSolverFactory_DDRM.chol(1))
        .filter(solver -> free.length > 0 && solver.setA(matrix));
  }

  private double slope(double[][] jacobian, double[] r, int i) {
    return dot(jacobian[i], r) + decay * prior[i] * unknowns[i];
  }

  private double cost(double[] r, double[] point) {
    return Vectors.squaredNorm(r) + decay * penalty(point);
  }

  private double penalty(double[] point) {
    return IntStream.range(0, point.length).mapToDouble(i -> prior[i] * point[i] * point[i]).sum();
  }

  /** In four sums, which the processor works on at once. */
  private static double dot(double[] a, double[] b) {
    double first = 0;
    double second = 0;
    double third = 0;
    double fourth = 0;
    int i = 0;
    for (; i + 3 < a.length; i += 4) {
      first += a[i] * b[i];
      second += a[i + 1] * b[i + 1];
      third += a[i + 2] * b[i + 2];
      fourth += a[i + 3] * b[i + 3];
    }
    for (; i < a.length; i++) {
      first += a[i] * b[i];
    }
    return first + second + third + fourth;
  }
}
