package dev.tbnn.fe;

import dev.tbnn.api.Axes;
import dev.tbnn.api.math.Tensors;
import dev.tbnn.api.math.Vectors;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A Gauss point in the reference configuration.
 *
 * @param gradients ∂Nₐ/∂X: three numbers for each node of the element
 * @param volume the reference volume that it stands for, which is not positive in an inverted
 *     element
 * @param axes the material's
 */
record IntegrationPoint(double[] gradients, double volume, Axes axes) {
  private static final Map<ElementType, List<Shape.Sample>> RULES = new ConcurrentHashMap<>();

  static IntegrationPoint[] of(double[][] positions, Element element) {
    List<Shape.Sample> rule = RULES.computeIfAbsent(element.type(), ElementType::volumeRule);
    IntegrationPoint[] points = new IntegrationPoint[rule.size()];
    for (int p = 0; p < points.length; p++) {
      double[] natural = rule.get(p).derivatives();
      double[] jacobian = new double[9];
      double[] place = new double[3];
      for (int a = 0; a < element.nodes().length; a++) {
        place = Vectors.plus(place, rule.get(p).values()[a], positions[element.nodes()[a]]);
        for (int k = 0; k < 9; k++) {
          jacobian[k] += positions[element.nodes()[a]][k / 3] * natural[3 * a + k % 3];
        }
      }
      points[p] =
          new IntegrationPoint(
              times(natural, Tensors.inverse(jacobian)),
              rule.get(p).weight() * Tensors.determinant(jacobian),
              element.orientation().at(place));
    }
    return points;
  }

  /** Multiplies each node's row of three by a matrix. */
  static double[] times(double[] rows, double[] matrix) {
    double[] product = new double[rows.length];
    for (int a = 0; a < rows.length; a += 3) {
      for (int j = 0; j < 3; j++) {
        product[a + j] =
            rows[a] * matrix[j] + rows[a + 1] * matrix[3 + j] + rows[a + 2] * matrix[6 + j];
      }
    }
    return product;
  }

  /** F = I + Σ uₐ ⊗ ∂Nₐ/∂X, from the element's own displacements. */
  double[] deformation(double[] displacements) {
    double[] f = new double[9];
    for (int a = 0; a < gradients.length; a += 3) {
      for (int i = 0; i < 3; i++) {
        f[3 * i] += displacements[a + i] * gradients[a];
        f[3 * i + 1] += displacements[a + i] * gradients[a + 1];
        f[3 * i + 2] += displacements[a + i] * gradients[a + 2];
      }
    }
    f[0] += 1;
    f[4] += 1;
    f[8] += 1;
    return f;
  }
}
