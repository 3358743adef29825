package dev.tbnn.training.internal.split;

import dev.tbnn.api.math.Vectors;
import dev.tbnn.model.definition.ShallowNetwork;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;

/**
 * Minimises ‖A x − b‖² + ridge² ‖x‖² over the weights x ≥ 0 of some terms. The targets b are scaled
 * to the norm 1, and each column of A to the norm of its term's prior, so nothing depends on the
 * unit of stress.
 */
final class Regression {
  /** Keeps the normal equations solvable where terms cannot be told apart. */
  private static final double LEAST_RIDGE = 1e-6;

  private final List<Term> terms;
  private final double[][] columns;
  private final double[] scales;
  private final double[] targets;
  private final double[] moments;

  /** The rows of AᵀA that have been needed. Most terms never enter a fit. */
  private final Map<Integer, double[]> gram = new HashMap<>();

  /**
   * Sets up the regression.
   *
   * @param predictions those of the observations
   * @param measured how many of the observations are data. The rest are constraints, and do not
   *     count in a column's norm.
   */
  Regression(
      List<Term> terms, List<Observation> observations, Predictions predictions, int measured) {
    this.terms = terms;
    double norm = Math.max(Observation.norm(observations), Double.MIN_NORMAL);
    targets = observations.stream().mapToDouble(o -> o.target() / norm).toArray();
    columns = new double[terms.size()][];
    scales = new double[terms.size()];
    for (int t = 0; t < columns.length; t++) {
      double[] column = predictions.of(terms.get(t).energy());
      double size = Math.sqrt(Vectors.squaredNorm(Arrays.copyOf(column, measured)));
      double factor = size > 1e-12 ? terms.get(t).prior() / size : 0;
      columns[t] = Vectors.times(factor, column);
      scales[t] = factor * norm;
    }
    moments = Vectors.times(columns, targets);
  }

  /** The best weights. */
  Solution solve(double ridge) {
    return solve(IntStream.range(0, terms.size()).boxed().toList(), new Solution(List.of(), ridge));
  }

  /**
   * Lawson and Hanson's method: takes in the candidate with the steepest descent, until none has
   * any.
   */
  private Solution solve(List<Integer> candidates, Solution start) {
    Solution best = start;
    Set<Integer> useless = new HashSet<>();
    for (int step = 0; step < 10 * candidates.size(); step++) {
      double[] descent = best.descent();
      int next = -1;
      for (int t : candidates) {
        if (descent[t] > (next < 0 ? 1e-14 : descent[next])
            && !best.used.contains(t)
            && !useless.contains(t)) {
          next = t;
        }
      }
      if (next < 0) {
        break;
      }
      List<Integer> used = new ArrayList<>(best.used);
      used.add(next);
      best = descend(used, Arrays.copyOf(best.weights, used.size()), best.ridge);
      if (!best.used.contains(next)) {
        useless.add(next);
      }
    }
    return best;
  }

  /** Goes from valid weights towards the best ones, and drops each term whose weight reaches 0. */
  private Solution descend(List<Integer> used, double[] from, double ridge) {
    Solution goal = new Solution(used, ridge);
    int blocking = -1;
    double step = 1;
    for (int i = 0; i < from.length; i++) {
      double reach = from[i] == 0 ? 0 : from[i] / (from[i] - goal.weights[i]);
      if (goal.weights[i] <= 0 && reach <= step) {
        blocking = i;
        step = reach;
      }
    }
    if (blocking < 0) {
      return goal;
    }
    double[] reached = Vectors.plus(Vectors.times(1 - step, from), step, goal.weights);
    return descend(without(used, blocking), without(reached, blocking), ridge);
  }

  private static List<Integer> without(List<Integer> used, int place) {
    List<Integer> rest = new ArrayList<>(used);
    rest.remove(place);
    return rest;
  }

  private static double[] without(double[] weights, int place) {
    return IntStream.range(0, weights.length)
        .filter(i -> i != place)
        .mapToDouble(i -> Math.max(0, weights[i]))
        .toArray();
  }

  private double[] gram(int term) {
    return gram.computeIfAbsent(term, t -> Vectors.times(columns, columns[t]));
  }

  /** The best weights for some of the terms, whatever their signs. */
  final class Solution {
    private final List<Integer> used;
    private final double ridge;
    private final double[] weights;
    private final LinearSolverDense<DMatrixRMaj> solver = LinearSolverFactory_DDRM.chol(1);

    private Solution(List<Integer> used, double ridge) {
      this.used = used;
      this.ridge = ridge;
      int size = used.size();
      DMatrixRMaj normal = new DMatrixRMaj(size, size);
      DMatrixRMaj right = new DMatrixRMaj(size, 1);
      for (int i = 0; i < size; i++) {
        double[] row = gram(used.get(i));
        for (int k = 0; k < size; k++) {
          normal.data[size * i + k] = row[used.get(k)];
        }
        normal.add(i, i, ridge * ridge + 1e-13 * normal.get(i, i));
        right.data[i] = moments[used.get(i)];
      }
      if (size > 0) {
        if (!solver.setA(normal)) {
          throw new IllegalStateException("A Gram matrix with a ridge is positive definite");
        }
        solver.solve(right.copy(), right);
      }
      weights = right.data;
    }

    /** The error, relative to the data. */
    double misfit() {
      double[] residuals = targets;
      for (int i = 0; i < weights.length; i++) {
        residuals = Vectors.plus(residuals, -weights[i], columns[used.get(i)]);
      }
      return Math.sqrt(Vectors.squaredNorm(residuals));
    }

    /** What is minimised. */
    double cost() {
      return Math.pow(misfit(), 2) + ridge * ridge * Vectors.squaredNorm(weights);
    }

    /** Those in use. */
    List<Term> terms() {
      return used.stream().map(terms::get).toList();
    }

    ShallowNetwork energy() {
      ShallowNetwork sum = ShallowNetwork.ZERO;
      for (int i = 0; i < weights.length; i++) {
        sum = sum.plus(weights[i] * scales[used.get(i)], terms.get(used.get(i)).energy());
      }
      return sum;
    }

    /** The number of weights that the data determine, rather than the ridge. */
    double determined() {
      return weights.length - ridge * ridge * Arrays.stream(variances()).sum();
    }

    /** The ridge that MacKay's evidence rule gives next. */
    double likeliestRidge() {
      double determined = determined();
      double noise = misfit() / Math.sqrt(Math.max(1, targets.length - determined));
      return Math.max(
          LEAST_RIDGE,
          noise
              * Math.sqrt(Math.max(determined, 0) / Math.max(Vectors.squaredNorm(weights), 1e-12)));
    }

    /** The error that new data would have, by generalised cross-validation. */
    double expectedError() {
      return misfit() * targets.length / Math.max(1, targets.length - determined());
    }

    /** The best weights under another ridge, starting from these. */
    Solution withRidge(double otherRidge) {
      return solve(
          IntStream.range(0, terms.size()).boxed().toList(), descend(used, weights, otherRidge));
    }

    /**
     * Drops the terms that matter least, while the cost rises by no more than an allowance, and
     * then neurons until there are few enough.
     */
    Solution pruned(double allowance, int mostNeurons) {
      double limit = cost() + allowance;
      Solution best = this;
      while (best.used.size() > 1) {
        Solution smaller = best.withoutLeastUseful(term -> true);
        if (smaller.cost() > limit) {
          break;
        }
        best = smaller;
      }
      while (best.used.stream().map(terms::get).filter(Term::isNeuron).count() > mostNeurons) {
        best = best.withoutLeastUseful(Term::isNeuron);
        List<Integer> kept = best.used;
        best =
            solve(
                IntStream.range(0, terms.size())
                    .filter(t -> kept.contains(t) || !terms.get(t).isNeuron())
                    .boxed()
                    .toList(),
                best);
      }
      return best;
    }

    private Solution withoutLeastUseful(Predicate<Term> among) {
      double[] variances = variances();
      int least =
          IntStream.range(0, weights.length)
              .filter(i -> among.test(terms.get(used.get(i))))
              .boxed()
              .min(Comparator.comparingDouble(i -> weights[i] * weights[i] / variances[i]))
              .orElseThrow();
      return descend(without(used, least), without(weights, least), ridge);
    }

    /** For each term, how steeply the cost falls as its weight rises from 0. */
    private double[] descent() {
      double[] descent = moments;
      for (int i = 0; i < weights.length; i++) {
        descent = Vectors.plus(descent, -weights[i], gram(used.get(i)));
      }
      return descent;
    }

    /** The diagonal of the inverse of the normal matrix. */
    private double[] variances() {
      DMatrixRMaj inverse = new DMatrixRMaj(weights.length, weights.length);
      if (weights.length > 0) {
        solver.invert(inverse);
      }
      return IntStream.range(0, weights.length).mapToDouble(i -> inverse.get(i, i)).toArray();
    }
  }
}
