package dev.tbnn.training.internal.classical;

import dev.tbnn.api.math.Tensors;
import dev.tbnn.api.math.Vectors;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Least squares for laws of up to three terms. They are linear in their moduli, so only Ogden's
 * exponents are searched for.
 */
final class LawRegression {
  static final int MAX_TERMS = 3;

  /** The exponents to start from, as shares of the largest. */
  private static final double[] GRID = {-0.7, -0.4, -0.2, -0.1, -0.03, 0.03, 0.1, 0.2, 0.4, 0.7};

  private static final int STARTS = 2;
  private static final int MAX_ROWS = 200;

  /** Exponents stay this far apart, or else the moduli would cancel in print. */
  private static final double GAP = 0.3;

  /** Terms with their best moduli, and the squared error. */
  record Terms(double[] exponents, double[][] columns, double[] moduli, double error) {}

  private final List<Difference> data;
  private final double[] values;
  private final double largestExponent;

  LawRegression(List<Difference> all) {
    // An odd step keeps both of the stresses that a point may give in turn.
    int step = (all.size() / MAX_ROWS + 1) | 1;
    data =
        IntStream.range(0, all.size())
            .filter(row -> (all.size() - 1 - row) % step == 0)
            .mapToObj(all::get)
            .toList();
    values = data.stream().mapToDouble(Difference::value).toArray();
    double strain =
        data.stream()
            .mapToDouble(d -> Math.max(Math.abs(d.strain()), Math.abs(d.reference())))
            .max()
            .orElse(0);
    largestExponent = Math.min(50, 20 / strain);
  }

  /** c10, c20 and c30. */
  double[] yeoh() {
    double[][] columns = new double[MAX_TERMS][];
    Arrays.setAll(
        columns,
        term ->
            data.stream()
                .mapToDouble(d -> 2 * (term + 1) * Math.pow(d.i1Bar() - 3, term) * d.power(2))
                .toArray());
    return solve(new double[MAX_TERMS], columns).moduli;
  }

  /** So many terms 2 μ / α² Σ λ^α. */
  Terms ogden(int terms) {
    double[] exponents = Vectors.times(largestExponent, GRID);
    double[][] table = Arrays.stream(exponents).mapToObj(this::column).toArray(double[][]::new);
    return IntStream.range(0, 1 << GRID.length)
        .filter(set -> Integer.bitCount(set) == terms)
        .mapToObj(set -> BitSet.valueOf(new long[] {set}))
        .map(
            chosen ->
                solve(
                    chosen.stream().mapToDouble(i -> exponents[i]).toArray(),
                    chosen.stream().mapToObj(i -> table[i]).toArray(double[][]::new)))
        .sorted(Comparator.comparingDouble(Terms::error))
        .limit(STARTS)
        .map(this::refined)
        .min(Comparator.comparingDouble(Terms::error))
        .orElseThrow();
  }

  /** A compass search. */
  private Terms refined(Terms start) {
    Terms best = start;
    double step = largestExponent / 30;
    for (int round = 0; round < 100 && step > 2e-3; round++) {
      double before = best.error;
      for (int move = 0; move < 2 * start.exponents.length; move++) {
        double[] exponents = best.exponents.clone();
        exponents[move / 2] += move % 2 == 0 ? step : -step;
        if (isAllowed(exponents, move / 2)) {
          double[][] columns = best.columns.clone();
          columns[move / 2] = column(exponents[move / 2]);
          Terms trial = solve(exponents, columns);
          best = trial.error < best.error ? trial : best;
        }
      }
      step *= best.error < before ? 1.2 : 0.5;
    }
    return best;
  }

  private boolean isAllowed(double[] exponents, int moved) {
    double alpha = exponents[moved];
    return Math.abs(alpha) > 0.05
        && Math.abs(alpha) < largestExponent
        && (moved == 0 || alpha - exponents[moved - 1] > GAP)
        && (moved + 1 == exponents.length || exponents[moved + 1] - alpha > GAP);
  }

  private double[] column(double alpha) {
    double[] column = new double[values.length];
    for (int row = 0; row < column.length; row++) {
      column[row] = 2 / alpha * data.get(row).power(alpha);
    }
    return column;
  }

  /** By the normal equations, with a trace of damping for terms that the data cannot tell apart. */
  private Terms solve(double[] exponents, double[][] columns) {
    double[] normal = {1, 0, 0, 0, 1, 0, 0, 0, 1};
    for (int i = 0; i < columns.length; i++) {
      System.arraycopy(Vectors.times(columns, columns[i]), 0, normal, 3 * i, columns.length);
      normal[4 * i] *= 1 + 1e-10;
    }
    double[] inverse = Tensors.inverse(normal);
    double[] moments = Vectors.times(columns, values);
    double[] moduli = new double[columns.length];
    double[] residuals = values;
    for (int i = 0; i < columns.length; i++) {
      moduli[i] = Vectors.dot(moments, Arrays.copyOfRange(inverse, 3 * i, 3 * i + 3));
      residuals = Vectors.plus(residuals, -moduli[i], columns[i]);
    }
    return new Terms(exponents, columns, moduli, Vectors.squaredNorm(residuals));
  }
}
