package dev.tbnn.training.internal.fit;

import dev.tbnn.api.math.Vectors;
import dev.tbnn.training.DataPoint;
import dev.tbnn.training.coefficients.Extraction;
import dev.tbnn.training.coefficients.TensorBasis;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Turns the error in a point's three principal stresses into the residuals that are squared. */
public interface Weighting {
  /** One row of three weights for each residual of a point. */
  double[][] rows(double[] squares);

  /**
   * Weighs the deviatoric and the volumetric part of the Kirchhoff stress each by its own size. In
   * the paper's plain loss the pressure of a nearly incompressible material outweighs its shear
   * stress.
   */
  static Weighting balanced(PrincipalData data) {
    double deviatoric = 0;
    double volumetric = 0;
    for (int p = 0; p < data.size(); p++) {
      double[][] rows = split(data.squares().get(p), 1, 1);
      double[] stress = data.stresses().get(p);
      deviatoric += Math.pow(Vectors.dot(rows[0], stress), 2);
      deviatoric += Math.pow(Vectors.dot(rows[1], stress), 2);
      volumetric += Math.pow(Vectors.dot(rows[2], stress), 2);
    }
    // A part that the data lack, as pure dilatation lacks shear, must not get an infinite weight.
    double total = deviatoric + volumetric;
    double first = Math.sqrt(data.size() / (deviatoric > 1e-12 * total ? deviatoric : total));
    double second = Math.sqrt(data.size() / Math.max(volumetric, 1e-2 * total));
    return squares -> split(squares, first, second);
  }

  /** The paper's loss: every component of S alike. */
  static Weighting plain() {
    return squares -> new double[][] {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}};
  }

  /**
   * The error in a basis's coefficients. Extraction is linear in the stress, so this is a weighting
   * too. Data are rounded, so eigenvalues within 1e-4 count as repeated, and there only the
   * coefficients of the reduced system are compared.
   */
  static Weighting coefficients(TensorBasis basis) {
    Extraction extraction = Extraction.of(basis).withThreshold(1e-4);
    return c -> {
      double[][] rows = new double[3][3];
      for (int i = 0; i < 3; i++) {
        double[] unit = new double[6];
        unit[i] = 1;
        double[] column =
            extraction.coefficients(new DataPoint(new double[] {c[0], c[1], c[2], 0, 0, 0}, unit));
        for (int a = 0; a < 3; a++) {
          rows[a][i] = column[a];
        }
      }
      return rows;
    };
  }

  /** These rows, scaled together so that their median size on the data is 1. */
  default Weighting normalised(PrincipalData data) {
    double[] sizes =
        IntStream.range(0, Math.min(data.size(), 1000))
            .mapToDouble(
                p ->
                    Stream.of(rows(data.squares().get(p)))
                        .mapToDouble(row -> Math.pow(Vectors.dot(row, data.stresses().get(p)), 2))
                        .sum())
            .filter(size -> size > 0)
            .sorted()
            .toArray();
    return sizes.length == 0 ? this : times(1 / sizes[sizes.length / 2]);
  }

  /** This loss times a factor. */
  default Weighting times(double factor) {
    return c ->
        Stream.of(rows(c))
            .map(row -> Vectors.times(Math.sqrt(factor), row))
            .toArray(double[][]::new);
  }

  /** The sum of two losses. */
  default Weighting plus(Weighting other) {
    return c ->
        Stream.concat(Stream.of(rows(c)), Stream.of(other.rows(c))).toArray(double[][]::new);
  }

  /** Orthonormal deviatoric and spherical components of τₐ = cₐ Sₐ, times their weights. */
  private static double[][] split(double[] c, double deviatoric, double volumetric) {
    double u = deviatoric / Math.sqrt(2);
    double v = deviatoric / Math.sqrt(6);
    double w = volumetric / Math.sqrt(3);
    return new double[][] {
      {u * c[0], -u * c[1], 0}, {v * c[0], v * c[1], -2 * v * c[2]}, {w * c[0], w * c[1], w * c[2]}
    };
  }
}
