package dev.tbnn.fe;

import java.util.Map;

/** Prescribed displacements, forces and pressures, as functions of the load. */
public interface Loading {
  /** Whether a node's displacement along an axis is prescribed. */
  boolean holds(int node, int axis);

  /** The prescribed displacement at a load. */
  double displacement(int node, int axis, double load);

  /** The force on a node, whose direction stays fixed. */
  default double force(int node, int axis, double load) {
    return 0;
  }

  /** The pressures, which follow their faces. */
  default Map<Face, Double> pressures(double load) {
    return Map.of();
  }
}
