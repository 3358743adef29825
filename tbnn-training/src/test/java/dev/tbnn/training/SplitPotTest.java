package dev.tbnn.training;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.tbnn.api.Deformation;
import dev.tbnn.api.Material;
import dev.tbnn.api.Materials;
import dev.tbnn.model.Guarantee;
import dev.tbnn.model.Model;
import dev.tbnn.model.Variant;
import dev.tbnn.training.internal.classical.ClassicalFit;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SplitPotTest {
  private static final Trainer TRAINER = Trainer.of(Variant.SPLIT_POT);
  private static final String OGDEN =
      "ogden:mu1=0.9,alpha1=1.5,mu2=0.1,alpha2=-2.5,mu3=0.02,alpha3=5,d1=";

  /**
   * The limits are a fifth of the best row of pytorch-baseline.csv if clean, and that row if noisy.
   */
  @ParameterizedTest
  @CsvSource({
    "mooney-rivlin, train, 0.027, 0.01",
    "carroll, train, 0.0052, 0.01",
    "gent, train, 0.0128, 0.01",
    "mooney-rivlin, train-noisy, 0.204, 0.06",
    "carroll, train-noisy, 0.0378, 0.06",
    "gent, train-noisy, 0.0537, 0.06"
  })
  void keepsItsMedianErrorsOnThePapersSets(
      String law, String set, double rmse, double deviatoricRmse) {
    List<DataPoint> data = Shared.paperSet(law + "-" + set);
    List<DataPoint> test = Shared.testSet(law);
    List<Score> scores =
        LongStream.range(0, 3)
            .mapToObj(seed -> Score.of(TRAINER.withSeed(seed).train(data, Progress.NONE), test))
            .toList();
    assertThat(scores.stream().mapToDouble(Score::rmse).sorted().toArray()[1]).isLessThan(rmse);
    assertThat(scores.stream().mapToDouble(Score::deviatoricRmse).sorted().toArray()[1])
        .isLessThan(deviatoricRmse);
  }

  @Test
  void predictsBeyondNoisyDataOfALawThatNeedsBothSigns() {
    Material law = Materials.load("gent");
    List<DataPoint> test = new Sampler(500, 0.3, 0, 1).sample(law, Progress.NONE);
    for (int seed = 0; seed < 3; seed++) {
      Model model =
          TRAINER.train(
              new Sampler(100, 0.2, 0.02, seed).sample(law, Progress.NONE), Progress.NONE);
      assertThat(model.guarantee()).isEqualTo(Guarantee.NONE);
      assertThat(Score.of(model, test).rmse()).isLessThan(0.05);
    }
  }

  @Test
  void learnsACompressibleOgdenLaw() {
    Material law = Materials.load(OGDEN + "0.4");
    Model model =
        TRAINER.train(new Sampler(100, 0.2, 0, 0).sample(law, Progress.NONE), Progress.NONE);
    Score score = Score.of(model, new Sampler(1000, 0.3, 0, 1).sample(law, Progress.NONE));
    assertThat(score.rmse()).isLessThan(0.01);
    assertThat(score.deviatoricRmse()).isLessThan(0.01);
  }

  private static Curve test(Material law, Curve.Mode mode, double from, double to) {
    return new Curve(
            mode,
            IntStream.rangeClosed(0, 15)
                .mapToObj(i -> new Curve.Point(from + (to - from) * i / 15, 0))
                .toList())
        .predictedBy(law);
  }

  @Test
  void shearAndCompressionAndVolumeGiveTheOtherModes() {
    Material law = Materials.load(OGDEN + "0.02");
    Model model =
        TRAINER.trainOnCurves(
            List.of(
                test(law, Curve.Mode.UNIAXIAL, 0.3, 3),
                test(law, Curve.Mode.SIMPLE_SHEAR, -1, 2),
                test(law, Curve.Mode.VOLUMETRIC, 0.9, 1)),
            Progress.NONE);
    assertThat(
            Score.ofCurves(
                    model,
                    List.of(
                        test(law, Curve.Mode.EQUIBIAXIAL, 1, 1.8),
                        test(law, Curve.Mode.PLANAR, 1, 2.4)))
                .rmse())
        .isLessThan(0.02);
    assertThat(model.moduli().bulk()).isCloseTo(100, withinPercentage(2));
  }

  @Test
  void withoutVolumetricDataTheBulkModulusIsSet() {
    List<Curve> curves = List.of(test(Materials.load(OGDEN + "1e-4"), Curve.Mode.UNIAXIAL, 1, 2));
    Model model = TRAINER.trainOnCurves(curves, Progress.NONE);
    assertThat(model.moduli().bulk() / model.moduli().shear()).isCloseTo(5000, within(1e-6));
    assertThat(model.guarantee()).isEqualTo(Guarantee.ALL_STATES);
    assertThat(model.evaluate(Deformation.ofStretches(0.01, 0.01, 0.01)).energy())
        .isGreaterThan(2 * model.evaluate(Deformation.ofStretches(0.2, 0.2, 0.2)).energy());
    assertThat(TRAINER.withBulkModulus(80).trainOnCurves(curves, Progress.NONE).moduli().bulk())
        .isCloseTo(80, within(1e-9));
    Model soft = TRAINER.withPoisson(0.4).trainOnCurves(curves, Progress.NONE);
    assertThat(soft.moduli().poisson()).isCloseTo(0.4, within(1e-9));
    assertThat(Score.ofCurves(soft, curves).rmse()).isLessThan(0.03);
    assertThatThrownBy(() -> Trainer.of(Variant.RIVLIN_POT).trainOnCurves(curves, Progress.NONE))
        .hasMessageContaining("cannot determine rivlin-pot");
  }

  @ParameterizedTest
  @ValueSource(strings = {OGDEN + "1e-6", "yeoh:c10=0.5,c20=-0.01,c30=0.001,d1=1e-6"})
  void theClassicalFitsRecoverTheirOwnLaws(String name) {
    Material law = Materials.load(name);
    List<Curve> curves =
        List.of(
            test(law, Curve.Mode.UNIAXIAL, 1, 4),
            test(law, Curve.Mode.EQUIBIAXIAL, 1, 2.5),
            test(law, Curve.Mode.SIMPLE_SHEAR, -1, 2));
    List<DataPoint> points = new Sampler(30, 0.2, 0, 0).sample(law, Progress.NONE);
    Function<ClassicalFit, Material> own =
        fit -> (name.startsWith("yeoh") ? fit.yeoh() : fit.ogden()).orElseThrow();
    assertThat(Score.ofCurves(own.apply(ClassicalFit.ofCurves(curves, 2e6)), curves).rmse())
        .isLessThan(0.002);
    Score score = Score.of(own.apply(ClassicalFit.ofTensors(points, 1)), points);
    assertThat(Math.max(score.rmse(), score.deviatoricRmse())).isLessThan(0.002);
  }
}
