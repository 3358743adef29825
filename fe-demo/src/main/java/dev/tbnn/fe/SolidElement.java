package dev.tbnn.fe;

import dev.tbnn.api.Batch;
import dev.tbnn.api.math.Tensors;
import dev.tbnn.api.math.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One element at given displacements, in the total-Lagrangian form: f = ∫ Bᵀ S dV and K = ∫ Bᵀ D B
 * + ∇N · S ∇N dV, where δE = B δu. Nothing here assumes a symmetric tangent.
 */
final class SolidElement {
  final double[] forces;
  final double[] stiffness;

  private final int size;
  private final double[] displacements;
  private final IntegrationPoint[] points;
  private final double[][] gradients;
  private final @Nullable MeanDilatation dilatation;

  SolidElement(Element element, IntegrationPoint[] points, double[] displacements) {
    this.points = points;
    this.displacements = displacements;
    size = displacements.length;
    forces = new double[size];
    stiffness = new double[size * size];
    gradients = new double[points.length][];
    for (int p = 0; p < points.length; p++) {
      gradients[p] = points[p].deformation(displacements);
    }
    dilatation = element.type() == ElementType.C3D8H ? new MeanDilatation(points, gradients) : null;
  }

  /** The F that the material sees at a point. */
  double[] deformation(int point) {
    return dilatation == null
        ? gradients[point]
        : Vectors.times(dilatation.scale(point), gradients[point]);
  }

  /**
   * Integrates over the element's points, which lie in the batch from {@code first} on.
   *
   * @param stiff whether the material is nearly incompressible
   * @param last what the iteration before returned, or nothing
   * @return the points' pressures, where they are needed
   */
  List<Pressure> integrate(Batch batch, int first, boolean stiff, List<Pressure> last) {
    List<Pressure> pressures = new ArrayList<>();
    double[][] b = new double[6][size];
    double[][] db = new double[6][size];
    for (int p = 0; p < points.length; p++) {
      double[] s = Arrays.copyOfRange(batch.stresses(), 6 * (first + p), 6 * (first + p + 1));
      double[] f = deformation(p);
      double scale = dilatation == null ? 1 : dilatation.scale(p);
      strainMatrix(f, points[p].gradients(), scale, b);
      addGeometric(points[p].gradients(), s, points[p].volume() * scale * scale);
      if (dilatation != null) {
        dilatation.modify(p, f, s, b, stiffness);
      }
      for (int k = 0; k < 6; k++) {
        Arrays.fill(db[k], 0);
        addProduct(batch.tangents(), 36 * (first + p) + 6 * k, points[p].volume(), b, db[k], 0);
      }
      addProduct(s, 0, points[p].volume(), b, forces, 0);
      addMaterial(b, db);
      if (stiff || dilatation != null) {
        pressures.add(Pressure.of(f, s, b, db, points[p].volume(), displacements));
      }
    }
    List<Pressure> predictions = last.isEmpty() ? pressures : last;
    if (dilatation != null) {
      dilatation.finish(
          pressures,
          predictions.stream().mapToDouble(point -> point.at(displacements)).sum(),
          stiffness);
    }
    for (int p = 0; dilatation == null && p < last.size(); p++) {
      Pressure.addStiffness(
          last.get(p).at(displacements) - pressures.get(p).value(),
          IntegrationPoint.times(points[p].gradients(), Tensors.inverse(gradients[p])),
          stiffness);
    }
    return pressures;
  }

  private void strainMatrix(double[] f, double[] g, double scale, double[][] b) {
    for (int a = 0; a < size; a += 3) {
      for (int i = 0; i < 3; i++) {
        double x = scale * f[3 * i];
        double y = scale * f[3 * i + 1];
        double z = scale * f[3 * i + 2];
        b[0][a + i] = x * g[a];
        b[1][a + i] = y * g[a + 1];
        b[2][a + i] = z * g[a + 2];
        b[3][a + i] = x * g[a + 1] + y * g[a];
        b[4][a + i] = x * g[a + 2] + z * g[a];
        b[5][a + i] = y * g[a + 2] + z * g[a + 1];
      }
    }
  }

  private void addGeometric(double[] g, double[] s, double weight) {
    double[] pulled = IntegrationPoint.times(g, Tensors.full(s));
    for (int a = 0; a < size; a += 3) {
      for (int b = 0; b < size; b += 3) {
        double value =
            weight * (pulled[a] * g[b] + pulled[a + 1] * g[b + 1] + pulled[a + 2] * g[b + 2]);
        stiffness[a * size + b] += value;
        stiffness[(a + 1) * size + b + 1] += value;
        stiffness[(a + 2) * size + b + 2] += value;
      }
    }
  }

  private void addMaterial(double[][] b, double[][] db) {
    double[] column = new double[6];
    for (int row = 0; row < size; row++) {
      for (int k = 0; k < 6; k++) {
        column[k] = b[k][row];
      }
      addProduct(column, 0, 1, db, stiffness, row * size);
    }
  }

  /** Adds six rows, weighted by six numbers and a factor. */
  static void addProduct(
      double[] weights, int at, double factor, double[][] rows, double[] out, int to) {
    double w0 = factor * weights[at];
    double w1 = factor * weights[at + 1];
    double w2 = factor * weights[at + 2];
    double w3 = factor * weights[at + 3];
    double w4 = factor * weights[at + 4];
    double w5 = factor * weights[at + 5];
    double[] r0 = rows[0];
    double[] r1 = rows[1];
    double[] r2 = rows[2];
    double[] r3 = rows[3];
    double[] r4 = rows[4];
    double[] r5 = rows[5];
    for (int j = 0; j < r0.length; j++) {
      out[to + j] +=
          (w0 * r0[j] + w1 * r1[j] + w2 * r2[j]) + (w3 * r3[j] + w4 * r4[j] + w5 * r5[j]);
    }
  }
}
