package dev.tbnn.training.internal.optim;

import dev.tbnn.api.math.Vectors;
import java.util.List;
import org.bytedeco.javacpp.DoublePointer;
import org.bytedeco.openblas.global.openblas;
import org.nd4j.linalg.api.buffer.DataType;
import org.nd4j.linalg.api.ndarray.INDArray;
import org.nd4j.linalg.factory.Nd4j;

/**
 * Damped least squares on ND4J, in the smaller of two spaces: with J Jᵀ if there are fewer
 * residuals than unknowns, or else with Jᵀ J.
 *
 * <p>The Cholesky factor comes straight from the OpenBLAS that ND4J ships, because ND4J's wrapper
 * reports an indefinite matrix with an Error. It runs on one thread, so that the number of cores
 * does not change the model.
 */
final class DampedSolver implements AutoCloseable {
  private static final int COLUMN_MAJOR = openblas.LAPACK_COL_MAJOR;
  private static final byte LOWER = 'L';

  private final boolean dual;
  private final int order;

  /** Jᵀ, stored by columns: the same memory as J stored by rows. */
  private final INDArray transposed;

  private final INDArray gram;
  private final INDArray factor;
  private final INDArray residualVector;
  private final INDArray unknownVector;

  DampedSolver(int residuals, int unknowns) {
    dual = residuals <= unknowns;
    order = Math.min(residuals, unknowns);
    transposed = matrix(unknowns, residuals);
    gram = matrix(order, order);
    factor = matrix(order, order);
    residualVector = matrix(residuals, 1);
    unknownVector = matrix(unknowns, 1);
    openblas.blas_set_num_threads(1);
  }

  /** Takes a Jacobian, stored by rows. */
  void setJacobian(double[] jacobian) {
    pointer(transposed).put(jacobian);
    openblas.cblas_dsyrk(
        openblas.CblasColMajor,
        openblas.CblasLower,
        dual ? openblas.CblasTrans : openblas.CblasNoTrans,
        order,
        (int) transposed.size(dual ? 0 : 1),
        1,
        pointer(transposed),
        (int) transposed.size(0),
        0,
        pointer(gram),
        order);
  }

  /** Factors the damped matrix, and returns false if rounding has made it indefinite. */
  boolean factor(double damping) {

    double[] values = read(gram);
    for (int i = 0; i < order; i++) {
      values[i * (order + 1)] += damping;
    }
    pointer(factor).put(values);
    return openblas.LAPACKE_dpotrf_work(COLUMN_MAJOR, LOWER, order, pointer(factor), order) == 0;
  }

  /** The x that minimises ‖r + J x‖² + damping · ‖x − centre‖². */
  double[] solve(double[] r, double[] centre) {
    double[] misfit = Vectors.plus(r, 1, times(centre));
    double[] step = dual ? transposeTimes(substitute(misfit)) : substitute(transposeTimes(misfit));
    return Vectors.plus(centre, -1, step);
  }

  /** J x. */
  double[] times(double[] x) {
    pointer(unknownVector).put(x);
    Nd4j.gemm(transposed, unknownVector, residualVector, true, false, 1, 0);
    return read(residualVector);
  }

  /**
   * The number of directions that the data determine against a weight decay: Σ s² / (s² + decay)
   * over the singular values of J. This overwrites the Cholesky factor.
   */
  double determinedDirections(double decay) {
    if (!factor(decay)) {
      return Double.NaN;
    }
    openblas.LAPACKE_dtrtri_work(COLUMN_MAJOR, LOWER, (byte) 'N', order, pointer(factor), order);
    return order - decay * Vectors.squaredNorm(read(factor));
  }

  private double[] transposeTimes(double[] r) {
    pointer(residualVector).put(r);
    Nd4j.gemm(transposed, residualVector, unknownVector, false, false, 1, 0);
    return read(unknownVector);
  }

  private double[] substitute(double[] b) {
    INDArray vector = dual ? residualVector : unknownVector;
    pointer(vector).put(b);
    openblas.LAPACKE_dpotrs_work(
        COLUMN_MAJOR, LOWER, order, 1, pointer(factor), order, pointer(vector), order);
    return read(vector);
  }

  private static INDArray matrix(int rows, int columns) {
    return Nd4j.create(DataType.DOUBLE, new long[] {rows, columns}, 'f');
  }

  private static DoublePointer pointer(INDArray array) {
    return new DoublePointer(array.data().addressPointer());
  }

  private static double[] read(INDArray array) {
    double[] values = new double[(int) array.length()];
    pointer(array).get(values);
    return values;
  }

  @Override
  public void close() {
    List.of(transposed, gram, factor, residualVector, unknownVector).forEach(INDArray::close);
  }
}
