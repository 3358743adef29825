package dev.tbnn.fe.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tbnn.fe.Element;
import dev.tbnn.fe.Mesh;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LinearSystemTest {
  /** The small mesh takes the direct solver, and the large one the Krylov method. */
  @ParameterizedTest
  @CsvSource({"3, 0, 0", "3, 0.1, 0", "3, 0.1, -4", "10, 0, 0", "10, 0.1, 0", "14, 0.1, 0"})
  void solvesSymmetricSkewAndIndefiniteSystems(int divisions, double skew, double shift) {
    Mesh mesh = Mesh.distortedCube(divisions, 1);
    BlockMatrix matrix =
        BlockMatrix.coupling(
                mesh.nodes().length, mesh.elements().stream().map(Element::nodes).toList())
            .zero();
    Random random = new Random(1);
    for (Element element : mesh.elements()) {
      matrix.add(
          element.nodes(),
          IntStream.range(0, 576)
              .mapToDouble(
                  k -> (k % 25 == 0 ? 25 + 6 * shift : 0) - 1 + skew * random.nextGaussian())
              .toArray());
    }
    boolean[] held = new boolean[mesh.size()];
    IntStream.range(0, 20).forEach(i -> held[2 * i] = true);
    double[] expected =
        IntStream.range(0, held.length)
            .mapToDouble(i -> held[i] ? 0 : random.nextGaussian())
            .toArray();
    double[] right = matrix.times(expected);
    Arrays.setAll(right, i -> held[i] ? 0 : right[i]);
    LinearSystem system = new LinearSystem(matrix, mesh.nodes());
    assertThat(system.solve(matrix, held, right, 1e-12).orElseThrow())
        .containsExactly(expected, within(1e-7));
    assertThat(system.isPositiveDefinite(matrix, held)).isEqualTo(shift == 0);
    assertThat(system.solve(matrix.zero(), held, right, 1e-12)).isEmpty();
  }

  /** One soft node among thousands, on a mesh that is too large to factor for the purpose. */
  @Test
  void aSingleNegativeModeIsFound() {
    Mesh mesh = Mesh.cube(14);
    BlockMatrix matrix =
        BlockMatrix.coupling(
                mesh.nodes().length, mesh.elements().stream().map(Element::nodes).toList())
            .zero();
    mesh.elements()
        .forEach(
            element ->
                matrix.add(
                    element.nodes(),
                    IntStream.range(0, 576).mapToDouble(k -> k % 25 == 0 ? 24 : -1).toArray()));
    boolean[] held = new boolean[mesh.size()];
    assertThat(new LinearSystem(matrix, mesh.nodes()).isPositiveDefinite(matrix, held)).isTrue();
    matrix.add(new int[] {1600}, new double[] {-180, 0, 0, 0, 0, 0, 0, 0, 0});
    assertThat(new LinearSystem(matrix, mesh.nodes()).isPositiveDefinite(matrix, held)).isFalse();
  }
}
