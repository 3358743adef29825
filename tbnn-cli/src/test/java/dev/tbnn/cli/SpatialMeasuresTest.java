package dev.tbnn.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tbnn.api.Axes;
import dev.tbnn.api.Batch;
import dev.tbnn.api.Deformation;
import dev.tbnn.api.Material;
import dev.tbnn.api.Materials;
import dev.tbnn.api.Result;
import dev.tbnn.api.Status;
import dev.tbnn.api.Umat;
import dev.tbnn.api.check.RandomStates;
import dev.tbnn.api.law.Laws;
import dev.tbnn.api.math.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The short ways to the spatial measures, against the push-forward of S and ∂S/∂E. */
class SpatialMeasuresTest {
  static Stream<Material> materials() {
    return Stream.concat(
        Laws.names().stream().map(Materials::load),
        Stream.of(
                "treloar",
                "shoe-foam",
                "myocardium",
                "gent/rivlin-pot",
                "gent/crisc-pot",
                "gent/rivlin-coeff")
            .map(name -> Materials.load(Run.model(name))));
  }

  @ParameterizedTest
  @MethodSource("materials")
  void theBatchAndTheUmatGiveThem(Material material) {
    Random random = new Random(1);
    List<Deformation> states =
        new ArrayList<>(
            List.of(
                new Deformation(),
                Deformation.ofStretches(1.1, 1.1, 0.8),
                Deformation.ofStretches(-1, 1, 1)));
    Stream.generate(
            () ->
                RandomStates.near(new Deformation(), 0.15, random)
                    .setAxes(Axes.of(RandomStates.rotation(random))))
        .limit(70)
        .forEach(states::add);
    Umat umat = Umat.of(material);
    for (Batch.Measure measure : List.of(Batch.Measure.SPATIAL, Batch.Measure.JAUMANN)) {
      Batch batch = new Batch(states.size(), measure);
      for (int p = 0; p < batch.size(); p++) {
        System.arraycopy(states.get(p).toArray(), 0, batch.deformationGradients(), 9 * p, 9);
        System.arraycopy(states.get(p).axes().toArray(), 0, batch.axes(), 9 * p, 9);
      }
      assertThat(material.newEvaluator().evaluate(batch)).isEqualTo(1);
      assertThat(Arrays.copyOfRange(batch.tangents(), 72, 108)).containsOnly(0);
      for (int p = 0; p < batch.size(); p++) {
        Result expected = material.evaluate(states.get(p));
        assertThat(batch.status(p))
            .isEqualTo(expected.status())
            .isEqualTo(umat.call(states.get(p)));
        if (expected.status() == Status.OK) {
          double[] jaumann = expected.jaumannTangent(new double[36]);
          double tolerance = 1e-12 * Vectors.maxAbs(jaumann);
          assertThat(Arrays.copyOfRange(batch.stresses(), 6 * p, 6 * p + 6))
              .containsExactly(expected.cauchyStress(), within(tolerance));
          assertThat(Arrays.copyOfRange(batch.tangents(), 36 * p, 36 * p + 36))
              .containsExactly(
                  measure == Batch.Measure.JAUMANN
                      ? jaumann
                      : expected.spatialTangent(new double[36]),
                  within(tolerance));
          assertThat(IntStream.range(0, 6).mapToDouble(umat::stress).toArray())
              .containsExactly(expected.cauchyStress(), within(tolerance));
          assertThat(IntStream.range(0, 36).mapToDouble(k -> umat.ddsdde(k / 6, k % 6)).toArray())
              .containsExactly(jaumann, within(tolerance));
        }
      }
    }
  }
}
