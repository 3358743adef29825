package dev.tbnn.fe.internal;

import dev.tbnn.api.math.Tensors;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * The block LU factors without fill, as a preconditioner. The diagonal blocks are kept inverted.
 */
final class IncompleteLu implements UnaryOperator<double[]> {
  private final BlockMatrix factors;
  private final int[] diagonals;

  /**
   * Factors a matrix in place, with its diagonal blocks raised by a share to keep the pivots sound.
   */
  IncompleteLu(BlockMatrix matrix, double shift) {
    factors = matrix;
    diagonals = IntStream.range(0, matrix.rows()).map(row -> matrix.find(row, row)).toArray();
    int[] places = new int[matrix.rows()];
    Arrays.fill(places, -1);
    for (int row = 0; row < matrix.rows(); row++) {
      for (int block = matrix.starts[row]; block < matrix.starts[row + 1]; block++) {
        places[matrix.columns[block]] = block;
      }
      for (int k = 0; k < 9; k++) {
        matrix.values[9 * diagonals[row] + k] *= 1 + shift;
      }
      eliminate(row, places);
      System.arraycopy(
          Tensors.inverse(block(diagonals[row])), 0, matrix.values, 9 * diagonals[row], 9);
    }
  }

  private void eliminate(int row, int[] places) {
    double[] v = factors.values;
    for (int block = factors.starts[row]; block < diagonals[row]; block++) {
      int pivot = factors.columns[block];
      double[] l = Tensors.multiply(block(block), block(diagonals[pivot]));
      System.arraycopy(l, 0, v, 9 * block, 9);
      for (int upper = diagonals[pivot] + 1; upper < factors.starts[pivot + 1]; upper++) {
        int target = places[factors.columns[upper]];
        for (int j = 0; j < 3 && target >= factors.starts[row]; j++) {
          double a = v[9 * upper + j];
          double b = v[9 * upper + 3 + j];
          double c = v[9 * upper + 6 + j];
          v[9 * target + j] -= l[0] * a + l[1] * b + l[2] * c;
          v[9 * target + 3 + j] -= l[3] * a + l[4] * b + l[5] * c;
          v[9 * target + 6 + j] -= l[6] * a + l[7] * b + l[8] * c;
        }
      }
    }
  }

  /** Whether every pivot is positive definite, without which the factors are of no use. */
  boolean hasPositivePivots() {
    return IntStream.of(diagonals)
        .mapToObj(this::block)
        .allMatch(d -> d[0] > 0 && d[0] * d[4] > d[1] * d[3] && Tensors.determinant(d) > 0);
  }

  private double[] block(int block) {
    return Arrays.copyOfRange(factors.values, 9 * block, 9 * block + 9);
  }

  @Override
  public double[] apply(double[] right) {
    double[] y = right.clone();
    for (int row = 0; row < diagonals.length; row++) {
      factors.addRow(factors.starts[row], diagonals[row], -1, y, y, 3 * row);
    }
    double[] x = new double[y.length];
    for (int row = diagonals.length - 1; row >= 0; row--) {
      factors.addRow(diagonals[row] + 1, factors.starts[row + 1], -1, x, y, 3 * row);
      factors.addRow(diagonals[row], diagonals[row] + 1, 1, y, x, 3 * row);
    }
    return x;
  }
}
