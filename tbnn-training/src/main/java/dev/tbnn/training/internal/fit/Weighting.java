package dev.tbnn.training.internal.fit;

import dev.tbnn.api.internal.Vectors;

/** Turns the error in a point's three principal stresses into the residuals that are squared. */
public interface Weighting {
  /** One row of three weights for each residual of a point. */
  double[][] rows(double[] squares);

  /**
   * Weighs the deviatoric and the volumetric part of the Kirchhoff stress each by its own size. In
   * the paper's plain loss the pressure of a nearly incompressible material drowns its shear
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
    // A part that the data lack, as pure dilatation lacks shear, must not get an endless weight.
    double total = deviatoric + volumetric;
    double first = Math.sqrt(data.size() / (deviatoric > 1e-12 * total ? deviatoric : total));
    double second = Math.sqrt(data.size() / Math.max(volumetric, 1e-2 * total));
    return squares -> split(squares, first, second);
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
