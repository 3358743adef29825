package dev.tbnn.fe;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Solid elements. Degree of freedom {@code 3 n + i} is node n's displacement along axis i.
 *
 * @param nodes the reference position of each node
 * @param elements the elements
 */
public record Mesh(double[][] nodes, List<Element> elements) {
  /** The unit cube, with so many bricks along each edge. */
  public static Mesh cube(int divisions) {
    int side = divisions + 1;
    double[][] nodes = new double[side * side * side][];
    Arrays.setAll(
        nodes,
        n ->
            IntStream.of(n % side, n / side % side, n / (side * side))
                .mapToDouble(index -> (double) index / divisions)
                .toArray());
    List<Element> elements = new ArrayList<>();
    for (int n = 0; n < nodes.length; n++) {
      if (Arrays.stream(nodes[n]).allMatch(x -> x < 1)) {
        int m = n + side * side;
        elements.add(
            new Element(
                elements.size() + 1,
                ElementType.C3D8,
                new int[] {n, n + 1, n + side + 1, n + side, m, m + 1, m + side + 1, m + side},
                0));
      }
    }
    return new Mesh(nodes, elements);
  }

  /**
   * The unit cube with each node moved at random, by up to a fifth of a brick along each axis. The
   * faces stay flat.
   */
  public static Mesh distortedCube(int divisions, long seed) {
    Random random = new Random(seed);
    Mesh mesh = cube(divisions);
    for (double[] x : mesh.nodes) {
      for (int i = 0; i < 3; i++) {
        x[i] += x[i] > 0 && x[i] < 1 ? 0.2 * (2 * random.nextDouble() - 1) / divisions : 0;
      }
    }
    return mesh;
  }

  /** The number of degrees of freedom. */
  public int size() {
    return 3 * nodes.length;
  }

  /** For each node, whether an element uses it. */
  public boolean[] usedNodes() {
    boolean[] used = new boolean[nodes.length];
    elements.forEach(element -> IntStream.of(element.nodes()).forEach(node -> used[node] = true));
    return used;
  }
}
