package dev.tbnn.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.tbnn.api.autodiff.Jet;
import dev.tbnn.api.autodiff.JetPool;
import dev.tbnn.api.check.Finding;
import dev.tbnn.api.check.MaterialChecker;
import dev.tbnn.api.law.InvariantEnergy;
import dev.tbnn.api.law.Invariants;
import dev.tbnn.api.law.Laws;
import dev.tbnn.api.path.Load;
import dev.tbnn.api.path.LoadPath;
import dev.tbnn.api.path.PathResult;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Laws with few constants, narrow ranges and extreme moduli. */
class LimitsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          mooney-rivlin:c10=0.5,d1=0.01     | 1    | 200    | 0
          mooney-rivlin:c10=3e5,c01=1e5     | 8e5  | 4e9    | 1
          mooney-rivlin:c01=1e-9            | 2e-9 | 1e-5   | 1
          carroll:theta1=2                  | 4    | 2e4    | 1
          carroll:theta1=2,theta4=7         | 4    | 14     | 0
          neo-hooke:c10=1                   | 2    | 1e4    | 1
          yeoh:c10=1,c20=0.1                | 2    | 1e4    | 1
          ogden:mu1=3,alpha1=4              | 3    | 1.5e4  | 1
          polynomial:c01=1                  | 2    | 1e4    | 1
          hyperfoam:mu1=3,alpha1=4          | 3    | 2      | 1
          mooney-rivlin                     | 6.58 | 20.002 | 0
          """)
  void noConstantComesFromAnotherMaterial(String name, double shear, double bulk, int notices) {
    Material law = Materials.load(name);
    assertThat(law.moduli().shear()).isCloseTo(shear, withinPercentage(1e-8));
    assertThat(law.moduli().bulk()).isCloseTo(bulk, withinPercentage(1e-8));
    assertThat(law.notices()).hasSize(notices);
  }

  @Test
  void gentWithoutALimitHasNoneAndThePapersModuliNeverComeSilently() {
    Material law = Materials.load("gent:theta1=2");
    assertThat(law.notices()).hasSize(2);
    assertThat(law.evaluate(Deformation.ofStretches(20, 0.3, 0.3)).status()).isEqualTo(Status.OK);
    assertThat(MaterialChecker.consistency(law)).allMatch(Finding::passed);
    assertThatThrownBy(() -> Materials.load("mooney-rivlin:c10=-1"))
        .hasMessageContaining("no default");
    for (String name : List.of("mooney-rivlin:d1=0.01", "carroll:theta4=1", "gent:jm=5")) {
      assertThat(Materials.load(name).notices())
          .singleElement()
          .asString()
          .contains("the paper's material");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "0, 0, 1, 0, 0",
    "0, 1, 0, 1, 0",
    "0, 2, 0, 0, 2",
    "0, 2.5, 0, 0, 0",
    "0, 3, 0, 0, 0",
    "-2, 3, -8, 12, -12",
    "1e-200, 2, 0, 2e-200, 2"
  })
  void aPowerHasItsDerivativesAtZeroAndBelow(
      double x, double exponent, double value, double first, double second) {
    Jet power = new JetPool().variable(0, x).pow(exponent);
    assertThat(new double[] {power.value(), power.derivative(0), power.derivative(0, 0)})
        .containsExactly(new double[] {value, first, second}, within(0.0));
  }

  @Test
  void aLawThatIsSingularAtRestIsRefusedWithItsNameAndTheCause() {
    assertThat(
            Umat.of(
                    Laws.of(
                        "square",
                        (Invariants c) -> c.isochoricI1().minus(3).plus(c.j().minus(1).pow(2))))
                .call(new Deformation()))
        .isEqualTo(Status.OK);
    assertThatThrownBy(
            () -> Umat.of(Laws.of("cusp", (Invariants c) -> c.isochoricI1().minus(3).sqrt())))
        .hasMessageContainingAll("cusp", "at rest", "finite derivatives");
  }

  @ParameterizedTest
  @CsvSource({"1e-3, 1, true", "1e-3, 2, false", "0, 1, false", "0, 2, false"})
  void aCheckThatCouldNotRunIsNoPass(double range, double factorOfCurvature, boolean passes) {
    InvariantEnergy energy =
        new InvariantEnergy() {
          @Override
          public Jet energy(Invariants c) {
            Jet j = c.j();
            return c.isochoricI1()
                .minus(3)
                .plus(
                    j.apply(
                        Math.pow(j.value() - 1, 2), 2 * (j.value() - 1), 2 * factorOfCurvature));
          }

          @Override
          public boolean admits(Invariants c) {
            return Math.abs(c.i1().value() - 3) + Math.abs(c.i3().value() - 1) <= range;
          }
        };
    assertThat(
            MaterialChecker.consistency(Laws.of("narrow", energy)).stream()
                .allMatch(Finding::passed))
        .isEqualTo(passes);
  }

  @Test
  void planeStressIsRightOrSaysThatItIsNot() {
    Random random = new Random(1);
    for (int digits = 8; digits <= 22; digits++) {
      Material law = Materials.load("neo-hooke:c10=0.5,d1=1e-" + digits);
      double x = 1.1 + random.nextDouble();
      double y = 1 + 0.2 * random.nextDouble();
      Umat umat = Umat.of(law, 2, 1);
      if (umat.call(Deformation.ofStretches(x, y, 1)) == Status.OK || digits <= 14) {
        assertThat(umat.stress(0)).isCloseTo(x * x - 1 / (x * x * y * y), withinPercentage(1e-5));
      }
      PathResult path = new LoadPath(Load.UNIAXIAL, x, x, 1).run(law);
      assertThat(path.complete() || digits > 11).isTrue();
      path.points()
          .forEach(
              point -> assertThat(point.nominalStress()).isCloseTo(x - 1 / (x * x), within(1e-3)));
    }
  }
}
