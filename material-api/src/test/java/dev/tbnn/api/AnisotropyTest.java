package dev.tbnn.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.tbnn.api.autodiff.Jet;
import dev.tbnn.api.check.Finding;
import dev.tbnn.api.check.MaterialChecker;
import dev.tbnn.api.check.RandomStates;
import dev.tbnn.api.check.Stability;
import dev.tbnn.api.law.InvariantEnergy;
import dev.tbnn.api.law.Invariants;
import dev.tbnn.api.law.Laws;
import dev.tbnn.api.math.Tensors;
import dev.tbnn.api.math.Vectors;
import dev.tbnn.api.path.Load;
import dev.tbnn.api.path.LoadPath;
import dev.tbnn.api.path.PathPoint;
import dev.tbnn.api.path.PathResult;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Laws with fibres, material axes, and faces that are truly free. */
class AnisotropyTest {
  private static final String ONE_FAMILY = "gasser-ogden-holzapfel:c10=0.1,k1=2,k2=5,kappa=0.05";

  static Stream<String> laws() {
    return Stream.of(
        ONE_FAMILY,
        "gasser-ogden-holzapfel",
        "holzapfel-ogden",
        "holzapfel-ogden:a=1,b=2,afs=3,bfs=0,sheet=3");
  }

  @ParameterizedTest
  @MethodSource("laws")
  void turningFAndTheAxesTogetherChangesNothing(String name) {
    Material law = Materials.load(name);
    Random random = new Random(1);
    Batch batch = new Batch(20);
    List<Result> singles = new ArrayList<>();
    for (int p = 0; p < batch.size(); p++) {
      Deformation f = RandomStates.near(new Deformation(), 0.1, random);
      Axes axes = Axes.of(RandomStates.rotation(random));
      Deformation turned = Deformation.of(Tensors.multiply(f.toArray(), axes.inverse().toArray()));
      double[] expected = law.evaluate(f).jaumannTangent(new double[36]);
      Offset<Double> rounding = within(1e-12 * Vectors.maxAbs(expected));
      assertThat(law.inAxes(axes).evaluate(turned).cauchyStress())
          .containsExactly(law.evaluate(f).cauchyStress(), rounding);
      Umat umat = Umat.of(law);
      umat.call(turned.setAxes(axes));
      assertThat(IntStream.range(0, 36).mapToDouble(k -> umat.ddsdde(k / 6, k % 6)).toArray())
          .containsExactly(expected, rounding);
      singles.add(law.evaluate(turned));
      System.arraycopy(turned.toArray(), 0, batch.deformationGradients(), 9 * p, 9);
      System.arraycopy(axes.toArray(), 0, batch.axes(), 9 * p, 9);
    }
    double[] given = batch.deformationGradients().clone();
    batch.axes()[0] += 0.1;
    assertThat(law.newEvaluator().evaluate(batch)).isEqualTo(1);
    assertThat(batch.deformationGradients()).isEqualTo(given);
    for (int p = 1; p < batch.size(); p++) {
      assertThat(Arrays.copyOfRange(batch.tangents(), 36 * p, 36 * p + 36))
          .containsExactly(singles.get(p).materialTangent(), within(1e-8));
    }
  }

  @ParameterizedTest
  @MethodSource("laws")
  void isConsistentAndHasItsSymmetry(String name) {
    assertThat(MaterialChecker.consistency(Materials.load(name)))
        .allMatch(Finding::passed)
        .anyMatch(finding -> finding.name().matches("(transverse|orthotropic) symmetry"));
  }

  @Test
  void aWrongSymmetryOrTangentFailsTheCheck() {
    InvariantEnergy skew =
        c ->
            c.isochoricI1()
                .plus(c.i4(Direction.inPlane(30)).minus(1).squared())
                .plus(c.j().minus(1).squared());
    assertThat(MaterialChecker.consistency(Laws.of("skew", Symmetry.ORTHOTROPIC, skew)))
        .filteredOn(finding -> !finding.passed())
        .extracting(Finding::name)
        .containsExactly("orthotropic symmetry");
    InvariantEnergy wrong =
        c -> {
          Jet x = c.i4(Direction.AXIS_1).minus(1);
          return c.isochoricI1().plus(x.apply(x.value() * x.value(), 2 * x.value(), 2.01));
        };
    assertThat(MaterialChecker.consistency(Laws.of("wrong", Symmetry.TRANSVERSE, wrong)))
        .anyMatch(finding -> !finding.passed());
  }

  /**
   * Holzapfel and Ogden (2009) give these closed forms. Their mode (fs) stretches the fibre, and is
   * F21 here.
   */
  @ParameterizedTest
  @CsvSource({
    "2, 1, 15, 15, 0.5",
    "3, 1, 15, 15, 0",
    "1, 2, 2, 10, 0.5",
    "3, 2, 2, 10, 0",
    "1, 3, 0, 0, 0",
    "2, 3, 0, 0, 0"
  })
  void theSixShearsOfMyocardiumHaveTheirClosedForms(int i, int j, double a, double b, double afs) {
    double g = 0.3;
    double exact =
        0.5 * g * Math.exp(7 * g * g)
            + 2 * a * Math.pow(g, 3) * Math.exp(b * Math.pow(g, 4))
            + afs * g * Math.exp(10 * g * g);
    Material turned = Materials.load("holzapfel-ogden").inAxes(Axes.ofTest(i, j, 0));
    assertThat(new LoadPath(Load.SIMPLE_SHEAR, g, g, 1).run(turned).points().get(0).nominalStress())
        .isCloseTo(exact, withinPercentage(1e-9));
  }

  @Test
  void aBiaxialTestOfTwoFamiliesHasItsClosedForm() {
    double x = 1.2;
    double y = 1.1;
    double z = 1 / (x * y);
    double strain = 0.1 * (x * x + y * y + z * z - 3) + 0.7 * (0.75 * x * x + 0.25 * y * y - 1);
    double fibres = 2 * strain * Math.exp(10 * strain * strain);
    PathPoint point =
        new LoadPath(Load.EQUIBIAXIAL, x, x, 1, 0.5)
            .run(
                Materials.load(
                    "gasser-ogden-holzapfel:c10=0.05,k1=1,k2=10,kappa=0.1,angle=30,d=1e-8"))
            .points()
            .get(0);
    assertThat(point.cauchyStress()[0])
        .isCloseTo(
            2 * (0.05 + 0.1 * fibres) * (x * x - z * z) + 2 * fibres * 0.7 * 0.75 * x * x,
            withinPercentage(1e-4));
  }

  /** A host's law need not declare a symmetry to get free faces. */
  @ParameterizedTest
  @CsvSource({
    "UNIAXIAL, 90, 0",
    "UNIAXIAL, 30, 0",
    "UNIAXIAL, 50, 25",
    "PLANAR, 20, 40",
    "EQUIBIAXIAL, 0, 30"
  })
  void theFreeFacesHaveNoTraction(Load load, double angle, double tilt) {
    Direction fibre = Axes.IDENTITY.turnedAbout(3, angle).turnedAbout(2, tilt).axis(1);
    Material law =
        Laws.of(
            "host",
            (Invariants c) ->
                c.isochoricI1()
                    .plus(c.i4(fibre).minus(1).squared().times(3).exp())
                    .plusScaled(2000, c.j().minus(1).squared()));
    PathResult result = new LoadPath(load, 0.9, 1.4, 5).run(law);
    assertThat(result.failures()).isEmpty();
    for (PathPoint point : result.points()) {
      for (int k : load == Load.UNIAXIAL ? new int[] {1, 2, 3, 4, 5} : new int[] {2, 4, 5}) {
        assertThat(point.cauchyStress()[k]).isCloseTo(0, within(1e-9));
      }
    }
  }

  /** A fibre that bears compression kinks when its stress reaches the matrix's shear stiffness. */
  @Test
  void ellipticityIsLostWhereACompressedFibreKinks() {
    Material law =
        Laws.of(
            "reinforced",
            Symmetry.TRANSVERSE,
            c ->
                c.isochoricI1()
                    .times(0.5)
                    .plusScaled(2.5, c.isochoricI4(Direction.AXIS_1).minus(1).squared())
                    .plusScaled(1e4, c.j().minus(1).squared()));
    assertThat(Stability.paths(law))
        .filteredOn(path -> path.name().equals("uniaxial compression 1"))
        .singleElement()
        .satisfies(
            path ->
                assertThat(path.ellipticity().orElseThrow())
                    .isCloseTo(Math.sqrt(0.9), within(1e-3)));
  }
}
