package dev.tbnn.fe.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A fill-reducing order: cut the mesh by a plane, and number the two halves before the cut. */
final class Dissection {
  /**
   * A cut, or a part too small to cut.
   *
   * @param nodes its own, which are numbered after those of its halves
   * @param halves what it separates
   */
  record Part(int[] nodes, List<Part> halves) {}

  private static final int SMALLEST_PART = 12;

  private final BlockMatrix graph;
  private final double[][] positions;
  private final int[] marks;
  private final int[] ranks;
  private final Part whole;
  private int mark;
  private int numbered;

  Dissection(BlockMatrix graph, double[][] positions) {
    this.graph = graph;
    this.positions = positions;
    marks = new int[positions.length];
    ranks = new int[positions.length];
    whole = number(IntStream.range(0, positions.length).toArray());
  }

  Part whole() {
    return whole;
  }

  /** A node's place in the order. */
  int rank(int node) {
    return ranks[node];
  }

  private Part number(int[] nodes) {
    int[][] best = {{}, {}, nodes};
    for (int way = 0; way < 6 && nodes.length > SMALLEST_PART; way++) {
      int[][] parts = cut(nodes, way / 2, way % 2 == 0 ? 1 : -1);
      best = parts[1].length > nodes.length / 8 && parts[2].length < best[2].length ? parts : best;
    }
    List<Part> halves =
        best[2].length < nodes.length ? List.of(number(best[0]), number(best[1])) : List.of();
    for (int node : best[2]) {
      ranks[node] = numbered++;
    }
    return new Part(best[2], halves);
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
