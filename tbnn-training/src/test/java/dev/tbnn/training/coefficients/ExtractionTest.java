package dev.tbnn.training.coefficients;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tbnn.api.Deformation;
import dev.tbnn.api.Material;
import dev.tbnn.api.Materials;
import dev.tbnn.api.check.RandomStates;
import dev.tbnn.api.math.Tensors;
import dev.tbnn.api.math.Vectors;
import dev.tbnn.training.DataPoint;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ExtractionTest {
  private static final Material LAW = Materials.load("mooney-rivlin");

  /** A state with these eigenvalues of C, in turned axes. */
  private static DataPoint point(double first, double second, double third) {
    double[] stretch =
        Deformation.ofStretches(Math.sqrt(first), Math.sqrt(second), Math.sqrt(third)).toArray();
    Deformation f = Deformation.of(Tensors.multiply(stretch, RandomStates.rotation(new Random(1))));
    return DataPoint.ofSecondPiola(f, LAW.evaluate(f).secondPiolaStress());
  }

  private static Stream<Extraction> routes(TensorBasis basis) {
    return Stream.of(Extraction.Method.values())
        .flatMap(
            method ->
                Stream.of(Extraction.Repeated.values())
                    .map(
                        scheme ->
                            new Extraction(basis, method, scheme, Extraction.DEFAULT_THRESHOLD)));
  }

  @ParameterizedTest
  @EnumSource(TensorBasis.class)
  void rebuildsTheStressAtAnyGap(TensorBasis basis) {
    for (double gap : new double[] {0.15, 1e-3, 1e-6, 1e-8, 3e-10, 3e-11, 1e-14, 0}) {
      for (DataPoint point :
          List.of(
              point(1.5, 0.8, 0.8 + gap),
              point(0.7, 1.2, 1.2 + gap),
              point(1.3, 1.3 + gap, 1.3 - gap),
              point(1, 1, 1))) {
        routes(basis)
            .forEach(
                route ->
                    assertThat(basis.stress(point.rightCauchyGreen(), route.coefficients(point)))
                        .as(route + " " + gap)
                        .containsExactly(
                            point.stress(),
                            within(1e-9 * Math.max(1, Vectors.maxAbs(point.stress())))));
      }
    }
  }

  @Test
  void findsTheLawsOwnCoefficients() {
    DataPoint point = point(1.5, 0.8, 1.1);
    double i1 = 3.4;
    double i2 = 1.2 + 0.88 + 1.65;
    double j = Math.sqrt(1.32);
    double first = 2 * 0.92 * Math.pow(j, -2.0 / 3);
    double second = 2 * 2.37 * Math.pow(j, -4.0 / 3);
    double third = -first * i1 / 3 - 2 * second * i2 / 3 + 2 * 10.001 * j * (j - 1);
    Map.of(
            TensorBasis.FINGER,
            new double[] {first + i1 * second, -second, third},
            TensorBasis.MONOTONE,
            new double[] {first, second, third},
            TensorBasis.GRADIENTS,
            new double[] {first, second, third / 1.32},
            TensorBasis.POWERS,
            new double[] {
              first + i1 * second + third * i2 / 1.32, -second - third * i1 / 1.32, third / 1.32
            })
        .forEach(
            (basis, exact) ->
                routes(basis)
                    .forEach(
                        route ->
                            assertThat(route.coefficients(point))
                                .containsExactly(exact, within(1e-10))));
  }

  @ParameterizedTest
  @EnumSource(names = {"CRISCIONE", "ORTHOGONAL_INVERSE", "ORTHOGONAL_SQUARE"})
  void anOrthogonalBasisIsProjectedOn(TensorBasis basis) {
    DataPoint point = point(1.5, 0.8, 1.1);
    double[] projected =
        Stream.of(basis.tensors(point.rightCauchyGreen()))
            .mapToDouble(b -> Tensors.contract(b, point.stress()) / Tensors.contract(b, b))
            .toArray();
    routes(basis)
        .forEach(
            route ->
                assertThat(route.coefficients(point)).containsExactly(projected, within(1e-9)));
  }

  @Test
  void theSchemesDifferAtARepeatedEigenvalue() {
    Extraction derivative =
        new Extraction(
            TensorBasis.POWERS,
            Extraction.Method.EIGENVALUES,
            Extraction.Repeated.DERIVATIVE_CONDITION,
            1e-10);
    double[] c = derivative.coefficients(point(1.5, 0.8, 0.8));
    assertThat(c[1] + 2 * 0.8 * c[2]).isCloseTo(0, within(1e-12));
    assertThat(c[2]).isNotZero();
    assertThat(Extraction.of(TensorBasis.POWERS).coefficients(point(1.5, 0.8, 0.8))[2]).isZero();
    DataPoint triple = point(1.2, 1.2, 1.2);
    assertThat(derivative.coefficients(triple))
        .containsExactly(new double[] {triple.stress()[0], 0, 0}, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({"1.4, 1.2e-10, 3", "1.4, 0.8e-10, 2", "0.8, 1.2e-10, 2", "0.8, 0.8e-10, 1"})
  void theIndicatorsSwitchAtTheThreshold(double first, double gap, int distinct) {
    assertThat(
            Extraction.of(TensorBasis.POWERS)
                .distinctEigenvalues(point(first, 0.8, 0.8 + gap).rightCauchyGreen()))
        .isEqualTo(distinct);
  }

  @Test
  void theBasisOfEGivesNoStressAlongAnUnstrainedAxis() {
    DataPoint point =
        new DataPoint(new double[] {1.44, 1, 1, 0, 0, 0}, new double[] {3, 1, 1, 0, 0, 0});
    routes(TensorBasis.ST_VENANT_E)
        .forEach(
            route ->
                assertThat(
                        route.basis().stress(point.rightCauchyGreen(), route.coefficients(point)))
                    .containsExactly(new double[] {3, 0, 0, 0, 0, 0}, within(1e-12)));
  }
}
