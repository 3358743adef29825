package dev.tbnn.training;

import static dev.tbnn.training.Curve.Mode.EQUIBIAXIAL;
import static dev.tbnn.training.Curve.Mode.PLANAR;
import static dev.tbnn.training.Curve.Mode.SIMPLE_SHEAR;
import static dev.tbnn.training.Curve.Mode.UNIAXIAL;
import static dev.tbnn.training.Curve.Mode.VOLUMETRIC;
import static dev.tbnn.training.SplitPotTest.OGDEN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.tbnn.api.Deformation;
import dev.tbnn.api.Material;
import dev.tbnn.api.Materials;
import dev.tbnn.api.Moduli;
import dev.tbnn.api.check.Finding;
import dev.tbnn.api.check.MaterialChecker;
import dev.tbnn.api.check.RandomStates;
import dev.tbnn.api.path.Load;
import dev.tbnn.api.path.LoadPath;
import dev.tbnn.api.path.PathPoint;
import dev.tbnn.model.Guarantee;
import dev.tbnn.model.Model;
import dev.tbnn.model.Variant;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** split-pot and the classical laws on curves. */
class CurveTrainingTest {
  private static final Trainer TRAINER = Trainer.of(Variant.SPLIT_POT);
  private static final Material RUBBER = Materials.load(OGDEN + "1e-4");
  private static final Material FOAM =
      Materials.load("hyperfoam:mu1=0.9,alpha1=7,nu1=0.15,mu2=0.02,alpha2=-3,nu2=0.15");

  private static Model train(Trainer trainer, Curve... curves) {
    return trainer.trainOnCurves(List.of(curves), Progress.NONE);
  }

  private static Score score(Material material, Curve... curves) {
    return Score.ofCurves(material, List.of(curves));
  }

  @Test
  void shearAndCompressionAndVolumeGiveTheOtherModes() {
    Material law = Materials.load(OGDEN + "0.02");
    Model model =
        train(
            TRAINER,
            Curves.of(law, UNIAXIAL, 0.3, 3),
            Curves.of(law, SIMPLE_SHEAR, -1, 2),
            Curves.of(law, VOLUMETRIC, 0.9, 1));
    assertThat(
            score(model, Curves.of(law, EQUIBIAXIAL, 1, 1.8), Curves.of(law, PLANAR, 1, 2.4))
                .rmse())
        .isLessThan(0.02);
    assertThat(model.moduli().bulk()).isCloseTo(100, withinPercentage(2));
    assertThat(model.parts()).isPresent();
  }

  @Test
  void withoutVolumetricDataTheBulkModulusIsSet() {
    Curve curve = Curves.of(RUBBER, UNIAXIAL, 1, 2);
    Model model = train(TRAINER, curve);
    assertThat(model.moduli().bulk() / model.moduli().shear()).isCloseTo(5000, within(1e-6));
    assertThat(model.guarantee()).isEqualTo(Guarantee.ALL_STATES);
    assertThat(model.evaluate(Deformation.ofStretches(0.01, 0.01, 0.01)).energy())
        .isGreaterThan(2 * model.evaluate(Deformation.ofStretches(0.2, 0.2, 0.2)).energy());
    assertThat(train(TRAINER.withBulkModulus(80), curve).moduli().bulk())
        .isCloseTo(80, within(1e-9));
    for (double poisson : new double[] {0, 0.4, 0.47}) {
      Model soft = train(TRAINER.withPoisson(poisson), curve);
      assertThat(soft.moduli().poisson()).isCloseTo(poisson, within(1e-9));
      assertThat(score(soft, curve).rmse()).isLessThan(0.03);
    }
    assertThatThrownBy(() -> train(Trainer.of(Variant.RIVLIN_POT), curve))
        .hasMessageContaining("cannot determine rivlin-pot");
  }

  @Test
  void aMaterialThatStiffensWhereItsDataEndGoesOnStiffening() {
    Material law = Materials.load("yeoh:c10=0.1,c20=0.002,c30=0.0005,d1=1e-4");
    Model model = train(TRAINER, Curves.of(law, UNIAXIAL, 1, 4));
    List<Curve.Point> points = Curves.of(model, UNIAXIAL, 3.8, 5.8).points();
    double slopeAtEnd = points.get(2).stress() - points.get(1).stress();
    for (int p = 3; p < points.size(); p++) {
      assertThat(points.get(p).stress() - points.get(p - 1).stress()).isGreaterThan(slopeAtEnd);
    }
  }

  @Test
  void aSteepToeAndAnEarlyKneeAreFittedByStableModels() {
    for (Curve curve :
        List.of(
            Curves.of(s -> Math.exp(5 * (s * s + 2 / s - 3)) * (s - 1 / s / s), UNIAXIAL, 1, 1.6),
            Curves.of(s -> Math.tanh(8 * (s - 1)) + 0.05 * (s - 1), UNIAXIAL, 1, 3))) {
      Model model = train(TRAINER, curve);
      assertThat(score(model, curve).rmse()).isLessThan(0.02);
      assertThat(model.guarantee()).isEqualTo(Guarantee.ALL_STATES);
    }
  }

  @Test
  void aFoamWithALongPlateauGivesUpTheGuaranteeOnlyIfTheModelCanFollowItsTests() {
    DoubleUnaryOperator pressure =
        s -> Math.tanh(20 * (1 - s)) + 0.3 * (1 - s) + 30 * Math.pow(1 - s, 10);
    Curve curve = Curves.of(s -> -pressure.applyAsDouble(s), UNIAXIAL, 1, 0.2);
    Model model = train(TRAINER.withPoisson(0), curve);
    assertThat(score(model, curve).rmse()).isLessThan(0.02);
    assertThat(model.guarantee()).isNotEqualTo(Guarantee.ALL_STATES);
    Curve volumetric = Curves.of(j -> 0.9 * pressure.applyAsDouble(j), VOLUMETRIC, 1, 0.2);
    assertThat(score(train(TRAINER, curve, volumetric), curve).rmse()).isFinite();
  }

  @Test
  void aFoamIsFittedFromALateralStretchOrPoissonsRatioOrAVolumetricCurve() {
    Curve curve = Curves.of(FOAM, UNIAXIAL, 0.3, 1.25);
    Curve whole = curve.withLateralStretchOf(FOAM);
    for (Model model :
        List.of(
            train(TRAINER, whole),
            train(TRAINER.withPoisson(0.15), curve),
            train(TRAINER, curve, Curves.of(FOAM, VOLUMETRIC, 0.3, 1)))) {
      assertThat(score(model, whole).rmse()).isLessThan(0.01);
      assertThat(score(model, whole).lateralError()).isLessThan(0.01);
      assertThat(model.guarantee()).isEqualTo(Guarantee.ALL_STATES);
      assertThat(Curves.covers(model, Load.UNIAXIAL, 0.3)).isTrue();
      assertThat(Curves.covers(model, Load.VOLUMETRIC, 1.5)).isFalse();
      assertThat(MaterialChecker.consistency(model)).allMatch(Finding::passed);
    }
  }

  @Test
  void aRubbersLateralStretchGivesItsBulkModulusUnlessItIsNoise() {
    Material law = Materials.load(OGDEN + "0.02");
    Model model = train(TRAINER, Curves.withLateral(law, UNIAXIAL, 1, 3));
    assertThat(model.moduli().bulk()).isCloseTo(100, withinPercentage(10));
    assertThat(model.parts()).isPresent();
    Random random = new Random(1);
    Curve noisy =
        new Curve(
            UNIAXIAL,
            Curves.withLateral(RUBBER, UNIAXIAL, 1, 3).points().stream()
                .map(p -> p.withLateralStretch(p.lateralStretch() + 0.003 * random.nextGaussian()))
                .toList());
    Moduli moduli = train(TRAINER, noisy).moduli();
    assertThat(moduli.bulk() / moduli.shear()).isCloseTo(5000, within(1e-6));
  }

  @Test
  void theRegionHoldsTheMeasuredModesAndThoseBetweenThem() {
    Curve tension = Curves.of(RUBBER, UNIAXIAL, 1, 7);
    Model one = train(TRAINER, tension);
    assertThat(new LoadPath(Load.UNIAXIAL, 1, 7, 300).run(one).points())
        .allMatch(PathPoint::inDomain);
    assertThat(Curves.covers(one, Load.UNIAXIAL, 7.3)).isFalse();
    assertThat(Curves.covers(one, Load.EQUIBIAXIAL, 1.25)).isFalse();
    assertThat(Curves.covers(one, Load.PLANAR, 1.7)).isFalse();
    assertThat(Curves.covers(one, Load.VOLUMETRIC, 0.95)).isFalse();
    assertThat(Curves.covers(one, Load.EQUIBIAXIAL, 1.03)).isTrue();
    Random random = new Random(1);
    for (int trial = 0; trial < 2000; trial++) {
      assertThat(
              one.evaluate(
                      RandomStates.near(
                          new Deformation(), Math.pow(10, -3 - trial / 200.0), random))
                  .inDomain())
          .isTrue();
    }
    Model two = train(TRAINER, tension, Curves.of(RUBBER, EQUIBIAXIAL, 1, 2));
    assertThat(Curves.covers(two, Load.PLANAR, 3)).isTrue();
    assertThat(Curves.covers(two, Load.PLANAR, 6)).isFalse();
    assertThat(Curves.covers(two, Load.EQUIBIAXIAL, 2.2)).isFalse();
  }

  @Test
  void theUnitChangesNothingAndTheWidthLimitsTheNeurons() {
    Deformation f = Deformation.ofStretches(1.3, 0.6, 1.1);
    for (Curve curve :
        List.of(
            Curves.of(RUBBER, UNIAXIAL, 0.5, 3), Curves.withLateral(FOAM, UNIAXIAL, 0.4, 1.2))) {
      Model model = train(TRAINER, curve);
      Model pascals = train(TRAINER, Curves.times(1e6, curve));
      assertThat(pascals.layers()).isEqualTo(model.layers());
      assertThat(pascals.evaluate(f).stress(0) / 1e6)
          .isCloseTo(model.evaluate(f).stress(0), withinPercentage(1e-6));
      assertThat(train(TRAINER.withSize(2, 1).withIterations(1).withSeed(3), curve).layers().get(1))
          .isLessThanOrEqualTo(2);
    }
  }

  @Test
  void eachTestIsLeftOutAndTheMissingOneIsNamed() {
    List<Curve> curves =
        List.of(Curves.of(RUBBER, UNIAXIAL, 0.5, 3), Curves.of(RUBBER, PLANAR, 1, 3));
    List<LeftOut> tests = LeftOut.of(TRAINER, curves, RUBBER.moduli());
    assertThat(tests)
        .extracting(LeftOut::test)
        .containsExactly("uniaxial tension", "uniaxial compression", "planar tension");
    assertThat(tests.get(2).rmse()).containsOnlyKeys("split-pot", "Ogden", "Yeoh");
    assertThat(tests.get(2).rmse().get("split-pot"))
        .isCloseTo(score(train(TRAINER, curves.get(0)), curves.get(1)).rmse(), within(1e-3));
    Function<List<Curve>, Optional<String>> next =
        given -> NextTest.after(given, RUBBER.moduli()).map(NextTest::name);
    Curve tension = Curves.of(RUBBER, UNIAXIAL, 1, 3);
    Curve equibiaxial = Curves.of(RUBBER, EQUIBIAXIAL, 1, 2.2);
    assertThat(next.apply(List.of(tension))).contains("equibiaxial tension");
    assertThat(next.apply(List.of(equibiaxial))).contains("uniaxial tension");
    assertThat(next.apply(List.of(tension, equibiaxial))).contains("planar tension");
    assertThat(next.apply(List.of(tension, equibiaxial, curves.get(1)))).isEmpty();
    assertThat(
            NextTest.after(List.of(Curves.of(FOAM, UNIAXIAL, 0.3, 1.25)), FOAM.moduli())
                .map(NextTest::name))
        .contains("volumetric");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Ogden | " + OGDEN + "1e-6",
        "Yeoh | yeoh:c10=0.5,c20=-0.01,c30=0.001,d1=1e-6",
        "Ogden-Hill | hyperfoam:mu1=1,alpha1=4,nu1=0.2,mu2=0.1,alpha2=-2,nu2=0.2"
      })
  void theClassicalFitsRecoverTheirOwnLaws(String kind, String name) {
    Material law = Materials.load(name);
    List<Curve> curves =
        List.of(
            Curves.of(law, UNIAXIAL, 1, 4),
            Curves.of(law, EQUIBIAXIAL, 1, 2.5),
            Curves.of(law, SIMPLE_SHEAR, -1, 2),
            Curves.of(law, VOLUMETRIC, 0.6, 1));
    List<DataPoint> points = new Sampler(30, 0.2, 0, 0).sample(law, Progress.NONE);
    Function<List<ClassicalFit>, Material> own =
        fits ->
            fits.stream()
                .filter(fit -> fit.law().equals(kind) && fit.stable())
                .findFirst()
                .orElseThrow()
                .material();
    assertThat(
            Score.ofCurves(own.apply(ClassicalFit.ofCurves(curves, law.moduli())), curves).rmse())
        .isLessThan(0.002);
    Score score = Score.of(own.apply(ClassicalFit.ofTensors(points, law.moduli())), points);
    assertThat(Math.max(score.rmse(), score.deviatoricRmse())).isLessThan(0.002);
  }
}
