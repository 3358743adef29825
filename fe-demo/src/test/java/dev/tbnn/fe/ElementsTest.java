package dev.tbnn.fe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.tbnn.api.Deformation;
import dev.tbnn.api.Material;
import dev.tbnn.api.Materials;
import dev.tbnn.api.math.Vectors;
import dev.tbnn.api.path.NoEquilibriumException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ElementsTest {
  private static final Material RUBBER = Materials.load("neo-hooke:c10=0.5,d1=0.0004");

  @ParameterizedTest
  @EnumSource(ElementType.class)
  void passesThePatchTestOnADistortedMesh(ElementType type) throws NoEquilibriumException {
    Mesh mesh = Meshes.as(type, Mesh.distortedCube(2, 3));
    Material law = Materials.load("mooney-rivlin");
    double[] h = {0.2, 0.1, -0.05, 0.03, -0.1, 0.08, 0.12, 0.02, 0.05};
    Loading boundary =
        new Loading() {
          @Override
          public boolean holds(int node, int axis) {
            return Arrays.stream(mesh.nodes()[node]).anyMatch(x -> x % 1 == 0);
          }

          @Override
          public double displacement(int node, int axis, double load) {
            return load
                * Vectors.dot(mesh.nodes()[node], Arrays.copyOfRange(h, 3 * axis, 3 * axis + 3));
          }
        };
    Solver solver = new Solver(mesh, law, boundary, 0);
    solver.advanceTo(1);
    double[] expected =
        law.evaluate(Deformation.of(Vectors.plus(new Deformation().toArray(), 1, h)))
            .cauchyStress();
    solver.forEachPoint(
        (element, volume, f, response) ->
            assertThat(response.cauchyStress(new double[6]))
                .containsExactly(expected, within(1e-8)));
  }

  @ParameterizedTest
  @EnumSource(ElementType.class)
  void theStiffnessIsTheDerivativeOfTheForces(ElementType type) throws StepFailure {
    Mesh mesh = Meshes.as(type, Mesh.distortedCube(2, 3));
    Assembler assembler = new Assembler(mesh, List.of(Materials.load("gent")), 1);
    Map<Face, Double> pressures = Map.of(new Face(0, 0), 0.7, new Face(1, 3), -0.4);
    Random random = new Random(1);
    double[] u = random.doubles(mesh.size(), -0.02, 0.02).toArray();
    double[] direction = random.doubles(mesh.size(), -1, 1).toArray();
    double[] ahead = assembler.assemble(Vectors.plus(u, 1e-6, direction), pressures, null).forces();
    double[] behind =
        assembler.assemble(Vectors.plus(u, -1e-6, direction), pressures, null).forces();
    assertThat(assembler.assemble(u, pressures, null).stiffness().times(direction))
        .containsExactly(Vectors.times(5e5, Vectors.plus(ahead, -1, behind)), within(1e-7));
  }

  /** A quarter of a tube with radii 1 and 2, in plane strain. Its closed form is Rivlin's. */
  @Test
  void aThickTubeInflatesAsTheClosedFormSays() throws NoEquilibriumException {
    int n = 10;
    Mesh mesh =
        Meshes.layer(
            ElementType.C3D8H,
            n,
            x ->
                new double[] {
                  (1 + x[0]) * Math.cos(Math.PI / 2 * x[1]),
                  (1 + x[0]) * Math.sin(Math.PI / 2 * x[1]),
                  x[2]
                });
    Loading inflation =
        new Loading() {
          @Override
          public boolean holds(int node, int axis) {
            return axis == 2 || Math.abs(mesh.nodes()[node][axis]) < 1e-9;
          }

          @Override
          public double displacement(int node, int axis, double load) {
            return 0;
          }

          @Override
          public Map<Face, Double> pressures(double load) {
            return IntStream.range(0, n)
                .boxed()
                .collect(Collectors.toMap(j -> new Face(n * j, 5), j -> load));
          }
        };
    Solver solver = new Solver(mesh, RUBBER, inflation, 0);
    for (double pressure : new double[] {0.2, 0.4, 0.55}) {
      assertThat(solver.step(pressure).iterations()).isLessThanOrEqualTo(7);
      double inner = 1 + solver.displacements()[0];
      double outer = Math.sqrt(3 + inner * inner) / 2;
      assertThat(Math.log(inner / outer) + (1 / (outer * outer) - 1 / (inner * inner)) / 2)
          .isCloseTo(pressure, withinPercentage(0.5));
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"C3D8H", "C3D10", "C3D20R"})
  void rubberTakesALargeStepInFewIterations(ElementType type) throws NoEquilibriumException {
    Mesh mesh = Meshes.as(type, Mesh.cube(2));
    Loading pull =
        new Loading() {
          @Override
          public boolean holds(int node, int axis) {
            return mesh.nodes()[node][2] % 1 == 0;
          }

          @Override
          public double displacement(int node, int axis, double load) {
            return axis == 1 ? 0 : load * mesh.nodes()[node][2];
          }
        };
    assertThat(new Solver(mesh, RUBBER, pull, 0).step(0.15).iterations()).isLessThanOrEqualTo(8);
  }

  @Test
  void cooksMembraneConvergesWhereThePlainBrickLocks() throws NoEquilibriumException {
    double[] tips = {
      cook(ElementType.C3D8H, 4),
      cook(ElementType.C3D8H, 8),
      cook(ElementType.C3D8H, 16),
      cook(ElementType.C3D8H, 32)
    };
    for (int i = 2; i < tips.length; i++) {
      assertThat(tips[i] - tips[i - 1]).isPositive().isLessThan(0.5 * (tips[i - 1] - tips[i - 2]));
    }
    assertThat(tips[2]).isCloseTo(tips[3], withinPercentage(2));
    assertThat(cook(ElementType.C3D8, 8)).isLessThan(0.5 * tips[1]);
  }

  private static double cook(ElementType type, int n) throws NoEquilibriumException {
    Mesh mesh =
        Meshes.layer(
            type, n, x -> new double[] {48 * x[0], 44 * x[0] + x[1] * (44 - 28 * x[0]), n * x[2]});
    Loading shear =
        new Loading() {
          @Override
          public boolean holds(int node, int axis) {
            return axis == 2 || node % (n + 1) == 0;
          }

          @Override
          public double displacement(int node, int axis, double load) {
            return 0;
          }

          @Override
          public double force(int node, int axis, double load) {
            return axis == 1 && node % (n + 1) == n
                ? load * (node / (n + 1) % (n + 1) % n == 0 ? 0.25 : 0.5) / n
                : 0;
          }
        };
    Solver solver = new Solver(mesh, RUBBER, shear, 0);
    solver.advanceTo(1);
    return solver.displacements()[solver.displacements().length - 2];
  }
}
