package dev.tbnn.fe;

import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.interfaces.linsol.LinearSolverSparse;
import org.ejml.sparse.FillReducing;
import org.ejml.sparse.csc.CommonOps_DSCC;
import org.ejml.sparse.csc.factory.LinearSolverFactory_DSCC;

/** Sparse direct solves with EJML: Cholesky where it applies, or else LU. */
final class LinearSystem {
  private LinearSystem() {}

  static double[] solve(DMatrixSparseCSC matrix, boolean symmetric, double[] right)
      throws StepFailure {
    if (right.length == 0) {
      return right;
    }
    LinearSolverSparse<DMatrixSparseCSC, DMatrixRMaj> solver =
        LinearSolverFactory_DSCC.cholesky(FillReducing.NONE);
    if (!symmetric || !solver.setA(matrix)) {
      solver = LinearSolverFactory_DSCC.lu(FillReducing.NONE);
      if (!solver.setA(matrix)) {
        throw new StepFailure("the stiffness is singular");
      }
    }
    DMatrixRMaj solution = new DMatrixRMaj(right.length, 1);
    solver.solve(DMatrixRMaj.wrap(right.length, 1, right), solution);
    return solution.data;
  }

  /** Whether every displacement takes positive second-order work: vᵀ K v > 0. */
  static boolean isPositiveDefinite(DMatrixSparseCSC matrix) {
    DMatrixSparseCSC transposed = CommonOps_DSCC.transpose(matrix, null, null);
    DMatrixSparseCSC sum = CommonOps_DSCC.add(1, matrix, 1, transposed, null, null, null);
    return matrix.numRows == 0 || LinearSolverFactory_DSCC.cholesky(FillReducing.NONE).setA(sum);
  }

  static double[] times(DMatrixSparseCSC matrix, double[] vector) {
    return CommonOps_DSCC.mult(matrix, DMatrixRMaj.wrap(vector.length, 1, vector), null).data;
  }
}
