package dev.tbnn.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.tbnn.api.law.Laws;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class EvaluatorTest {
  private final Evaluator gent = Materials.load("gent").newEvaluator();

  static Stream<Arguments> badStates() {
    return Stream.of(
        Arguments.of(Deformation.ofStretches(-1, 1, 1), Status.INVERTED),
        Arguments.of(Deformation.ofStretches(0, 1, 1), Status.INVERTED),
        Arguments.of(Deformation.ofRightCauchyGreen(-1, -1, 1, 0, 0, 0), Status.INVERTED),
        Arguments.of(Deformation.ofStretches(Double.NaN, 1, 1), Status.NON_FINITE_INPUT),
        Arguments.of(Deformation.ofStretches(1 / 0.0, 1, 1), Status.NON_FINITE_INPUT),
        Arguments.of(Deformation.ofStretches(1e6, 1, 1), Status.EXCESSIVE_STRETCH),
        Arguments.of(Deformation.ofStretches(1e-6, 1, 1), Status.EXCESSIVE_STRETCH),
        Arguments.of(Deformation.ofStretches(1e-90, 1e-90, 1e-90), Status.EXCESSIVE_STRETCH),
        Arguments.of(Deformation.ofStretches(9, 1, 1), Status.BEYOND_LIMIT));
  }

  @ParameterizedTest
  @MethodSource("badStates")
  void aBadStateIsAStatusAndHasNoStress(Deformation f, Status expected) {
    Response response = new Response();
    assertThat(gent.evaluate(f, response)).isEqualTo(expected);
    assertThat(response.inDomain()).isFalse();
    assertThatThrownBy(() -> response.stress(0)).hasMessageContaining(expected.description());
  }

  @Test
  void aNanFromAMaterialBecomesAStatus() {
    Material faulty = Fixtures.altered(true, (f, out) -> out.stress()[4] = Double.NaN);
    assertThat(faulty.evaluate(new Deformation()).status()).isEqualTo(Status.NON_FINITE_RESULT);
  }

  @Test
  void theStressOnlyCallGivesTheSameStressAndNoTangent() {
    Deformation f = Fixtures.randomState(new Random(1));
    Response response = new Response();
    gent.evaluateStress(f, response);
    assertThat(response.secondPiolaStress(new double[6]))
        .isEqualTo(gent.evaluate(f).secondPiolaStress());
    assertThatThrownBy(() -> response.tangent(0, 0)).isInstanceOf(IllegalStateException.class);
  }

  @Test
  void aBatchEqualsSingleCallsAndZeroesItsFailures() {
    Deformation good = Fixtures.randomState(new Random(2));
    Batch batch = new Batch(3);
    System.arraycopy(good.toArray(), 0, batch.deformationGradients(), 9, 9);
    assertThat(gent.evaluate(batch)).isEqualTo(2);
    Result single = gent.evaluate(good);
    assertThat(Arrays.copyOfRange(batch.stresses(), 6, 12)).isEqualTo(single.secondPiolaStress());
    assertThat(Arrays.copyOfRange(batch.tangents(), 36, 72)).isEqualTo(single.materialTangent());
    assertThat(batch.energies()).containsExactly(0, single.energy(), 0);
    assertThat(Arrays.copyOfRange(batch.stresses(), 12, 18)).containsOnly(0);
    assertThat(batch.status(2)).isEqualTo(Status.INVERTED);
    assertThat(batch.inDomain(1)).isTrue();
  }

  @Test
  void theFirstPiolaTangentMatchesDifferencesAndIsNotTransposed() {
    Material material = Fixtures.nonSymmetric(false);
    double[] f = Fixtures.randomState(new Random(3)).toArray();
    double[] tangent = material.evaluate(Deformation.of(f)).firstPiolaTangent(new double[81]);
    for (int n = 0; n < 9; n++) {
      double[][] stresses = new double[2][9];
      for (int side = 0; side < 2; side++) {
        double[] moved = f.clone();
        moved[n] += side == 0 ? 1e-6 : -1e-6;
        material.evaluate(Deformation.of(moved)).firstPiolaStress(stresses[side]);
      }
      for (int m = 0; m < 9; m++) {
        assertThat(tangent[9 * m + n])
            .isCloseTo((stresses[0][m] - stresses[1][m]) / 2e-6, within(1e-7));
      }
    }
  }

  /** For the logarithmic neo-Hooke law, J c = λ I ⊗ I + 2 (μ − λ ln J) 𝕀. Here λ = μ = 2. */
  @Test
  void theSpatialTangentMatchesAClosedForm() {
    Material simple =
        Laws.of("simple", c -> c.i1().minus(3).minus(c.i3().log()).plus(c.j().log().squared()));
    Deformation f = Fixtures.randomState(new Random(4));
    double j = f.determinant();
    double mu = (2 - 2 * Math.log(j)) / j;
    double[] expected = new double[36];
    for (int m = 0; m < 36; m++) {
      boolean direct = m / 6 < 3 && m % 6 < 3;
      expected[m] = (direct ? 2 / j : 0) + (m % 7 == 0 ? (direct ? 2 * mu : mu) : 0);
    }
    assertThat(simple.evaluate(f).spatialTangent(new double[36]))
        .containsExactly(expected, within(1e-12));
  }

  @Test
  void anotherOrderMovesRowsAndColumns() {
    assertThat(ComponentOrder.ARTISYNTH.arrange(new double[] {11, 22, 33, 12, 13, 23}))
        .containsExactly(11, 22, 33, 12, 23, 13);
    double[] tangent =
        ComponentOrder.VOIGT.arrange(
            IntStream.range(0, 36).mapToDouble(k -> 10 * (k / 6) + k % 6).toArray());
    assertThat(Arrays.copyOfRange(tangent, 18, 24)).containsExactly(50, 51, 52, 55, 54, 53);
  }

  @Test
  void theRootOfRightCauchyGreenSquaresBack() {
    Random random = new Random(5);
    for (int i = 0; i < 200; i++) {
      double[] c = Fixtures.randomState(random).rightCauchyGreen(new double[6]);
      assertThat(Deformation.ofRightCauchyGreen(c).rightCauchyGreen(new double[6]))
          .containsExactly(c, within(1e-14));
    }
  }
}
