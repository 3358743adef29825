package dev.tbnn.training.coefficients;

import dev.tbnn.api.math.Spectrum;
import dev.tbnn.training.DataPoint;
import java.util.Comparator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * Finds the cₐ of S = Σ cₐ Bₐ, by the methods of the paper's first appendix.
 *
 * <p>With m distinct eigenvalues the stress gives m equations, and the {@link Repeated} scheme the
 * other 3 − m. A part of the stress that is not coaxial with C is dropped. Where E has an
 * eigenvalue of 0, the basis of E gets the least-squares solution of least norm.
 *
 * @param basis the basis
 * @param method where the equations come from
 * @param repeated what stands in for the equations that repeated eigenvalues take away
 * @param threshold the gap, relative to the mean eigenvalue, below which two count as repeated
 */
public record Extraction(TensorBasis basis, Method method, Repeated repeated, double threshold) {
  /** Merging eigenvalues this close changes the stress by about 1e-10 of the modulus. */
  public static final double DEFAULT_THRESHOLD = 1e-10;

  /** Where the equations come from. */
  public enum Method {
    /** The principal stresses. */
    EIGENVALUES,
    /** Σ (Bᵢ : Bₐ) cₐ = Bᵢ : S. */
    INNER_PRODUCTS,
    /** Projection on the basis made orthogonal; for an orthogonal one, cₐ = S : Bₐ / Bₐ : Bₐ. */
    PROJECTION
  }

  /** The paper's two schemes for repeated eigenvalues. */
  public enum Repeated {
    /** Gurtin's reduced system: the last coefficients are 0. */
    REDUCED_SYSTEM,
    /**
     * The expansion's derivative by the repeated eigenvalue is 0; for a triple one, the second too.
     */
    DERIVATIVE_CONDITION
  }

  /** By eigenvalues, with the reduced system and the default threshold. */
  public static Extraction of(TensorBasis basis) {
    return new Extraction(basis, Method.EIGENVALUES, Repeated.REDUCED_SYSTEM, DEFAULT_THRESHOLD);
  }

  /** The same with another threshold. */
  public Extraction withThreshold(double gap) {
    return new Extraction(basis, method, repeated, gap);
  }

  /** The number of distinct eigenvalues of C, from the indicators of Xiao et al. */
  public int distinctEigenvalues(double[] rightCauchyGreen) {
    return Stretch.of(rightCauchyGreen).distinctEigenvalues(threshold);
  }

  /** The three coefficients of a point's stress. */
  public double[] coefficients(DataPoint point) {
    Stretch c = Stretch.of(point.rightCauchyGreen());
    int distinct = c.distinctEigenvalues(threshold);
    double[][] functions = basis.polynomials(c);
    if (basis == TensorBasis.ST_VENANT_E) {
      Spectrum spectrum = new Spectrum().of(c.terms()[1]);
      if (IntStream.range(0, 3).anyMatch(i -> isUnstrained(c, spectrum.value(i)))) {
        return leastNorm(c, spectrum, functions, point.stress());
      }
    }
    double[][] tensors = Stream.of(functions).map(c::tensor).toArray(double[][]::new);
    Equations equations = new Equations();
    switch (method) {
      case EIGENVALUES -> addPrincipal(c, distinct, functions, point.stress(), equations);
      case INNER_PRODUCTS ->
          IntStream.range(0, distinct)
              .forEach(i -> equations.addProducts(tensors[i], tensors, point.stress()));
      case PROJECTION -> {
        // Gram-Schmidt turns the span of each basis into these three.
        double[][] orthogonal = TensorBasis.ORTHOGONAL_SQUARE.tensors(point.rightCauchyGreen());
        IntStream.range(0, distinct)
            .forEach(i -> equations.addProducts(orthogonal[i], tensors, point.stress()));
      }
    }
    for (int a = distinct; a < 3; a++) {
      double root = distinct == 2 ? c.doubleRoot() : 0;
      int order = a - distinct + 1;
      double[] row = Stream.of(functions).mapToDouble(f -> c.derivative(f, root, order)).toArray();
      // A basis whose tensors vanish with B has nothing to differentiate.
      if (repeated == Repeated.REDUCED_SYSTEM || row[a] == 0) {
        row = new double[3];
        row[a] = 1;
      }
      equations.add(row, 0);
    }
    return equations.solve();
  }

  /** One equation for each cluster of eigenvalues, which is their mean. */
  private static void addPrincipal(
      Stretch c, int distinct, double[][] functions, double[] stress, Equations equations) {
    Spectrum spectrum = new Spectrum().of(c.terms()[1]);
    int[] axes =
        IntStream.range(0, 3)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -Math.abs(spectrum.value(i))))
            .mapToInt(i -> i)
            .toArray();
    for (int first = 0; first < distinct; first++) {
      double[] row = new double[3];
      double sum = 0;
      for (int k = first; k < (first + 1 == distinct ? 3 : first + 1); k++) {
        sum += spectrum.project(stress, axes[k], axes[k]);
        for (int a = 0; a < 3; a++) {
          row[a] += c.derivative(functions[a], spectrum.value(axes[k]), 0);
        }
      }
      equations.add(row, sum);
    }
  }

  private boolean isUnstrained(Stretch c, double deviation) {
    return Math.abs(c.mean() + deviation - 1) <= threshold;
  }

  private double[] leastNorm(Stretch c, Spectrum spectrum, double[][] functions, double[] stress) {
    DMatrixRMaj matrix = new DMatrixRMaj(3, 3);
    DMatrixRMaj principal = new DMatrixRMaj(3, 1);
    for (int i = 0; i < 3; i++) {
      principal.set(i, spectrum.project(stress, i, i));
      for (int a = 0; a < 3 && !isUnstrained(c, spectrum.value(i)); a++) {
        matrix.set(i, a, c.derivative(functions[a], spectrum.value(i), 0));
      }
    }
    DMatrixRMaj inverse = new DMatrixRMaj(3, 3);
    CommonOps_DDRM.pinv(matrix, inverse);
    return CommonOps_DDRM.mult(inverse, principal, null).data;
  }
}
