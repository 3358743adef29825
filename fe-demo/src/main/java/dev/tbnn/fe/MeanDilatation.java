package dev.tbnn.fe;

import dev.tbnn.api.Deformation;
import dev.tbnn.api.internal.Tensors;
import dev.tbnn.api.internal.Vectors;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * What C3D8H adds to a brick (Simo, Taylor and Pister 1985). The material sees F̃ = e^θ F, with 3 θ
 * = ln J̄ − ln J and J̄ the element's volume ratio. So δẼ = e^(2θ) δE + C̃ δθ, and any material
 * will do.
 */
final class MeanDilatation {
  /**
   * The element's integral of the mean Kirchhoff stress, linearised about some displacements.
   *
   * <p>In a nearly incompressible material a Newton step leaves a small error in the volume, and so
   * a huge false pressure. The next stiffness uses this prediction in its place, as an element with
   * a pressure unknown would. The two agree to second order, so convergence stays quadratic.
   */
  record Pressure(double value, double[] slope, double[] displacements) {
    double at(double[] other) {
      return value + Vectors.dot(slope, Vectors.plus(other, -1, displacements));
    }
  }

  private static final int SIZE = 24;

  private final IntegrationPoint[] points;
  private final double[] displacements;
  private final double[] ratios;
  private final double[] pressures;

  /** For each point, δ ln J = spatial · δu. */
  private final double[][] spatial;

  private final double[] slope = new double[SIZE];
  private double[] mean = new double[SIZE];
  private double volume;
  private double reference;

  MeanDilatation(IntegrationPoint[] points, double[][] gradients, double[] displacements) {
    this.points = points;
    this.displacements = displacements;
    ratios = new double[points.length];
    pressures = new double[points.length];
    spatial = new double[points.length][];
    for (int p = 0; p < points.length; p++) {
      ratios[p] = Tensors.determinant(gradients[p]);
      spatial[p] = IntegrationPoint.times(points[p].gradients(), Tensors.inverse(gradients[p]));
      mean = Vectors.plus(mean, points[p].volume() * ratios[p], spatial[p]);
      volume += points[p].volume() * ratios[p];
      reference += points[p].volume();
    }
    mean = Vectors.times(1 / volume, mean);
  }

  /** e^θ; 1 at an inverted point, for the material to refuse. */
  double scale(int point) {
    return ratios[point] > 0 ? Math.cbrt(volume / (reference * ratios[point])) : 1;
  }

  /**
   * Adds C̃ δθ to B, and to the stiffness the terms of S : Δδ Ẽ that hold first variations of θ.
   */
  void modify(int point, double[] f, double[] s, double[][] b, double[] stiffness) {
    double weight = points[point].volume();
    double[] c = engineeringStretch(f);
    double[] theta = Vectors.times(1.0 / 3, Vectors.plus(mean, -1, spatial[point]));
    double[] work = Vectors.times(weight * Vectors.dot(s, c) / 2, theta);
    SolidElement.addProduct(s, 0, weight, b, work, 0);
    for (int k = 0; k < SIZE * SIZE; k++) {
      stiffness[k] += 2 * (work[k / SIZE] * theta[k % SIZE] + theta[k / SIZE] * work[k % SIZE]);
    }
    for (int k = 0; k < 6; k++) {
      b[k] = Vectors.plus(b[k], c[k], theta);
    }
    pressures[point] = weight * Vectors.dot(s, c) / 3;
  }

  /** Given the modified B, and D B times the point's volume. */
  void addPressureSlope(int point, double[] f, double[] s, double[][] b, double[][] db) {
    SolidElement.addProduct(engineeringStretch(f), 0, 1.0 / 3, db, slope, 0);
    SolidElement.addProduct(s, 0, 2 * points[point].volume() / 3, b, slope, 0);
  }

  /** Adds the terms with the second variation of θ. */
  Pressure finish(double[] stiffness, @Nullable Pressure last) {
    double actual = Arrays.stream(pressures).sum();
    double pressure = last == null ? actual : last.at(displacements);
    for (int p = 0; p < points.length; p++) {
      double[] g = spatial[p];
      double share = pressure * points[p].volume() * ratios[p] / volume;
      double crossed = pressures[p] - share;
      for (int row = 0; row < SIZE; row++) {
        for (int column = 0; column < SIZE; column++) {
          stiffness[SIZE * row + column] +=
              share * (g[row] - mean[row]) * (g[column] - mean[column])
                  + crossed * g[row - row % 3 + column % 3] * g[column - column % 3 + row % 3];
        }
      }
    }
    return new Pressure(actual, slope, displacements);
  }

  /** C̃ with its shear components doubled, as a strain has them. */
  private static double[] engineeringStretch(double[] f) {
    double[] c = Deformation.of(f).rightCauchyGreen(new double[6]);
    Arrays.setAll(c, k -> k < 3 ? c[k] : 2 * c[k]);
    return c;
  }
}
