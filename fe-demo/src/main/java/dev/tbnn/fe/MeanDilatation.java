package dev.tbnn.fe;

import dev.tbnn.api.math.Tensors;
import dev.tbnn.api.math.Vectors;
import java.util.List;

/**
 * What C3D8H adds to a brick (Simo, Taylor and Pister 1985). The material sees F̃ = e^θ F, with 3 θ
 * = ln J̄ − ln J and J̄ the element's volume ratio. So δẼ = e^(2θ) δE + C̃ δθ, and any material
 * will do.
 */
final class MeanDilatation {

  private static final int SIZE = 24;

  private final IntegrationPoint[] points;

  private final double[] ratios;

  /** For each point, δ ln J = spatial · δu. */
  private final double[][] spatial;

  private double[] mean = new double[SIZE];
  private double volume;
  private double reference;

  MeanDilatation(IntegrationPoint[] points, double[][] gradients) {
    this.points = points;
    ratios = new double[points.length];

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
    double[] c = Pressure.engineeringStretch(f);
    double[] theta = Vectors.times(1.0 / 3, Vectors.plus(mean, -1, spatial[point]));
    double[] work = Vectors.times(weight * Vectors.dot(s, c) / 2, theta);
    SolidElement.addProduct(s, 0, weight, b, work, 0);
    addOuter(2, work, theta, stiffness);
    addOuter(2, theta, work, stiffness);
    for (int k = 0; k < 6; k++) {
      b[k] = Vectors.plus(b[k], c[k], theta);
    }
  }

  /**
   * Adds the terms with the second variation of θ, given each point's pressure and the element's.
   */
  void finish(List<Pressure> own, double pressure, double[] stiffness) {
    for (int p = 0; p < points.length; p++) {
      double share = pressure * points[p].volume() * ratios[p] / volume;
      double[] excess = Vectors.plus(spatial[p], -1, mean);
      addOuter(share, excess, excess, stiffness);
      Pressure.addStiffness(share - own.get(p).value(), spatial[p], stiffness);
    }
  }

  private static void addOuter(double factor, double[] a, double[] b, double[] stiffness) {
    for (int i = 0; i < SIZE; i++) {
      double row = factor * a[i];
      for (int j = 0; j < SIZE; j++) {
        stiffness[SIZE * i + j] += row * b[j];
      }
    }
  }
}
