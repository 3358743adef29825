package dev.tbnn.fe;

import dev.tbnn.api.Deformation;
import dev.tbnn.api.math.Vectors;
import java.util.Arrays;

/**
 * The integral of the mean Kirchhoff stress over a point or an element, linearised about some
 * displacements.
 *
 * <p>In a nearly incompressible material a Newton step leaves a small error in the volume, and so a
 * huge false pressure. The next stiffness uses this prediction in its place, as an element with a
 * pressure unknown would. The two agree to second order, so convergence stays quadratic.
 */
record Pressure(double value, double[] slope, double[] displacements) {
  /** At one point, given F, S, B, D B and the point's volume, which D B holds already. */
  static Pressure of(
      double[] f, double[] s, double[][] b, double[][] db, double volume, double[] displacements) {
    double[] c = engineeringStretch(f);
    double[] slope = new double[displacements.length];
    SolidElement.addProduct(c, 0, 1.0 / 3, db, slope, 0);
    SolidElement.addProduct(s, 0, 2 * volume / 3, b, slope, 0);
    return new Pressure(volume * Vectors.dot(s, c) / 3, slope, displacements);
  }

  /** C with its shear components doubled, as a strain has them. */
  static double[] engineeringStretch(double[] f) {
    double[] c = Deformation.of(f).rightCauchyGreen(new double[6]);
    Arrays.setAll(c, k -> k < 3 ? c[k] : 2 * c[k]);
    return c;
  }

  /**
   * Adds a pressure times the second variation of ln J, given the spatial gradients of the shape
   * functions.
   */
  static void addStiffness(double pressure, double[] g, double[] stiffness) {
    for (int a = 0; a < g.length; a += 3) {
      double x = pressure * g[a];
      double y = pressure * g[a + 1];
      double z = pressure * g[a + 2];
      for (int i = 0; i < 3; i++) {
        for (int b = 0, at = g.length * (a + i); b < g.length; b += 3, at += 3) {
          stiffness[at] -= x * g[b + i];
          stiffness[at + 1] -= y * g[b + i];
          stiffness[at + 2] -= z * g[b + i];
        }
      }
    }
  }

  double at(double[] other) {
    return value + Vectors.dot(slope, Vectors.plus(other, -1, displacements));
  }
}
