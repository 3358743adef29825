package dev.tbnn.fe.deck;

import dev.tbnn.api.math.Vectors;
import dev.tbnn.fe.Element;
import dev.tbnn.fe.Mesh;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds a body that its supports leave free to move. */
final class RigidMotions {
  private RigidMotions() {}

  /** Says which body is free, and how; empty if every connected body is held. */
  static Optional<String> find(Mesh mesh, IntPredicate isHeld) {
    int[] roots = IntStream.range(0, mesh.nodes().length).toArray();
    for (Element element : mesh.elements()) {
      for (int node : element.nodes()) {
        roots[root(roots, node)] = root(roots, element.nodes()[0]);
      }
    }
    Map<Integer, List<Integer>> bodies =
        IntStream.range(0, roots.length)
            .boxed()
            .collect(Collectors.groupingBy(node -> root(roots, node)));
    for (Element element : mesh.elements()) {
      Optional<String> motion =
          Optional.ofNullable(bodies.remove(root(roots, element.nodes()[0])))
              .flatMap(nodes -> freeMotion(mesh, nodes, isHeld));
      if (motion.isPresent()) {
        return Optional.of(
            "the body with element "
                + element.id()
                + " is unconstrained: it is free to "
                + motion.get());
      }
    }
    return Optional.empty();
  }

  private static int root(int[] roots, int node) {
    int at = node;
    while (roots[at] != at) {
      roots[at] = roots[roots[at]];
      at = roots[at];
    }
    return at;
  }

  /** The six rigid motions must be independent on the held degrees of freedom. */
  private static Optional<String> freeMotion(Mesh mesh, List<Integer> nodes, IntPredicate isHeld) {
    double[] origin = mesh.nodes()[nodes.get(0)];
    double size =
        nodes.stream()
            .mapToDouble(node -> Vectors.maxDifference(mesh.nodes()[node], origin))
            .max()
            .orElse(1);
    int[] dofs =
        nodes.stream()
            .flatMapToInt(node -> IntStream.range(3 * node, 3 * node + 3))
            .filter(isHeld)
            .toArray();
    List<double[]> basis = new ArrayList<>();
    for (int mode = 0; mode < 6; mode++) {
      int axis = mode % 3;
      boolean turns = mode >= 3;
      double[] motion =
          IntStream.of(dofs)
              .mapToDouble(
                  dof -> {
                    int other = (6 - axis - dof % 3) % 3;
                    double arm = (mesh.nodes()[dof / 3][other] - origin[other]) / size;
                    return dof % 3 == axis
                        ? (turns ? 0 : 1)
                        : !turns ? 0 : dof % 3 == (axis + 1) % 3 ? -arm : arm;
                  })
              .toArray();
      for (double[] earlier : basis) {
        motion = Vectors.plus(motion, -Vectors.dot(motion, earlier), earlier);
      }
      double norm = Math.sqrt(Vectors.squaredNorm(motion));
      if (norm < 1e-8) {
        return Optional.of(turns ? "turn" : "move along axis " + (axis + 1));
      }
      basis.add(Vectors.times(1 / norm, motion));
    }
    return Optional.empty();
  }
}
