package dev.tbnn.fe.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A step of the multifrontal Cholesky factorisation (Duff and Reid 1983): the dense matrix of one
 * part of a {@link Dissection}, and of the later nodes that it touches.
 *
 * @param nodes from the last in the order to the first, so the part's own come at the end
 * @param boundary how many are not its own
 * @param children the fronts that it takes its updates from
 */
record Front(int[] nodes, int boundary, List<Front> children) {
  static Front of(Dissection.Part part, Dissection order, BlockMatrix pattern) {
    List<Front> children = part.halves().stream().map(half -> of(half, order, pattern)).toList();
    int first = IntStream.of(part.nodes()).map(order::rank).min().orElse(0);
    int[] nodes =
        IntStream.concat(
                IntStream.of(part.nodes())
                    .flatMap(
                        node ->
                            Arrays.stream(
                                pattern.columns, pattern.starts[node], pattern.starts[node + 1]))
                    .filter(node -> order.rank(node) >= first),
                children.stream()
                    .flatMapToInt(child -> Arrays.stream(child.nodes, 0, child.boundary)))
            .distinct()
            .boxed()
            .sorted(Comparator.comparingInt(node -> -order.rank(node)))
            .mapToInt(node -> node)
            .toArray();
    return new Front(nodes, nodes.length - part.nodes().length, children);
  }

  /** The multiplications that it and its children take. */
  double cost() {
    return 4.5 * (Math.pow(nodes.length, 3) - Math.pow(boundary, 3))
        + children.stream().mapToDouble(Front::cost).sum();
  }

  /** The degree of freedom of one of its rows. */
  int dof(int row) {
    return 3 * nodes[row / 3] + row % 3;
  }
}
