package dev.tbnn.fe;

import dev.tbnn.api.BadInputException;
import dev.tbnn.api.Deformation;
import dev.tbnn.api.internal.Tensors;
import java.util.ArrayList;
import java.util.List;

/**
 * A Gauss point in the reference configuration.
 *
 * @param gradients ∂Nₐ/∂X: three numbers for each node of the element
 * @param volume the reference volume that it stands for
 */
record IntegrationPoint(double[] gradients, double volume) {
  private static final int[][] CORNERS = {
    {-1, -1, -1}, {1, -1, -1}, {1, 1, -1}, {-1, 1, -1},
    {-1, -1, 1}, {1, -1, 1}, {1, 1, 1}, {-1, 1, 1}
  };

  /** The 2 × 2 × 2 points of a trilinear brick. */
  static List<IntegrationPoint> ofBrick(Mesh mesh, int element) {
    List<IntegrationPoint> points = new ArrayList<>();
    for (int[] gauss : CORNERS) {
      double[] natural = new double[24];
      double[] jacobian = new double[9];
      for (int a = 0; a < 8; a++) {
        for (int j = 0; j < 3; j++) {
          natural[3 * a + j] =
              CORNERS[a][j] * linear(a, (j + 1) % 3, gauss) * linear(a, (j + 2) % 3, gauss) / 2;
          for (int i = 0; i < 3; i++) {
            jacobian[3 * i + j] +=
                mesh.nodes()[mesh.elements()[element][a]][i] * natural[3 * a + j];
          }
        }
      }
      double volume = Tensors.determinant(jacobian);
      if (!(volume > 0)) {
        throw new BadInputException(
            "Element " + (element + 1) + " is inverted or flat. Check the order of its nodes.");
      }
      double[] inverse = Tensors.inverse(jacobian);
      double[] gradients = new double[24];
      for (int k = 0; k < 72; k++) {
        gradients[k / 3] += natural[k / 9 * 3 + k % 3] * inverse[3 * (k % 3) + k / 3 % 3];
      }
      points.add(new IntegrationPoint(gradients, volume));
    }
    return points;
  }

  private static double linear(int node, int axis, int[] gauss) {
    return (1 + CORNERS[node][axis] * gauss[axis] / Math.sqrt(3)) / 2;
  }

  /** Sets F = I + Σ uₐ ⊗ ∂Nₐ/∂X, and returns {@code out}. */
  Deformation deformation(int[] nodes, double[] displacements, Deformation out) {
    for (int i = 0; i < 3; i++) {
      for (int j = 0; j < 3; j++) {
        double sum = 0;
        for (int a = 0; a < nodes.length; a++) {
          sum += displacements[3 * nodes[a] + i] * gradients[3 * a + j];
        }
        out.set(i, j, i == j ? 1 + sum : sum);
      }
    }
    return out;
  }
}
