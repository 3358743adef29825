package dev.tbnn.training.internal.sampling;

import java.util.Arrays;

/**
 * Nearest neighbours among moving points in invariant space. The points lie close to a surface over
 * the (I₁, I₂) plane, so square cells in that plane keep each search short.
 */
final class NeighbourGrid {
  private final double[][] points;
  private final double cell;
  private final int[] heads;
  private final int[] next;

  NeighbourGrid(double[][] points, double cell) {
    this.points = points;
    this.cell = cell;
    heads = new int[4 * Integer.highestOneBit(points.length + 256)];
    next = new int[points.length];
    Arrays.fill(heads, -1);
    for (int i = 0; i < points.length; i++) {
      insert(i);
    }
  }

  /**
   * The squared distance from x to the nearest point other than {@code except}.
   *
   * @param enough a squared distance within which any point may stand for the nearest
   */
  double nearest(double[] x, int except, double enough) {
    int column = index(x[0]);
    int row = index(x[1]);
    double best = Double.POSITIVE_INFINITY;
    double searched = 0;
    for (int ring = 0; best > Math.max(enough, searched * searched); ring++) {
      for (int i = -ring; i <= ring; i++) {
        for (int j = -ring; j <= ring; j += Math.abs(i) == ring ? 1 : 2 * ring) {
          for (int p = heads[bucket(column + i, row + j)]; p >= 0; p = next[p]) {
            best = p == except ? best : Math.min(best, squaredDistance(x, points[p]));
          }
        }
      }
      searched = ring * cell;
    }
    return best;
  }

  void move(int point, double[] to) {
    int bucket = bucket(index(points[point][0]), index(points[point][1]));
    if (heads[bucket] == point) {
      heads[bucket] = next[point];
    } else {
      int before = heads[bucket];
      while (next[before] != point) {
        before = next[before];
      }
      next[before] = next[point];
    }
    points[point] = to;
    insert(point);
  }

  private void insert(int point) {
    int bucket = bucket(index(points[point][0]), index(points[point][1]));
    next[point] = heads[bucket];
    heads[bucket] = point;
  }

  private int index(double coordinate) {
    return (int) Math.floor(coordinate / cell);
  }

  private int bucket(int column, int row) {
    return (column * 0x9E3779B1 + row) & (heads.length - 1);
  }

  private static double squaredDistance(double[] a, double[] b) {
    double x = a[0] - b[0];
    double y = a[1] - b[1];
    double z = a[2] - b[2];
    return x * x + y * y + z * z;
  }
}
