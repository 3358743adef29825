package dev.tbnn.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.tbnn.api.autodiff.Jet;
import dev.tbnn.api.check.Finding;
import dev.tbnn.api.check.MaterialChecker;
import dev.tbnn.api.check.RandomStates;
import dev.tbnn.api.law.Laws;
import dev.tbnn.api.math.Tensors;
import dev.tbnn.api.math.Vectors;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LawsTest {
  /** The tables come from 60-digit differences of each energy. */
  @ParameterizedTest
  @ValueSource(strings = {"mooney-rivlin", "carroll", "gent"})
  void matchesTheReferenceTable(String name) throws IOException {
    List<double[]> rows;
    try (InputStream in = getClass().getResourceAsStream("/reference/" + name + ".csv")) {
      rows =
          new String(in.readAllBytes(), StandardCharsets.UTF_8)
              .lines()
              .skip(1)
              .map(line -> Stream.of(line.split(",")).mapToDouble(Double::parseDouble).toArray())
              .toList();
    }
    assertThat(rows).hasSize(9);
    Material law = Materials.load(name);
    double modulus = law.moduli().shear();
    for (double[] row : rows) {
      Result result = law.evaluate(Deformation.of(Arrays.copyOf(row, 9)));
      int start = 9;
      for (double[] actual :
          List.of(
              new double[] {result.energy()},
              result.secondPiolaStress(),
              result.materialTangent(),
              result.cauchyStress(),
              result.jaumannTangent(new double[36]))) {
        double[] expected = Arrays.copyOfRange(row, start, start + actual.length);
        double scale = Math.max(modulus, Vectors.maxAbs(expected));
        assertThat(actual).containsExactly(expected, within(1e-11 * scale));
        start += actual.length;
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          mooney-rivlin                                  | 6.58    | 20.002
          carroll                                        | 0.3417  | 1000
          neo-hooke:c10=0.5,d1=0.01                      | 1       | 200
          YEOH: C10 = 2, c20=-1, d1=1e-1, d2=5           | 4       | 20
          ogden:mu1=3,alpha1=1.3,mu2=-1,alpha2=-4,d1=0.5 | 2       | 4
          """)
  void hasTheModuliOfItsConstants(String name, double shear, double bulk) {
    Moduli moduli = Materials.load(name).moduli();
    assertThat(moduli.shear()).isCloseTo(shear, within(1e-4));
    assertThat(moduli.bulk()).isCloseTo(bulk, within(1e-9));
  }

  /**
   * Two routes to one law: eigenvectors, and invariants. The gaps straddle the switch to a limit.
   */
  @ParameterizedTest
  @ValueSource(doubles = {0, 1e-12, 1e-8, 4e-6, 7e-6, 1e-3, 0.3})
  void ogdenWithExponentsOfTwoIsMooneyRivlin(double gap) {
    Material ogden = Materials.load("ogden:mu1=1.84,alpha1=2,mu2=4.74,alpha2=-2,d1=0.1");
    Material mooney = Materials.load("mooney-rivlin:d1=0.1");
    Random random = new Random(1);
    for (double third : new double[] {1.1, 0.7}) {
      double[] stretch = Deformation.ofStretches(1.1, 1.1 + gap, third).toArray();
      Deformation f = Deformation.of(Tensors.multiply(stretch, RandomStates.rotation(random)));
      Result expected = mooney.evaluate(f);
      Result actual = ogden.evaluate(f);
      assertThat(actual.energy()).isCloseTo(expected.energy(), within(1e-12));
      assertThat(actual.secondPiolaStress())
          .containsExactly(expected.secondPiolaStress(), within(1e-12));
      assertThat(actual.materialTangent())
          .containsExactly(expected.materialTangent(), within(1e-8));
    }
  }

  @Test
  void theTwoPartsAreTheLawsOwnTerms() {
    Parts parts = Materials.load("neo-hooke:c10=0.5,d1=0.1").parts().orElseThrow();
    Deformation f = Fixtures.randomState(new Random(2));
    assertThat(parts.isochoric().evaluate(f).materialTangent())
        .containsExactly(
            Laws.of("shape", c -> c.isochoricI1().times(0.5)).evaluate(f).materialTangent(),
            within(1e-12));
    assertThat(parts.volumetric().evaluate(f).cauchyStress()[1])
        .isCloseTo(20 * (f.determinant() - 1), within(1e-12));
    assertThat(parts.volumetric().evaluate(f).spatialTangent(new double[36])[1])
        .isCloseTo(20 * (2 * f.determinant() - 1), within(1e-12));
    assertThat(MaterialChecker.consistency(parts.isochoric())).allMatch(Finding::passed);
    assertThat(Materials.load("gent").parts()).isEmpty();
  }

  @Test
  void theFurtherLawsReduceToKnownOnes() {
    Map<String, Material> known =
        Map.of(
            "polynomial:c10=1,c20=2,c30=3,d1=4,d2=5,d3=6",
                Materials.load("yeoh:c10=1,c20=2,c30=3,d1=4,d2=5,d3=6"),
            "polynomial:c21=2,c06=3,d1=1",
                Laws.of(
                    "by hand",
                    c -> {
                      Jet y = c.isochoricI2().minus(3);
                      return c.isochoricI1()
                          .minus(3)
                          .squared()
                          .times(y)
                          .times(2)
                          .plusScaled(3, y.squared().times(y).squared())
                          .plus(c.j().minus(1).squared());
                    }),
            "hyperfoam:mu1=3,alpha1=-2,nu1=0.25",
                Laws.of(
                    "Blatz-Ko",
                    c -> c.i2().dividedBy(c.i3()).plusScaled(2, c.j()).minus(5).times(1.5)),
            "hyperfoam:mu1=2,alpha1=2",
                Laws.of("no contraction", c -> c.i1().minus(3).minus(c.i3().log())),
            "hyperfoam:mu1=2,alpha1=2,nu1=1e-13", Materials.load("hyperfoam:mu1=2,alpha1=2"),
            "arruda-boyce:mu=2,lambda_m=1e8,d=0.5",
                Laws.of(
                    "Gaussian chains",
                    c -> c.isochoricI1().minus(4).plus(c.i3()).minus(c.i3().log())));
    Deformation f = Deformation.of(1.4, 0.3, 0, 0.1, 0.7, 0, 0, 0.2, 0.9);
    known.forEach(
        (name, law) -> {
          Result actual = Materials.load(name).evaluate(f);
          assertThat(actual.energy()).as(name).isCloseTo(law.evaluate(f).energy(), within(1e-10));
          assertThat(actual.materialTangent())
              .as(name)
              .containsExactly(law.evaluate(f).materialTangent(), within(1e-8));
        });
  }

  /** The Cauchy stresses of one brick in CalculiX 2.20, with the same constants on its cards. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          arruda-boyce:mu=0.55,lambda_m=1.3,d=0.5 | 1.668888E+00 | -1.329198E+00 | -2.100135E+00
          polynomial:c10=.25,c01=.05,c20=.01,c11=.02,c02=.03,d1=.4,d2=.05 | 3.985018E-01 | -1.139700E+00 | -1.902512E+00
          hyperfoam:mu1=.8,alpha1=4.5,nu1=.2,mu2=.2,alpha2=-3,nu2=.05 | 3.011922E+00 | -3.173540E-01 | -1.034947E+00
          """)
  void theFurtherLawsAgreeWithCalculix(String name, double first, double second, double third) {
    double[] stress =
        Materials.load(name).evaluate(Deformation.ofStretches(1.6, 0.9, 0.6)).cauchyStress();
    assertThat(Arrays.copyOf(stress, 3))
        .containsExactly(
            new double[] {first, second, third}, within(2e-6 * Vectors.maxAbs(stress)));
  }

  @Test
  void yeohHasItsEnergy() {
    Material yeoh = Materials.load("yeoh:c10=1,c20=2,c30=3,d1=4,d2=5,d3=6");
    assertThat(yeoh.evaluate(new Deformation().set(0, 1, 2)).energy())
        .isCloseTo(4 + 2 * 16 + 3 * 64, within(1e-10));
    assertThat(yeoh.evaluate(Deformation.ofStretches(2, 2, 2)).energy())
        .isCloseTo(49 / 4.0 + 2401 / 5.0 + 117649 / 6.0, within(1e-9));
  }

  @Test
  void anEnergyAloneMakesAConsistentMaterial() {
    Material fung =
        Laws.of("fung", c -> c.isochoricI1().minus(3).exp().plus(c.j().log().squared()));
    assertThat(MaterialChecker.consistency(fung)).allMatch(Finding::passed);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          neo-hooke:d1=0.5              | c10 is missing
          neo-hooke:c10=0.5,d1=0        | d1 is 0, but it must be positive
          neo-hooke:c10=0,5,d1=1        | is not a name=number pair
          neo-hooke:c10=NaN,d1=1        | is not a name=number pair
          neo-hooke:c10=1e999,d1=1      | is not a name=number pair
          neo-hooke:c10=1,c10=2,d1=1    | c10 is given twice
          gent:c10=1                    | no constant c10; there are theta1, theta3, jm
          ogden:mu1=1,alpha1=0,d1=1     | alpha1 must not be 0
          ogden:mu1=1,alpha1=2,mu2=1    | alpha2 is missing
          hyperfoam:mu1=1,alpha1=2,nu1=0.5 | nu1 is 0.5, but it must lie between
          hooke                         | none of the laws mooney-rivlin
          """)
  void refusesBadConstants(String name, String cause) {
    assertThatThrownBy(() -> Materials.load(name))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith(name)
        .hasMessageContaining(cause);
  }

  @Test
  void theLawsWithFibresHaveConsistentParts() {
    for (String law :
        List.of(
            "holzapfel-ogden:a=1,b=2,af=9,bf=3,afs=4,bfs=1,d=0.5",
            "gasser-ogden-holzapfel:c10=1,k1=9,k2=1,kappa=0.1,angle=30,d=0.5")) {
      Parts parts = Materials.load(law).parts().orElseThrow();
      assertThat(MaterialChecker.consistency(parts.isochoric())).allMatch(Finding::passed);
      assertThat(MaterialChecker.consistency(parts.volumetric())).allMatch(Finding::passed);
    }
  }
}
