package dev.tbnn.fe;

import java.util.List;

/** The solid elements, with the integration rules of CalculiX. */
public enum ElementType {
  /** The trilinear brick, fully integrated. */
  C3D8(Shape.BRICK, 8, 2),
  /** The same with one volume ratio for the element, so that it does not lock. */
  C3D8H(Shape.BRICK, 8, 2),
  /** The quadratic tetrahedron. */
  C3D10(Shape.TETRAHEDRON, 10, 2),
  /** The quadratic brick, with 27 points. */
  C3D20(Shape.BRICK, 20, 3),
  /** The quadratic brick, with 8 points. */
  C3D20R(Shape.BRICK, 20, 2);

  private final Shape shape;
  private final int nodes;
  private final int order;

  ElementType(Shape shape, int nodes, int order) {
    this.shape = shape;
    this.nodes = nodes;
    this.order = order;
  }

  /** The number of nodes. */
  public int nodes() {
    return nodes;
  }

  /** The number of faces. */
  public int sides() {
    return shape.sides();
  }

  List<Shape.Sample> volumeRule() {
    return shape.volumeRule(nodes, order);
  }

  List<Shape.FaceSample> faceRule(int side) {
    return shape.faceRule(nodes, order, side);
  }
}
