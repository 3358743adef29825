package dev.tbnn.training;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.tbnn.api.Deformation;
import dev.tbnn.api.Material;
import dev.tbnn.api.Materials;
import dev.tbnn.api.check.RandomStates;
import dev.tbnn.api.math.Tensors;
import dev.tbnn.api.math.Vectors;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SamplerTest {
  private static final Material LAW = Materials.load("mooney-rivlin");

  private static List<DataPoint> sample(int points, double noise, long seed) {
    return new Sampler(points, 0.2, noise, seed).sample(LAW, Progress.NONE);
  }

  private static double[] invariants(double[] c) {
    return new double[] {
      c[0] + c[1] + c[2], c[0] * c[1] + c[1] * c[2] + c[0] * c[2], c[0] * c[1] * c[2]
    };
  }

  private static double closestPair(List<double[]> points) {
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < points.size(); i++) {
      for (int j = 0; j < i; j++) {
        least =
            Math.min(least, Vectors.squaredNorm(Vectors.plus(points.get(i), -1, points.get(j))));
      }
    }
    return Math.sqrt(least);
  }

  @Test
  void thePointsStartAtRestStayInRangeAndKeepApart() {
    List<DataPoint> data = sample(100, 0, 1);
    assertThat(data.get(0).rightCauchyGreen()).containsExactly(1, 1, 1, 0, 0, 0);
    assertThat(Score.of(LAW, data).rmse()).isLessThan(1e-14);
    List<double[]> spread = data.stream().map(p -> invariants(p.rightCauchyGreen())).toList();
    // I₁ = ‖F‖² for F within 0.2 of I.
    assertThat(spread).allMatch(x -> x[0] >= 3 * 0.64 && x[0] <= 3 * 1.44 + 6 * 0.04);
    Random random = new Random(1);
    List<double[]> drawn =
        Stream.generate(() -> RandomStates.near(new Deformation(), 0.2, random))
            .limit(100)
            .map(
                f ->
                    new double[] {
                      Vectors.squaredNorm(f.toArray()),
                      Tensors.squaredNormOfCofactor(f.toArray()),
                      Math.pow(f.determinant(), 2)
                    })
            .toList();
    assertThat(closestPair(spread)).isGreaterThan(5 * closestPair(drawn));
  }

  @Test
  void theSeedDecidesThePoints() {
    assertThat(sample(20, 0.02, 3).get(7).stress())
        .containsExactly(sample(20, 0.02, 3).get(7).stress());
    assertThat(sample(20, 0, 3).get(7).stress()).isNotEqualTo(sample(20, 0, 4).get(7).stress());
  }

  /** Neo-Hooke has S = c₀ I + c₂ C⁻¹ with c₀ = 2 c10 J^(−2/3), so the noise's variance is known. */
  @Test
  void theNoiseIsTheStandardDeviationOfEachCoefficient() {
    Material law = Materials.load("neo-hooke:c10=0.5,d1=1");
    double sum = 0;
    for (DataPoint point : new Sampler(2000, 0.2, 0.02, 5).sample(law, Progress.NONE)) {
      double exact = law.evaluate(point.deformation()).stress(0);
      double first = Math.pow(point.deformation().determinant(), -2.0 / 3);
      sum += Math.pow((point.stress()[0] - exact) / Math.hypot(first, exact - first), 2);
    }
    assertThat(Math.sqrt(sum / 2000)).isCloseTo(0.02, withinPercentage(6));
  }
}
