package dev.tbnn.training.internal.split;

import dev.tbnn.api.math.Vectors;
import java.util.Arrays;

/** Where the errors of tensor data arise. Data may have any mix of these. */
enum ErrorSource {
  /** Of one size in the deviatoric Kirchhoff stress. */
  SHEAR,
  /** In proportion to the deviatoric stress. */
  RELATIVE_SHEAR,
  /** Of one size in the pressure. */
  PRESSURE,
  /** In proportion to the pressure. */
  RELATIVE_PRESSURE,
  /** Of one size in each principal component of S. */
  COMPONENTS,
  /** In proportion to each principal component. */
  RELATIVE_COMPONENTS,
  /** In proportion to each coefficient of I, C and C⁻¹, as the paper has it. */
  COEFFICIENTS;

  /**
   * What each of this source's independent errors adds to the observations of a state.
   *
   * @param c the eigenvalues of C
   * @param coefficients those of I, C and C⁻¹ in the fitted stress
   * @param rows what turns principal stresses into two deviatoric observations and the pressure
   */
  double[][] errors(double[] c, double[] coefficients, double[][] rows) {
    double[][] parts = {
      Vectors.times(coefficients[0], new double[] {1, 1, 1}),
      Vectors.times(coefficients[1], c),
      Arrays.stream(c).map(square -> coefficients[2] / square).toArray()
    };
    double[] s = Vectors.plus(Vectors.plus(parts[0], 1, parts[1]), 1, parts[2]);
    double shear = Math.hypot(Vectors.dot(rows[0], s), Vectors.dot(rows[1], s));
    return switch (this) {
      case SHEAR -> new double[][] {{1, 0, 0}, {0, 1, 0}};
      case RELATIVE_SHEAR -> new double[][] {{shear, 0, 0}, {0, shear, 0}};
      case PRESSURE -> new double[][] {{0, 0, 1}};
      case RELATIVE_PRESSURE -> new double[][] {{0, 0, Vectors.dot(rows[2], s)}};
      case COMPONENTS -> observed(rows, new double[][] {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}});
      case RELATIVE_COMPONENTS ->
          observed(rows, new double[][] {{s[0], 0, 0}, {0, s[1], 0}, {0, 0, s[2]}});
      case COEFFICIENTS -> observed(rows, parts);
    };
  }

  private static double[][] observed(double[][] rows, double[][] stresses) {
    return Arrays.stream(stresses).map(s -> Vectors.times(rows, s)).toArray(double[][]::new);
  }
}
