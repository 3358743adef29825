package dev.tbnn.fe.internal;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A fill-reducing order: cut the mesh by a plane, and number the two halves before the cut. */
final class Dissection {
  private static final int SMALLEST_PART = 12;

  private final BlockMatrix graph;
  private final double[][] positions;
  private final int[] marks;
  private final int[] ranks;
  private int mark;
  private int numbered;

  Dissection(BlockMatrix graph, double[][] positions) {
    this.graph = graph;
    this.positions = positions;
    marks = new int[positions.length];
    ranks = new int[positions.length];
    number(IntStream.range(0, positions.length).toArray());
  }

  /** A node's place in the order. */
  int rank(int node) {
    return ranks[node];
  }

  /** The multiplications of a Cholesky factorisation in this order, from its elimination tree. */
  double cost() {
    int[] parents = new int[ranks.length];
    int[] visited = new int[ranks.length];
    int[] counts = new int[ranks.length];
    int[] nodes = new int[ranks.length];
    IntStream.range(0, ranks.length).forEach(node -> nodes[ranks[node]] = node);
    for (int row = 0; row < ranks.length; row++) {
      visited[row] = row;
      for (int block = graph.starts[nodes[row]]; block < graph.starts[nodes[row] + 1]; block++) {
        for (int k = ranks[graph.columns[block]]; k < row && visited[k] != row; k = parents[k]) {
          parents[k] = parents[k] == 0 ? row : parents[k];
          visited[k] = row;
          counts[k]++;
        }
      }
    }
    return IntStream.of(counts).mapToDouble(count -> 13.5 * (count + 1) * (count + 1)).sum();
  }

  private void number(int[] nodes) {
    int[][] best = {{}, {}, nodes};
    for (int way = 0; way < 6 && nodes.length > SMALLEST_PART; way++) {
      int[][] parts = cut(nodes, way / 2, way % 2 == 0 ? 1 : -1);
      best = parts[1].length > nodes.length / 8 && parts[2].length < best[2].length ? parts : best;
    }
    if (best[2].length < nodes.length) {
      number(best[0]);
      number(best[1]);
    }
    for (int node : best[2]) {
      ranks[node] = numbered++;
    }
  }

  /**
   * The nodes below the median, those beyond the cut, and the cut: whatever touches the first part.
   */
  private int[][] cut(int[] nodes, int axis, int sign) {
    double[] heights =
        IntStream.of(nodes).mapToDouble(node -> sign * positions[node][axis]).toArray();
    Arrays.sort(heights);
    double median = heights[(nodes.length - 1) / 2];
    mark++;
    int[] below =
        IntStream.of(nodes).filter(node -> sign * positions[node][axis] < median).toArray();
    for (int node : below) {
      for (int block = graph.starts[node]; block < graph.starts[node + 1]; block++) {
        marks[graph.columns[block]] = mark;
      }
    }
    return below.length == 0
        ? new int[][] {{}, {}, nodes}
        : new int[][] {
          below,
          IntStream.of(nodes).filter(node -> marks[node] != mark).toArray(),
          IntStream.of(nodes)
              .filter(node -> marks[node] == mark && sign * positions[node][axis] >= median)
              .toArray()
        };
  }
}
