package dev.tbnn.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tbnn.api.Deformation;
import dev.tbnn.api.Evaluator;
import dev.tbnn.api.Material;
import dev.tbnn.api.Materials;
import dev.tbnn.api.Result;
import dev.tbnn.api.Status;
import dev.tbnn.api.path.NoEquilibriumException;
import dev.tbnn.fe.Loading;
import dev.tbnn.fe.Mesh;
import dev.tbnn.fe.Solver;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A clamped block, sheared and pulled, so that no two integration points are alike. */
class NewtonTest {
  private static final Mesh MESH = Mesh.distortedCube(3, 2);

  private static List<Double> residuals(Material material) throws NoEquilibriumException {
    Loading clamps =
        new Loading() {
          @Override
          public boolean holds(int node, int axis) {
            return MESH.nodes()[node][2] % 1 == 0;
          }

          @Override
          public double displacement(int node, int axis, double load) {
            return load * MESH.nodes()[node][2] * (axis == 0 ? 0.2 : 0.1);
          }
        };
    return new Solver(MESH, material, clamps, 0).advanceTo(1).get(0).residuals();
  }

  /** Whether each residual above rounding is at most a constant times the square of the last. */
  private static boolean isQuadratic(List<Double> residuals) {
    return IntStream.range(1, residuals.size())
        .allMatch(i -> residuals.get(i) < 1e-12 + 50 * Math.pow(residuals.get(i - 1), 2));
  }

  @ParameterizedTest
  @ValueSource(strings = {"mooney-rivlin/rivlin-pot", "gent/rivlin-pot", "gent/rivlin-coeff"})
  void convergesQuadraticallyButNotWithASpoiledTangent(String name) throws NoEquilibriumException {
    Material model = Materials.load(Run.model(name));
    assertThat(residuals(model)).hasSizeBetween(3, 5).matches(r -> isQuadratic(List.copyOf(r)));
    assertThat(residuals(new Spoiled(model)))
        .hasSizeGreaterThan(5)
        .matches(r -> !isQuadratic(List.copyOf(r)));
  }

  /** The right stress, with a tangent that is a tenth too stiff. */
  private record Spoiled(Material exact) implements Material {
    @Override
    public String name() {
      return "spoiled";
    }

    @Override
    public Evaluator newEvaluator() {
      return new Evaluator() {
        @Override
        protected Status compute(Deformation f, boolean tangent, Output out) {
          Result result = exact.evaluate(f);
          result.secondPiolaStress(out.stress());
          Arrays.setAll(out.tangent(), k -> 1.1 * result.tangent(k / 6, k % 6));
          return Status.OK;
        }
      };
    }

    @Override
    public boolean hasEnergy() {
      return false;
    }

    @Override
    public boolean hasSymmetricTangent() {
      return false;
    }
  }
}
