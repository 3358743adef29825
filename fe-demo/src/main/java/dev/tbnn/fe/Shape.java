package dev.tbnn.fe;

import dev.tbnn.api.autodiff.Jet;
import dev.tbnn.api.autodiff.JetPool;
import dev.tbnn.api.math.Vectors;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Shape functions and Gauss rules in natural coordinates. The functions differentiate themselves.
 */
enum Shape {
  BRICK,
  TETRAHEDRON;

  /** A point of a volume rule, with each node's function and its three natural derivatives. */
  record Sample(double weight, double[] values, double[] derivatives) {}

  /**
   * A point of a face rule, with each function and its derivatives along two tangents. Their cross
   * product points inwards.
   */
  record FaceSample(double weight, double[] values, double[] first, double[] second) {}

  private static final int[][] BRICK_CORNERS = {
    {-1, -1, -1},
    {1, -1, -1},
    {1, 1, -1},
    {-1, 1, -1},
    {-1, -1, 1},
    {1, -1, 1},
    {1, 1, 1},
    {-1, 1, 1}
  };
  private static final int[][] BRICK_EDGES = {
    {0, 1}, {1, 2}, {2, 3}, {3, 0}, {4, 5}, {5, 6}, {6, 7}, {7, 4}, {0, 4}, {1, 5}, {2, 6}, {3, 7}
  };
  private static final int[][] TETRAHEDRON_CORNERS = {{0, 0, 0}, {1, 0, 0}, {0, 1, 0}, {0, 0, 1}};
  private static final int[][] TETRAHEDRON_EDGES = {{0, 1}, {1, 2}, {2, 0}, {0, 3}, {1, 3}, {2, 3}};

  /** The first corner of each face, and its two neighbours. */
  private static final int[][] BRICK_FACES = {
    {0, 1, 3}, {4, 7, 5}, {0, 4, 1}, {1, 5, 2}, {2, 6, 3}, {3, 7, 0}
  };

  private static final int[][] TETRAHEDRON_FACES = {{0, 1, 2}, {0, 3, 1}, {1, 3, 2}, {2, 3, 0}};

  int sides() {
    return this == BRICK ? 6 : 4;
  }

  List<Sample> volumeRule(int nodes, int order) {
    List<Sample> rule = new ArrayList<>();
    for (int k = 0; k < (this == BRICK ? order * order * order : 4); k++) {
      int[] index = {k % order, k / order % order, k / (order * order)};
      int corner = k;
      double[] point =
          IntStream.range(0, 3)
              .mapToDouble(
                  i ->
                      this == BRICK
                          ? abscissa(order, index[i])
                          : (5 + (corner == i + 1 ? 3 : -1) * Math.sqrt(5)) / 20)
              .toArray();
      double weight =
          this == BRICK
              ? weight(order, index[0]) * weight(order, index[1]) * weight(order, index[2])
              : 1.0 / 24;
      List<Jet> functions = functions(nodes, point);
      rule.add(
          new Sample(
              weight,
              functions.stream().mapToDouble(Jet::value).toArray(),
              IntStream.range(0, 3 * nodes)
                  .mapToDouble(m -> functions.get(m / 3).derivative(m % 3))
                  .toArray()));
    }
    return rule;
  }

  List<FaceSample> faceRule(int nodes, int order, int side) {
    int[] face = (this == BRICK ? BRICK_FACES : TETRAHEDRON_FACES)[side];
    double[][] corners =
        IntStream.of(face)
            .mapToObj(
                c ->
                    IntStream.of((this == BRICK ? BRICK_CORNERS : TETRAHEDRON_CORNERS)[c])
                        .asDoubleStream()
                        .toArray())
            .toArray(double[][]::new);
    double[] first = Vectors.plus(corners[1], -1, corners[0]);
    double[] second = Vectors.plus(corners[2], -1, corners[0]);
    List<FaceSample> rule = new ArrayList<>();
    for (int k = 0; k < (this == BRICK ? order * order : 3); k++) {
      double s = this == BRICK ? (1 + abscissa(order, k % order)) / 2 : (k == 1 ? 4 : 1) / 6.0;
      double t = this == BRICK ? (1 + abscissa(order, k / order)) / 2 : (k == 2 ? 4 : 1) / 6.0;
      List<Jet> functions =
          functions(nodes, Vectors.plus(Vectors.plus(corners[0], s, first), t, second));
      rule.add(
          new FaceSample(
              this == BRICK ? weight(order, k % order) * weight(order, k / order) / 4 : 1.0 / 6,
              functions.stream().mapToDouble(Jet::value).toArray(),
              along(functions, first),
              along(functions, second)));
    }
    return rule;
  }

  private static double[] along(List<Jet> functions, double[] t) {
    return functions.stream()
        .mapToDouble(n -> n.derivative(0) * t[0] + n.derivative(1) * t[1] + n.derivative(2) * t[2])
        .toArray();
  }

  /** A corner's function is the linear one, less half of that of each mid-side node beside it. */
  private List<Jet> functions(int nodes, double[] point) {
    JetPool pool = new JetPool();
    Jet[] x = IntStream.range(0, 3).mapToObj(i -> pool.variable(i, point[i])).toArray(Jet[]::new);
    List<Jet> linear =
        this == BRICK
            ? Stream.of(BRICK_CORNERS).map(corner -> product(x, corner, corner)).toList()
            : List.of(x[0].plus(x[1]).plus(x[2]).times(-1).plus(1), x[0], x[1], x[2]);
    List<Jet> functions = new ArrayList<>(linear);
    for (int e = 0; e < nodes - linear.size(); e++) {
      int[] edge = (this == BRICK ? BRICK_EDGES : TETRAHEDRON_EDGES)[e];
      Jet middle =
          this == BRICK
              ? product(x, BRICK_CORNERS[edge[0]], BRICK_CORNERS[edge[1]])
              : linear.get(edge[0]).times(linear.get(edge[1])).times(4);
      functions.add(middle);
      for (int corner : edge) {
        functions.set(corner, functions.get(corner).plusScaled(-0.5, middle));
      }
    }
    return functions;
  }

  /** Linear along the axes on which two corners agree, and a bubble along any other. */
  private static Jet product(Jet[] x, int[] from, int[] to) {
    return IntStream.range(0, 3)
        .mapToObj(
            i ->
                from[i] == to[i]
                    ? x[i].times(from[i] / 2.0).plus(0.5)
                    : x[i].squared().times(-1).plus(1))
        .reduce(Jet::times)
        .orElseThrow();
  }

  private static double abscissa(int order, int index) {
    return order == 2 ? (2 * index - 1) / Math.sqrt(3) : (index - 1) * Math.sqrt(0.6);
  }

  private static double weight(int order, int index) {
    return order == 2 ? 1 : (index == 1 ? 8 : 5) / 9.0;
  }
}
