package dev.tbnn.fe;

import dev.tbnn.api.math.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Meshes of every element type for the tests. */
final class Meshes {
  private static final int[][] TETRAHEDRA = {
    {0, 1, 2, 6}, {0, 2, 3, 6}, {0, 3, 7, 6}, {0, 7, 4, 6}, {0, 4, 5, 6}, {0, 5, 1, 6}
  };
  private static final int[] TETRAHEDRON_EDGES = {0, 1, 1, 2, 2, 0, 0, 3, 1, 3, 2, 3};
  private static final int[] BRICK_EDGES = {
    0, 1, 1, 2, 2, 3, 3, 0, 4, 5, 5, 6, 6, 7, 7, 4, 0, 4, 1, 5, 2, 6, 3, 7
  };

  private Meshes() {}

  /** A mesh of plain bricks, in another type. New nodes halve the edges. */
  static Mesh as(ElementType type, Mesh bricks) {
    List<double[]> nodes = new ArrayList<>(List.of(bricks.nodes()));
    Map<Set<Integer>, Integer> middles = new HashMap<>();
    List<Element> elements = new ArrayList<>();
    int[] edges = type == ElementType.C3D10 ? TETRAHEDRON_EDGES : BRICK_EDGES;
    for (Element brick : bricks.elements()) {
      for (int[] corners :
          type == ElementType.C3D10 ? TETRAHEDRA : new int[][] {{0, 1, 2, 3, 4, 5, 6, 7}}) {
        int[] own =
            Arrays.copyOf(IntStream.of(corners).map(c -> brick.nodes()[c]).toArray(), type.nodes());
        for (int e = 0; e < own.length - corners.length; e++) {
          int a = own[edges[2 * e]];
          int b = own[edges[2 * e + 1]];
          own[corners.length + e] =
              middles.computeIfAbsent(
                  Set.of(a, b),
                  edge -> {
                    nodes.add(Vectors.times(0.5, Vectors.plus(nodes.get(a), 1, nodes.get(b))));
                    return nodes.size() - 1;
                  });
        }
        elements.add(new Element(elements.size() + 1, type, own, 0));
      }
    }
    return new Mesh(nodes.toArray(double[][]::new), elements);
  }

  /** One layer of n × n bricks, whose node (i, j, k) has the place i + (n + 1) (j + (n + 1) k). */
  static Mesh layer(ElementType type, int n, UnaryOperator<double[]> shape) {
    Mesh cube = Mesh.cube(n);
    return as(
        type,
        new Mesh(
            Stream.of(cube.nodes())
                .limit(2L * (n + 1) * (n + 1))
                .map(shape)
                .toArray(double[][]::new),
            cube.elements().subList(0, n * n)));
  }
}
