package dev.tbnn.training.internal.fit;

import java.util.Arrays;
import java.util.List;

/** The residuals of a fixed number of points, and their derivatives by the network's parameters. */
public final class Objective {
  private final NetworkBatch batch;
  private final PointMap rest;
  private final PointMap[] points;
  private final int probes;
  private final int width;
  private final int rows;
  private final int parameters;
  private final double[] features;
  private final double[] seeds;

  /** An objective over the given points. The state at rest is appended as one more point. */
  public Objective(Problem problem, List<PointMap> points) {
    this.points = new PointMap[points.size()];
    rest = problem.rest();
    probes = rest.inputs().length / 3;
    width = rest.rows()[0].length;
    rows = points.get(0).rows().length;
    parameters = problem.layout().count();
    batch =
        new NetworkBatch(
            problem.layout(), problem.form().isPotential(), probes * (points.size() + 1));
    features = new double[width * (points.size() + 1)];
    seeds = new double[features.length];
    batch.place(probes * points.size(), rest);
    select(points);
  }

  /** Swaps in as many other points. */
  public void select(List<PointMap> others) {
    for (int p = 0; p < points.length; p++) {
      points[p] = others.get(p);
      batch.place(probes * p, points[p]);
    }
  }

  /** The number of residuals. */
  public int size() {
    return rows * points.length;
  }

  /** The residuals, point by point. */
  public double[] residuals(double[] weights) {
    batch.forward(weights, features);
    double restStress = apply(rest.rows()[0], points.length);
    double[] residuals = new double[size()];
    for (int p = 0; p < points.length; p++) {
      PointMap point = points[p];
      for (int r = 0; r < rows; r++) {
        residuals[rows * p + r] =
            apply(point.rows()[r], p) - point.rest()[r] * restStress - point.targets()[r];
      }
    }
    return residuals;
  }

  /** Jᵀ v, at the weights of the latest call of {@link #residuals}. */
  public double[] pullBack(double[] v) {
    Arrays.fill(seeds, 0);
    double restSeed = 0;
    for (int p = 0; p < points.length; p++) {
      for (int r = 0; r < rows; r++) {
        seed(p, v[rows * p + r], points[p].rows()[r]);
        restSeed -= v[rows * p + r] * points[p].rest()[r];
      }
    }
    seed(points.length, restSeed, rest.rows()[0]);
    batch.backward(seeds);
    double[] gradient = new double[parameters];
    batch.addGradient(gradient);
    return gradient;
  }

  /**
   * Writes the Jacobian, one row a residual, at the weights of the latest call of {@link
   * #residuals}.
   *
   * @param columnFactors what each column is multiplied by
   */
  public void jacobian(double[] columnFactors, double[] out) {
    double[] restRow = new double[parameters];
    double[] row = new double[parameters];
    for (int r = 0; r < rows; r++) {
      Arrays.fill(seeds, 0);
      for (int p = 0; p < points.length; p++) {
        seed(p, 1, points[p].rows()[r]);
      }
      seed(points.length, 1, rest.rows()[0]);
      batch.backward(seeds);
      gradient(points.length, restRow);
      for (int p = 0; p < points.length; p++) {
        gradient(p, row);
        double share = points[p].rest()[r];
        for (int i = 0; i < parameters; i++) {
          row[i] = (row[i] - share * restRow[i]) * columnFactors[i];
        }
        System.arraycopy(row, 0, out, (rows * p + r) * parameters, parameters);
      }
    }
  }

  private void gradient(int point, double[] out) {
    Arrays.fill(out, 0);
    for (int probe = 0; probe < probes; probe++) {
      batch.addGradient(probes * point + probe, out);
    }
  }

  private double apply(double[] row, int point) {
    double sum = 0;
    for (int k = 0; k < width; k++) {
      sum += row[k] * features[width * point + k];
    }
    return sum;
  }

  private void seed(int point, double factor, double[] row) {
    for (int k = 0; k < width; k++) {
      seeds[width * point + k] += factor * row[k];
    }
  }
}
