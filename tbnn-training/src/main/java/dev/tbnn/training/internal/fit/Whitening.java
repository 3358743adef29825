package dev.tbnn.training.internal.fit;

import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.CholeskyDecomposition_F64;

/**
 * An affine map that gives three correlated coordinates zero mean and about unit spread.
 *
 * @param mean three numbers
 * @param matrix nine numbers, row by row
 */
public record Whitening(double[] mean, double[] matrix) {
  /**
   * Fits the map.
   *
   * @param floor the least spread, relative to each coordinate's own, that any direction is taken
   *     to have. It keeps the map bounded for data on a curve.
   * @param decorrelate whether coordinates are mixed, or each only scaled
   */
  public static Whitening of(List<double[]> points, double floor, boolean decorrelate) {
    double[] mean = new double[3];
    Arrays.setAll(mean, i -> points.stream().mapToDouble(x -> x[i]).average().orElse(0));
    DMatrixRMaj covariance = new DMatrixRMaj(3, 3);
    for (double[] x : points) {
      for (int k = 0; k < 9; k += decorrelate ? 1 : 4) {
        covariance.data[k] += (x[k / 3] - mean[k / 3]) * (x[k % 3] - mean[k % 3]) / points.size();
      }
    }
    // A coordinate that is constant, as I₃ is in incompressible data, must not be magnified.
    double largest = Math.max(CommonOps_DDRM.elementMax(covariance), 1e-20);
    for (int k = 0; k < 9; k += 4) {
      covariance.data[k] += floor * floor * Math.max(covariance.data[k], 1e-4 * largest);
    }
    CholeskyDecomposition_F64<DMatrixRMaj> cholesky = DecompositionFactory_DDRM.chol(3, true);
    if (!cholesky.decompose(covariance)) {
      throw new IllegalStateException("A covariance with a floor is positive definite");
    }
    double[] matrix = cholesky.getT(new DMatrixRMaj(3, 3)).data;
    TriangularSolver_DDRM.invertLower(matrix, 3);
    return new Whitening(mean, matrix);
  }
}
