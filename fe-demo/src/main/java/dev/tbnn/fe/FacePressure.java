package dev.tbnn.fe;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A pressure that follows its face: the force on node a is p ∫ Nₐ x,₁ × x,₂ over the deformed face.
 */
final class FacePressure {
  private static final Map<List<Object>, List<Shape.FaceSample>> RULES = new ConcurrentHashMap<>();

  private FacePressure() {}

  /** Takes the load off an element's forces, and its derivative off the stiffness. */
  static void subtract(
      ElementType type,
      int side,
      double pressure,
      double[] positions,
      double[] forces,
      double[] stiffness) {
    int size = positions.length;
    for (Shape.FaceSample sample :
        RULES.computeIfAbsent(List.of(type, side), key -> type.faceRule(side))) {
      double[] first = new double[3];
      double[] second = new double[3];
      for (int k = 0; k < size; k++) {
        first[k % 3] += sample.first()[k / 3] * positions[k];
        second[k % 3] += sample.second()[k / 3] * positions[k];
      }
      for (int row = 0; row < size; row++) {
        double weight = pressure * sample.weight() * sample.values()[row / 3];
        int j = (row + 1) % 3;
        int k = (row + 2) % 3;
        forces[row] -= weight * (first[j] * second[k] - first[k] * second[j]);
        for (int b = 0; b < size / 3; b++) {
          stiffness[row * size + 3 * b + j] -=
              weight * (sample.first()[b] * second[k] - first[k] * sample.second()[b]);
          stiffness[row * size + 3 * b + k] -=
              weight * (first[j] * sample.second()[b] - sample.first()[b] * second[j]);
        }
      }
    }
  }
}
