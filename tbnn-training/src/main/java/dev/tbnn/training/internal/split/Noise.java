package dev.tbnn.training.internal.split;

import dev.tbnn.api.math.Vectors;
import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;

/**
 * The scatter of tensor data. The errors in the stresses of one state are seldom independent, and a
 * combination in which they cancel says far more about the energy than the others do. So a state's
 * covariance is a sum over the {@link ErrorSource}s, each with the variance that makes a fit's
 * residuals most likely.
 */
final class Noise {
  /**
   * The noise floor, for stresses of unit size. A smaller residual is model error, and the weights
   * stay equal.
   */
  private static final double FLOOR = 2e-3;

  private static final int ITERATIONS = 40;
  private static final int SOURCES = ErrorSource.values().length;

  /**
   * A fit's residuals at one state.
   *
   * @param residuals those of the two deviatoric observations, and of the pressure if it counts
   * @param errors {@link ErrorSource#errors} of each source
   */
  record Sample(double[] residuals, List<double[][]> errors) {}

  private final double[] variances = new double[SOURCES];

  /** At first the sources share the residuals evenly. */
  Noise(List<Sample> samples) {
    double total = samples.stream().mapToDouble(s -> Vectors.squaredNorm(s.residuals)).sum();
    for (int k = 0; k < SOURCES; k++) {
      double size = 0;
      for (Sample sample : samples) {
        size += Arrays.stream(sample.errors.get(k)).mapToDouble(Vectors::squaredNorm).sum();
      }
      variances[k] = size > 0 ? total / (SOURCES * size) : 0;
    }
    for (int i = 0; i < ITERATIONS; i++) {
      improve(samples);
    }
  }

  /**
   * Scales each variance by the root of the scatter found along its errors over that expected. This
   * minorise-maximise step never lowers the likelihood, and keeps the variances positive.
   */
  private void improve(List<Sample> samples) {
    double[] found = new double[SOURCES];
    double[] expected = new double[SOURCES];
    for (Sample sample : samples) {
      double[][] whitening = whitening(sample);
      double[] residuals = Vectors.times(whitening, sample.residuals);
      for (int k = 0; k < SOURCES; k++) {
        for (double[] error : sample.errors.get(k)) {
          double[] white = Vectors.times(whitening, error);
          found[k] += Math.pow(Vectors.dot(white, residuals), 2);
          expected[k] += Vectors.squaredNorm(white);
        }
      }
    }
    Arrays.setAll(
        variances, k -> expected[k] > 0 ? variances[k] * Math.sqrt(found[k] / expected[k]) : 0);
  }

  /**
   * Rows that combine a state's observations into ones with independent errors of size 1: the
   * inverse of the covariance's Cholesky factor.
   */
  double[][] whitening(Sample sample) {
    int size = sample.residuals.length;
    DMatrixRMaj matrix = CommonOps_DDRM.identity(size);
    CommonOps_DDRM.scale(FLOOR * FLOOR, matrix);
    for (int k = 0; k < SOURCES; k++) {
      for (double[] error : sample.errors.get(k)) {
        for (int i = 0; i < size * size; i++) {
          matrix.data[i] += variances[k] * error[i / size] * error[i % size];
        }
      }
    }
    new CholeskyDecompositionInner_DDRM(true).decompose(matrix);
    TriangularSolver_DDRM.invertLower(matrix.data, size);
    return matrix.get2DData();
  }
}
