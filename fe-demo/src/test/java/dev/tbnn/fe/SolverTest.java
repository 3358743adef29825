package dev.tbnn.fe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.tbnn.api.Material;
import dev.tbnn.api.Materials;
import dev.tbnn.api.path.NoEquilibriumException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SolverTest {
  private static final Material LAW = Materials.load("mooney-rivlin");

  /** The base is clamped. At load 1 the top is turned by 30 degrees and pulled by 0.1. */
  private record Twist(Mesh mesh) implements Loading {
    @Override
    public boolean holds(int node, int axis) {
      return mesh.nodes()[node][2] % 1 == 0;
    }

    @Override
    public double displacement(int node, int axis, double load) {
      double[] x = mesh.nodes()[node];
      double cos = Math.cos(load * Math.PI / 6) - 1;
      double sin = Math.sin(load * Math.PI / 6);
      double[] top = {
        cos * (x[0] - 0.5) - sin * (x[1] - 0.5), sin * (x[0] - 0.5) + cos * (x[1] - 0.5), 0.1 * load
      };
      return x[2] * top[axis];
    }
  }

  /** CalculiX 2.20 gives 1.599226 for this mesh and law. */
  @Test
  void theTwistedBlockHasTheReactionOfCalculix() throws NoEquilibriumException {
    Mesh mesh = Mesh.cube(4);
    Solver solver = new Solver(mesh, LAW, new Twist(mesh), 0);
    solver.advanceTo(0.5);
    solver.advanceTo(1);
    double reaction =
        IntStream.range(100, 125).mapToDouble(n -> solver.reactions()[3 * n + 2]).sum();
    assertThat(reaction).isCloseTo(1.599226, within(2e-6));
    assertThat(solver.isStable()).isTrue();
  }

  @Test
  void aLargeStepIsCutBackAndReachesTheSameState() throws NoEquilibriumException {
    Mesh mesh = Mesh.cube(3);
    Solver careful = new Solver(mesh, LAW, new Twist(mesh), 0);
    for (int step = 1; step <= 10; step++) {
      careful.advanceTo(0.5 * step);
    }
    Solver bold = new Solver(mesh, LAW, new Twist(mesh), 0);
    assertThat(bold.advanceTo(5)).hasSizeGreaterThan(1);
    assertThat(bold.displacements()).containsExactly(careful.displacements(), within(1e-8));
  }

  @Test
  void aFailureNamesTheElementAndKeepsTheLastEquilibrium() {
    Mesh mesh = Mesh.cube(1);
    Solver solver = new Solver(mesh, Materials.load("gent:jm=0.1"), new Twist(mesh), 0);
    assertThatThrownBy(() -> solver.advanceTo(2)).hasMessageContainingAll("element 1", "limit");
    assertThat(solver.displacements()[23]).isBetween(0.01, 0.1);
  }

  @Test
  void anInvertedElementIsRefused() {
    Mesh mesh =
        new Mesh(
            Mesh.cube(1).nodes(),
            List.of(new Element(1, ElementType.C3D8, new int[] {4, 5, 7, 6, 0, 1, 3, 2}, 0)));
    assertThatThrownBy(() -> new Solver(mesh, LAW, new Twist(mesh), 0))
        .hasMessageContaining("Element 1 is inverted");
  }
}
