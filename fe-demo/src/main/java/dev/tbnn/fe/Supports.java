package dev.tbnn.fe;

/** Prescribed displacements, as functions of the load. */
public interface Supports {
  /** Whether a node's displacement along an axis is prescribed. */
  boolean holds(int node, int axis);

  /** The prescribed displacement at a load. */
  double displacement(int node, int axis, double load);
}
