package dev.tbnn.training.study;

import dev.tbnn.api.autodiff.Jet;
import dev.tbnn.api.math.Spectrum;
import dev.tbnn.model.Variant;
import dev.tbnn.model.definition.Expansion;
import dev.tbnn.model.definition.Form;
import dev.tbnn.model.definition.Scaling;
import dev.tbnn.training.DataPoint;
import dev.tbnn.training.coefficients.Extraction;
import dev.tbnn.training.coefficients.TensorBasis;
import dev.tbnn.training.internal.fit.Whitening;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;

/**
 * The paper's measure of how hard a basis makes the learning: polynomials in a variant's
 * invariants, fitted to its coefficients and, for comparison, straight to the principal stresses.
 *
 * @param variant whose invariants and basis
 * @param far whether they were fitted to the test points themselves, or to the training points
 * @param order the highest degree
 * @param coefficientRmse the relative error of the coefficients on the test points
 * @param basisGain the stress's rmse without the basis less that with it: positive if the basis
 *     helps
 */
public record PolynomialFit(
    Variant variant, boolean far, int order, double coefficientRmse, double basisGain) {
  private static final int MAX_ORDER = 6;
  private static final int MAX_POINTS = 10_000;

  /** Keeps the problem solvable where the points do not determine every monomial. */
  private static final double RIDGE = 1e-9;

  /**
   * A point in the axes of C, with rising eigenvalues. The values are the coefficients, then the
   * stresses.
   */
  private record Sample(double[] inputs, double[] c, double[] values) {}

  /** Near field and far field, for every order that the points can determine. */
  public static List<PolynomialFit> all(Variant variant, Case data) {
    List<Sample> test = samples(variant, data.test(0));
    List<PolynomialFit> fits = new ArrayList<>();
    for (boolean far : new boolean[] {false, true}) {
      List<Sample> fitted = far ? test : samples(variant, data.training(0));
      Whitening whitening = Whitening.of(fitted.stream().map(Sample::inputs).toList(), 0.01, true);
      for (int order = 1;
          order <= MAX_ORDER && (order + 1) * (order + 2) * (order + 3) / 6 < fitted.size();
          order++) {
        DMatrixRMaj factors = solve(monomials(fitted, whitening, order), fitted);
        fits.add(
            score(
                variant,
                far,
                order,
                CommonOps_DDRM.mult(monomials(test, whitening, order), factors, null),
                test));
      }
    }
    return fits;
  }

  private static List<Sample> samples(Variant variant, List<DataPoint> points) {
    Expansion expansion = new Expansion(Form.published(variant));
    Extraction extraction = Extraction.of(TensorBasis.of(variant)).withThreshold(1e-4);
    List<Sample> samples = new ArrayList<>();
    for (DataPoint point : points.subList(0, Math.min(MAX_POINTS, points.size()))) {
      Spectrum spectrum = new Spectrum().of(point.rightCauchyGreen());
      int[] axes =
          Stream.of(0, 1, 2)
              .sorted(Comparator.comparingDouble(spectrum::value))
              .mapToInt(i -> i)
              .toArray();
      samples.add(
          new Sample(
              Stream.of(expansion.at(point.deformation()).inputs(false))
                  .mapToDouble(Jet::value)
                  .toArray(),
              Arrays.copyOf(IntStream.of(axes).mapToDouble(spectrum::value).toArray(), 6),
              DoubleStream.concat(
                      Arrays.stream(extraction.coefficients(point)),
                      IntStream.of(axes).mapToDouble(a -> spectrum.project(point.stress(), a, a)))
                  .toArray()));
    }
    return samples;
  }

  private static DMatrixRMaj monomials(List<Sample> samples, Whitening whitening, int order) {
    Scaling scaling = new Scaling(whitening.mean(), whitening.matrix(), new double[0]);
    DMatrixRMaj matrix =
        new DMatrixRMaj(samples.size(), (order + 1) * (order + 2) * (order + 3) / 6);
    int at = 0;
    for (Sample sample : samples) {
      double[] x =
          IntStream.range(0, 3).mapToDouble(i -> scaling.input(i, sample.inputs()) / 2).toArray();
      double first = 1;
      for (int i = 0; i <= order; i++, first *= x[0]) {
        double second = first;
        for (int j = i; j <= order; j++, second *= x[1]) {
          double third = second;
          for (int k = j; k <= order; k++, third *= x[2]) {
            matrix.data[at++] = third;
          }
        }
      }
    }
    return matrix;
  }

  private static DMatrixRMaj solve(DMatrixRMaj monomials, List<Sample> samples) {
    int terms = monomials.numCols;
    DMatrixRMaj ridge = CommonOps_DDRM.identity(terms);
    CommonOps_DDRM.scale(RIDGE, ridge);
    DMatrixRMaj right =
        new DMatrixRMaj(samples.stream().map(Sample::values).toArray(double[][]::new));
    DMatrixRMaj factors = new DMatrixRMaj(terms, 6);
    LinearSolverDense<DMatrixRMaj> solver =
        LinearSolverFactory_DDRM.qr(samples.size() + terms, terms);
    solver.setA(CommonOps_DDRM.concatRowsMulti(monomials, ridge));
    solver.solve(CommonOps_DDRM.concatRowsMulti(right, new DMatrixRMaj(terms, 6)), factors);
    return factors;
  }

  private static PolynomialFit score(
      Variant variant, boolean far, int order, DMatrixRMaj predicted, List<Sample> test) {
    double coefficientError = 0;
    double coefficientSize = 0;
    double withBasis = 0;
    double direct = 0;
    double stressSize = 0;
    for (int p = 0; p < test.size(); p++) {
      double[] exact = test.get(p).values();
      double[] row = Arrays.copyOfRange(predicted.data, 6 * p, 6 * p + 6);
      double[] stress = TensorBasis.of(variant).stress(test.get(p).c(), row);
      for (int a = 0; a < 3; a++) {
        coefficientError += Math.pow(row[a] - exact[a], 2);
        coefficientSize += exact[a] * exact[a];
        withBasis += Math.pow(stress[a] - exact[3 + a], 2);
        direct += Math.pow(row[3 + a] - exact[3 + a], 2);
        stressSize += exact[3 + a] * exact[3 + a];
      }
    }
    return new PolynomialFit(
        variant,
        far,
        order,
        Math.sqrt(coefficientError / coefficientSize),
        (Math.sqrt(direct) - Math.sqrt(withBasis)) / Math.sqrt(stressSize));
  }
}
