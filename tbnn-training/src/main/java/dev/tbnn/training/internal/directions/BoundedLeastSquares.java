package dev.tbnn.training.internal.directions;

import dev.tbnn.api.math.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * Levenberg-Marquardt for ‖r‖² + Σ decay · (p − prior)², with p ≥ least. A step that crosses a
 * bound is pinned there and solved again.
 */
final class BoundedLeastSquares {
  /** One parameter's lower bound, and the pull towards its prior. */
  record Unknown(double least, double decay, double prior) {
    static Unknown free(double decay, double prior) {
      return new Unknown(Double.NEGATIVE_INFINITY, decay, prior);
    }
  }

  /** What is to be small. */
  @FunctionalInterface
  interface Residuals {
    /** They are not finite where the parameters give no result. */
    double[] at(double[] parameters);

    /** A row for each residual. The default is by forward differences. */
    default double[][] jacobian(double[] parameters) {
      double step = 1e-6;
      double[] here = at(parameters);
      double[][] rows = new double[here.length][parameters.length];
      for (int k = 0; k < parameters.length; k++) {
        double[] moved = parameters.clone();
        moved[k] += step;
        double[] there = at(moved);
        for (int r = 0; r < rows.length; r++) {
          rows[r][k] = (there[r] - here[r]) / step;
        }
      }
      return rows;
    }
  }

  private static final int MAX_TRIALS = 14;
  private static final int MAX_PINNINGS = 6;

  /** The search ends after so many steps in a row that gain less than {@link #SLOW}. */
  private static final int PATIENCE = 4;

  private static final double SLOW = 1e-4;

  private final Residuals residuals;
  private final List<Unknown> unknowns;
  private double[] parameters;
  private double[] current;
  private double damping = 1e-4;

  private BoundedLeastSquares(Residuals residuals, List<Unknown> unknowns, double[] start) {
    this.residuals = residuals;
    this.unknowns = unknowns;
    parameters = start;
    current = residuals.at(start);
  }

  static double[] minimise(
      Residuals residuals, List<Unknown> unknowns, double[] start, int iterations) {
    BoundedLeastSquares search = new BoundedLeastSquares(residuals, unknowns, start);
    for (int done = 0, slow = 0; done < iterations && slow < PATIENCE; done++) {
      double before = search.cost(search.current, search.parameters);
      if (!Double.isFinite(before) || !search.step(before)) {
        break;
      }
      slow = search.cost(search.current, search.parameters) > before * (1 - SLOW) ? slow + 1 : 0;
    }
    return search.parameters;
  }

  /** Jᵀ J. Rows are added one at a time, in a loop that the compiler can vectorise. */
  static double[][] gram(double[][] rows) {
    int size = rows[0].length;
    double[][] gram = new double[size][size];
    for (double[] row : rows) {
      for (int i = 0; i < size; i++) {
        addScaled(gram[i], row[i], row, i + 1);
      }
    }
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < i; j++) {
        gram[j][i] = gram[i][j];
      }
    }
    return gram;
  }

  /** Jᵀ r. */
  static double[] transposeTimes(double[][] rows, double[] vector) {
    double[] product = new double[rows[0].length];
    for (int r = 0; r < rows.length; r++) {
      addScaled(product, vector[r], rows[r], product.length);
    }
    return product;
  }

  static void addScaled(double[] sum, double factor, double[] row, int count) {
    for (int j = 0; j < count; j++) {
      sum[j] += factor * row[j];
    }
  }

  /**
   * Solves the rows and columns that are named, with a diagonal added. The rest of the result is 0,
   * and all is NaN if the matrix is not positive definite.
   */
  static double[] solve(double[][] matrix, double[] diagonal, int[] used, double[] right) {
    DMatrixRMaj a = new DMatrixRMaj(used.length, used.length);
    DMatrixRMaj x = new DMatrixRMaj(used.length, 1);
    for (int i = 0; i < used.length; i++) {
      for (int j = 0; j < used.length; j++) {
        a.unsafe_set(i, j, matrix[used[i]][used[j]] + (i == j ? diagonal[used[i]] : 0));
      }
      x.set(i, right[used[i]]);
    }
    double[] solution = new double[right.length];
    if (used.length > 0 && !CommonOps_DDRM.solveSPD(a, x.copy(), x)) {
      x.fill(Double.NaN);
    }
    for (int i = 0; i < used.length; i++) {
      solution[used[i]] = x.get(i);
    }
    return solution;
  }

  /** Raises the damping until a step lowers the cost. Returns false if none does. */
  private boolean step(double cost) {
    double[][] jacobian = residuals.jacobian(parameters);
    double[][] hessian = gram(jacobian);
    double[] gradient = transposeTimes(jacobian, current);
    for (int k = 0; k < gradient.length; k++) {
      hessian[k][k] += unknowns.get(k).decay;
      gradient[k] += unknowns.get(k).decay * (parameters[k] - unknowns.get(k).prior);
    }
    for (int trial = 0; trial < MAX_TRIALS; trial++, damping *= 4) {
      double[] next = boundedStep(hessian, gradient);
      double[] reached = Vectors.isFinite(next) ? residuals.at(next) : next;
      if (cost(reached, next) < cost) {
        parameters = next;
        current = reached;
        damping = Math.max(damping / 5, 1e-11);
        return true;
      }
    }
    return false;
  }

  private double[] boundedStep(double[][] hessian, double[] gradient) {
    int size = gradient.length;
    double[] diagonal =
        IntStream.range(0, size).mapToDouble(k -> damping * (1 + hessian[k][k])).toArray();
    int[] free = IntStream.range(0, size).filter(k -> room(k) < 0 || gradient[k] < 0).toArray();
    double[] pinned = new double[size];
    double[] step = pinned;
    for (int pass = 0, before = -1; pass < MAX_PINNINGS && free.length != before; pass++) {
      before = free.length;
      double[] trial =
          Vectors.plus(
              pinned,
              -1,
              solve(
                  hessian,
                  diagonal,
                  free,
                  Vectors.plus(gradient, 1, Vectors.times(hessian, pinned))));
      Arrays.stream(free).filter(k -> trial[k] < room(k)).forEach(k -> pinned[k] = room(k));
      free = Arrays.stream(free).filter(k -> trial[k] >= room(k)).toArray();
      step = trial;
      if (!Vectors.isFinite(trial)) {
        break;
      }
    }
    double[] next = Vectors.plus(parameters, 1, step);
    Arrays.setAll(next, k -> Math.max(next[k], unknowns.get(k).least));
    return next;
  }

  private double room(int k) {
    return unknowns.get(k).least - parameters[k];
  }

  private double cost(double[] misfit, double[] point) {
    double cost = Vectors.squaredNorm(misfit);
    for (int k = 0; k < point.length; k++) {
      cost += unknowns.get(k).decay * Math.pow(point[k] - unknowns.get(k).prior, 2);
    }
    return cost;
  }
}
