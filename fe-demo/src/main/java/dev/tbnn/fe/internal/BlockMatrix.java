package dev.tbnn.fe.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A square matrix in compressed block rows. Its pattern is symmetric, and is shared between copies.
 */
public final class BlockMatrix {
  final int[] starts;
  final int[] columns;
  final double[] values;

  private BlockMatrix(int[] starts, int[] columns, double[] values) {
    this.starts = starts;
    this.columns = columns;
    this.values = values;
  }

  /**
   * The pattern in which the nodes of each element are coupled. It has no values: see {@link
   * #zero}.
   */
  public static BlockMatrix coupling(int nodes, List<int[]> elements) {
    List<IntStream.Builder> neighbours =
        IntStream.range(0, nodes).mapToObj(node -> IntStream.builder().add(node)).toList();
    for (int[] element : elements) {
      for (int a : element) {
        for (int b : element) {
          neighbours.get(a).add(b);
        }
      }
    }
    int[] starts = new int[nodes + 1];
    int[] seen = new int[nodes];
    IntStream.Builder columns = IntStream.builder();
    for (int row = 0; row < nodes; row++) {
      int[] all = neighbours.get(row).build().toArray();
      Arrays.sort(all);
      starts[row + 1] = starts[row];
      for (int column : all) {
        if (seen[column] <= row) {
          seen[column] = row + 1;
          starts[row + 1]++;
          columns.add(column);
        }
      }
    }
    return new BlockMatrix(starts, columns.build().toArray(), new double[0]);
  }

  /** A matrix of zeros with this pattern. */
  public BlockMatrix zero() {
    return new BlockMatrix(starts, columns, new double[9 * columns.length]);
  }

  /** Adds an element's dense matrix. */
  public void add(int[] nodes, double[] dense) {
    int size = 3 * nodes.length;
    for (int a = 0; a < nodes.length; a++) {
      for (int b = 0; b < nodes.length; b++) {
        int to = 9 * find(nodes[a], nodes[b]);
        for (int i = 0, from = 3 * (a * size + b); i < 9; i += 3, from += size) {
          values[to + i] += dense[from];
          values[to + i + 1] += dense[from + 1];
          values[to + i + 2] += dense[from + 2];
        }
      }
    }
  }

  /** The product with a vector. */
  public double[] times(double[] x) {
    double[] y = new double[x.length];
    for (int row = 0; row < rows(); row++) {
      addRow(starts[row], starts[row + 1], 1, x, y, 3 * row);
    }
    return y;
  }

  int rows() {
    return starts.length - 1;
  }

  int find(int row, int column) {
    return Arrays.binarySearch(columns, starts[row], starts[row + 1], column);
  }

  /** Adds to three entries of y the product of some blocks of their row with x, times a sign. */
  void addRow(int from, int to, double sign, double[] x, double[] y, int at) {
    double first = 0;
    double second = 0;
    double third = 0;
    for (int block = from, k = 9 * from; block < to; block++, k += 9) {
      double a = x[3 * columns[block]];
      double b = x[3 * columns[block] + 1];
      double c = x[3 * columns[block] + 2];
      first += values[k] * a + values[k + 1] * b + values[k + 2] * c;
      second += values[k + 3] * a + values[k + 4] * b + values[k + 5] * c;
      third += values[k + 6] * a + values[k + 7] * b + values[k + 8] * c;
    }
    y[at] += sign * first;
    y[at + 1] += sign * second;
    y[at + 2] += sign * third;
  }

  /** The mean of it and its transpose. */
  BlockMatrix symmetricPart() {
    double[] mean = new double[values.length];
    for (int row = 0; row < rows(); row++) {
      for (int block = starts[row]; block < starts[row + 1]; block++) {
        int mirror = find(columns[block], row);
        for (int k = 0; k < 9; k++) {
          mean[9 * block + k] =
              (values[9 * block + k] + values[9 * mirror + 3 * (k % 3) + k / 3]) / 2;
        }
      }
    }
    return new BlockMatrix(starts, columns, mean);
  }

  BlockMatrix copy() {
    return new BlockMatrix(starts, columns, values.clone());
  }

  /** A copy in which the held rows and columns are those of the identity. */
  BlockMatrix restrained(boolean[] held) {
    double[] copy = values.clone();
    for (int dof = 0; dof < held.length; dof++) {
      for (int block = starts[dof / 3]; held[dof] && block < starts[dof / 3 + 1]; block++) {
        int mirror = find(columns[block], dof / 3);
        for (int j = 0; j < 3; j++) {
          copy[9 * mirror + 3 * j + dof % 3] = 0;
          copy[9 * block + 3 * (dof % 3) + j] = 3 * columns[block] + j == dof ? 1 : 0;
        }
      }
    }
    return new BlockMatrix(starts, columns, copy);
  }
}
