package dev.tbnn.training.internal.region;

import dev.tbnn.api.math.Vectors;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Finds the largest faces of a convex body in three dimensions, from its farthest point in each
 * direction. It starts from a few corners, and adds the farthest point beyond each face in turn.
 */
final class Hull {
  private static final int MAX_CORNERS = 48;

  /** Each face adds to the cost of every evaluation. */
  private static final int MAX_NORMALS = 20;

  private static final double TOLERANCE = 1e-9;
  private static final List<double[]> AXES =
      List.of(new double[] {1, 0, 0}, new double[] {0, 1, 0}, new double[] {0, 0, 1});

  private final UnaryOperator<double[]> farthest;
  private final double[] extents;

  /** Scaled so that the body has the extent 1 along each axis. */
  private final List<double[]> corners = new ArrayList<>();

  Hull(UnaryOperator<double[]> farthest) {
    this.farthest = farthest;
    extents =
        AXES.stream()
            .mapToDouble(
                axis ->
                    Vectors.dot(axis, farthest.apply(axis))
                        - Vectors.dot(axis, farthest.apply(Vectors.times(-1, axis))))
            .toArray();
  }

  /** Unit normals, no two of them parallel: the first two axes, and those of the largest faces. */
  List<double[]> normals() {
    for (int signs = 0; signs < 8; signs++) {
      addCorner(new double[] {2 * (signs & 1) - 1, (signs & 2) - 1, (signs & 4) / 2.0 - 1});
    }
    List<double[]> faces = List.of();
    for (int known = 0; known < corners.size(); ) {
      known = corners.size();
      faces = faces();
      faces.forEach(this::addCorner);
    }
    List<double[]> normals = new ArrayList<>(AXES.subList(0, 2));
    for (double[] face : faces) {
      if (normals.size() < MAX_NORMALS
          && normals.stream()
              .allMatch(other -> Math.abs(Vectors.dot(other, face)) < 1 - TOLERANCE)) {
        normals.add(face);
      }
    }
    return normals.stream().map(normal -> unit(overExtents(normal))).toList();
  }

  private void addCorner(double[] direction) {
    if (corners.size() < MAX_CORNERS) {
      double[] corner = overExtents(farthest.apply(overExtents(direction)));
      if (corners.stream()
          .allMatch(
              known ->
                  Vectors.dot(direction, corner) > Vectors.dot(direction, known) + TOLERANCE)) {
        corners.add(corner);
      }
    }
  }

  /**
   * The outward unit normals of the triangles that have no corner beyond them, the largest first.
   */
  private List<double[]> faces() {
    List<double[]> faces = new ArrayList<>();
    for (int a = 0; a < corners.size(); a++) {
      for (int b = 0; b < a; b++) {
        for (int c = 0; c < b; c++) {
          double[] corner = corners.get(a);
          double[] area =
              cross(
                  Vectors.plus(corners.get(b), -1, corner),
                  Vectors.plus(corners.get(c), -1, corner));
          for (double[] outward : List.of(area, Vectors.times(-1, area))) {
            if (Vectors.maxAbs(area) > TOLERANCE && bounds(unit(outward), corner)) {
              faces.add(outward);
            }
          }
        }
      }
    }
    return faces.stream()
        .sorted(Comparator.comparingDouble(area -> -Vectors.squaredNorm(area)))
        .map(Hull::unit)
        .toList();
  }

  private boolean bounds(double[] normal, double[] through) {
    double limit = Vectors.dot(normal, through) + TOLERANCE;
    for (double[] corner : corners) {
      if (Vectors.dot(normal, corner) > limit) {
        return false;
      }
    }
    return true;
  }

  private double[] overExtents(double[] x) {
    return new double[] {x[0] / extents[0], x[1] / extents[1], x[2] / extents[2]};
  }

  private static double[] cross(double[] a, double[] b) {
    return new double[] {
      a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]
    };
  }

  private static double[] unit(double[] x) {
    return Vectors.times(1 / Math.sqrt(Vectors.squaredNorm(x)), x);
  }
}
