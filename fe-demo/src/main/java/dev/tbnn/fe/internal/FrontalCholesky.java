package dev.tbnn.fe.internal;

import dev.tbnn.api.math.Vectors;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Cholesky's factors of a symmetric matrix, front by front. The halves of a part are factored side
 * by side, and so are the rows of a large front, with the same sums on any number of threads.
 */
final class FrontalCholesky implements UnaryOperator<double[]> {
  /** The rows that are eliminated together, so that they stay in the cache. */
  private static final int PANEL = 24;

  /** A smaller front is left to one thread. */
  private static final int PARALLEL_ROWS = 240;

  private final Front front;
  private final List<FrontalCholesky> children;

  /**
   * The lower triangle. The rows of the front's own nodes become the factor's, and the others are
   * dropped once the parent has them.
   */
  private final double[][] rows;

  private final boolean positive;

  private FrontalCholesky(Front front, BlockMatrix matrix) {
    this.front = front;
    children =
        front.children().parallelStream().map(child -> new FrontalCholesky(child, matrix)).toList();
    rows = new double[3 * front.nodes().length][];
    Arrays.setAll(rows, row -> new double[row + 1]);
    positive = children.stream().allMatch(child -> child.positive) && assembleAndEliminate(matrix);
  }

  /** Empty if the matrix is not positive definite. */
  static Optional<FrontalCholesky> of(Front root, BlockMatrix symmetric) {
    return Optional.of(new FrontalCholesky(root, symmetric)).filter(factors -> factors.positive);
  }

  private boolean assembleAndEliminate(BlockMatrix matrix) {
    Map<Integer, Integer> places = new HashMap<>();
    IntStream.of(front.nodes()).forEach(node -> places.put(node, places.size()));
    for (int own = front.boundary(); own < front.nodes().length; own++) {
      int node = front.nodes()[own];
      for (int block = matrix.starts[node]; block < matrix.starts[node + 1]; block++) {
        int other = places.getOrDefault(matrix.columns[block], own + 1);
        for (int k = 0; k < 9 && other <= own; k++) {
          if (other < own || k % 3 <= k / 3) {
            rows[3 * own + k / 3][3 * other + k % 3] = matrix.values[9 * block + k];
          }
        }
      }
    }
    for (FrontalCholesky child : children) {
      int[] targets =
          IntStream.range(0, 3 * child.front.boundary())
              .map(row -> 3 * places.getOrDefault(child.front.nodes()[row / 3], 0) + row % 3)
              .toArray();
      for (int i = 0; i < targets.length; i++) {
        double[] from = child.rows[i];
        double[] to = rows[targets[i]];
        for (int j = 0; j <= i; j++) {
          to[targets[j]] += from[j];
        }
        child.rows[i] = new double[0];
      }
    }
    return eliminate();
  }

  /** From the last row upwards. */
  private boolean eliminate() {
    for (int top = rows.length; top > 3 * front.boundary(); top -= PANEL) {
      int end = top;
      int start = Math.max(3 * front.boundary(), top - PANEL);
      for (int k = end - 1; k >= start; k--) {
        double[] row = rows[k];
        update(row, k + 1, end);
        if (!(row[k] > 0)) {
          return false;
        }
        double inverse = 1 / Math.sqrt(row[k]);
        for (int j = 0; j < row.length; j++) {
          row[j] *= inverse;
        }
      }
      (start > PARALLEL_ROWS ? IntStream.range(0, start).parallel() : IntStream.range(0, start))
          .forEach(i -> update(rows[i], start, end));
    }
    return true;
  }

  /** Takes some of the factor's rows off an earlier row. */
  private void update(double[] row, int start, int end) {
    int k = start;
    for (; k + 4 <= end; k += 4) {
      subtract(row, rows[k], rows[k + 1], rows[k + 2], rows[k + 3]);
    }
    for (; k < end; k++) {
      double[] a = rows[k];
      double factor = a[row.length - 1];
      for (int j = 0; j < row.length; j++) {
        row[j] -= factor * a[j];
      }
    }
  }

  /** Four rows at a time are the most that the compiler vectorises. */
  private static void subtract(double[] row, double[] a, double[] b, double[] c, double[] d) {
    int i = row.length - 1;
    double wa = a[i];
    double wb = b[i];
    double wc = c[i];
    double wd = d[i];
    for (int j = 0; j < row.length; j++) {
      row[j] -= (wa * a[j] + wb * b[j]) + (wc * c[j] + wd * d[j]);
    }
  }

  @Override
  public double[] apply(double[] right) {
    double[] x = right.clone();
    forward(x);
    backward(x);
    return x;
  }

  private void forward(double[] x) {
    children.forEach(child -> child.forward(x));
    double[] own = gather(x);
    for (int k = rows.length - 1; k >= 3 * front.boundary(); k--) {
      double[] row = rows[k];
      double value = own[k] / row[k];
      for (int j = 0; j < k; j++) {
        own[j] -= value * row[j];
      }
      own[k] = value;
    }
    IntStream.range(0, own.length).forEach(row -> x[front.dof(row)] = own[row]);
  }

  private void backward(double[] x) {
    double[] own = gather(x);
    for (int k = 3 * front.boundary(); k < rows.length; k++) {
      double value = own[k];
      own[k] = 0;
      own[k] = (value - Vectors.dot(rows[k], own)) / rows[k][k];
      x[front.dof(k)] = own[k];
    }
    children.forEach(child -> child.backward(x));
  }

  private double[] gather(double[] x) {
    return IntStream.range(0, rows.length).mapToDouble(row -> x[front.dof(row)]).toArray();
  }
}
