package dev.tbnn.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.tbnn.api.check.PathLimits;
import dev.tbnn.api.check.Stability;
import dev.tbnn.api.math.Tensors;
import dev.tbnn.api.path.Load;
import dev.tbnn.api.path.LoadPath;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StabilityTest {
  private static final double C10 = 1;
  private static final double C01 = -0.2;

  /**
   * The determinant of the incompressible energy's Hessian in (ln λ₁, ln λ₂), from its closed form.
   */
  private static double determinant(double first, double second) {
    double[] h =
        DoubleStream.of(first, second, 1 / (first * second))
            .map(s -> C10 * s * s + C01 / (s * s))
            .toArray();
    return h[0] * h[1] + h[1] * h[2] + h[2] * h[0];
  }

  @ParameterizedTest
  @CsvSource({
    "UNIAXIAL, 10",
    "UNIAXIAL, 0.1",
    "EQUIBIAXIAL, 10",
    "EQUIBIAXIAL, 0.1",
    "PLANAR, 10",
    "PLANAR, 0.1"
  })
  void findsTheLimitOfMooneyRivlinWithANegativeConstant(Load load, double end) {
    double exponent = load == Load.UNIAXIAL ? -0.5 : load == Load.PLANAR ? 0 : 1;
    double limit = 1;
    while (determinant(limit, Math.pow(limit, exponent)) > 0) {
      limit *= Math.pow(end, 1e-6);
    }
    PathLimits found =
        Stability.path(Materials.load("mooney-rivlin:c10=1,c01=-0.2,d1=1e-7"), load, end);
    assertThat(found.drucker().orElseThrow()).isCloseTo(limit, withinPercentage(1e-3));
  }

  @Test
  void neoHookeHoldsOnEveryPathWithFreeFaces() {
    Material law = Materials.load("neo-hooke:c10=0.5,d1=1e-5");
    assertThat(Stability.paths(law))
        .filteredOn(path -> path.load().freeAxes() > 0)
        .hasSize(6)
        .allMatch(
            path ->
                path.drucker().isEmpty()
                    && path.ellipticity().isEmpty()
                    && path.trained().isEmpty());
    assertThat(Stability.region(law, 1).failures()).isZero();
  }

  /** The acoustic tensor is tried in many directions, on either side of the limit. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "mooney-rivlin:c10=1,c01=-0.2,d1=0.1",
        "ogden:mu1=1,alpha1=0.5,d1=0.1",
        "yeoh:c10=1,c20=-0.1,d1=0.2"
      })
  void theLimitOfEllipticityAgreesWithASearchOverDirections(String name) {
    Material law = Materials.load(name);
    double limit = Stability.path(law, Load.PLANAR, 10).ellipticity().orElseThrow();
    assertThat(leastAcousticDeterminant(law, 0.99 * limit)).isPositive();
    assertThat(leastAcousticDeterminant(law, 1.01 * limit)).isNegative();
    assertThat(Stability.region(law, 1).nearest()).hasSize(3);
  }

  private static double leastAcousticDeterminant(Material law, double stretch) {
    Deformation f =
        new LoadPath(Load.PLANAR, 1, stretch, 20).run(law).points().get(20).deformation();
    double[] tangent = law.evaluate(f).firstPiolaTangent(new double[81]);
    double least = Double.POSITIVE_INFINITY;
    for (int direction = 0; direction < 201 * 201; direction++) {
      double polar = Math.PI / 400 * (direction / 201);
      double azimuth = Math.PI / 400 * (direction % 201);
      double[] n = {
        Math.sin(polar) * Math.cos(azimuth), Math.sin(polar) * Math.sin(azimuth), Math.cos(polar)
      };
      double[] acoustic = new double[9];
      for (int k = 0; k < 81; k++) {
        acoustic[k / 27 * 3 + k % 9 / 3] += tangent[k] * n[k / 9 % 3] * n[k % 3];
      }
      least = Math.min(least, Tensors.determinant(acoustic));
    }
    return least;
  }
}
