package dev.tbnn.fe.deck;

import dev.tbnn.fe.Face;
import dev.tbnn.fe.Loading;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * A static step. Its maps hold the values at its end, by degree of freedom or by face.
 *
 * @param line where it starts
 * @param timing its increments
 * @param displacements what is prescribed
 * @param forces the concentrated loads
 * @param pressures the distributed loads
 */
record Step(
    Line line,
    Timing timing,
    Map<Integer, Double> displacements,
    Map<Integer, Double> forces,
    Map<Face, Double> pressures) {
  static final int MAX_INCREMENTS = 100_000;

  /** The data of *STATIC. With {@code fixed}, the increments never grow beyond the first. */
  record Timing(double first, double period, double least, double most, boolean fixed) {}

  /**
   * The loading from 0 to 1, with everything ramped from its value at the end of the step before.
   * The reaction of a support that is taken away fades as a force.
   */
  Loading loading(Step before, double[] startDisplacements, double[] startReactions) {
    int size = startDisplacements.length;
    boolean[] held = new boolean[size];
    double[] targets = new double[size];
    double[][] loads = new double[2][size];
    displacements.forEach(
        (dof, value) -> {
          held[dof] = true;
          targets[dof] = value;
        });
    Arrays.setAll(
        loads[0],
        dof -> before.forces.getOrDefault(dof, 0.0) + (held[dof] ? 0 : startReactions[dof]));
    forces.forEach((dof, value) -> loads[1][dof] = value);
    return new Loading() {
      @Override
      public boolean holds(int node, int axis) {
        return held[3 * node + axis];
      }

      @Override
      public double displacement(int node, int axis, double load) {
        return (1 - load) * startDisplacements[3 * node + axis] + load * targets[3 * node + axis];
      }

      @Override
      public double force(int node, int axis, double load) {
        return (1 - load) * loads[0][3 * node + axis] + load * loads[1][3 * node + axis];
      }

      @Override
      public Map<Face, Double> pressures(double load) {
        Map<Face, Double> now = new HashMap<>();
        before.pressures.forEach((face, value) -> now.put(face, (1 - load) * value));
        pressures.forEach((face, value) -> now.merge(face, load * value, Double::sum));
        return now;
      }
    };
  }
}
