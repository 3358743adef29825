package dev.tbnn.fe;

import java.util.stream.Stream;

/**
 * One element of a mesh.
 *
 * @param id what messages call it
 * @param type its kind
 * @param nodes the places of its nodes in the mesh, in Abaqus's order
 * @param material its place among the solver's materials
 * @param orientation the material's axes
 */
public record Element(
    int id, ElementType type, int[] nodes, int material, Orientation orientation) {
  /** With the material in the global axes. */
  public Element(int id, ElementType type, int[] nodes, int material) {
    this(id, type, nodes, material, Orientation.GLOBAL);
  }

  /**
   * Whether its volume is not positive at some integration point, given the positions of all nodes.
   */
  public boolean isInverted(double[][] positions) {
    return !Stream.of(IntegrationPoint.of(positions, this)).allMatch(point -> point.volume() > 0);
  }
}
