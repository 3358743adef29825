package dev.tbnn.training;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.tbnn.api.Deformation;
import dev.tbnn.api.Material;
import dev.tbnn.api.Materials;
import dev.tbnn.api.math.Vectors;
import dev.tbnn.api.path.Load;
import dev.tbnn.api.path.LoadPath;
import dev.tbnn.model.Guarantee;
import dev.tbnn.model.Model;
import dev.tbnn.model.Variant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** split-pot on tensor data. */
class SplitPotTest {
  static final String OGDEN = "ogden:mu1=0.9,alpha1=1.5,mu2=0.1,alpha2=-2.5,mu3=0.02,alpha3=5,d1=";
  private static final Trainer TRAINER = Trainer.of(Variant.SPLIT_POT);

  private static List<DataPoint> sample(Material law) {
    return new Sampler(100, 0.2, 0, 0).sample(law, Progress.NONE);
  }

  /**
   * Each limit is a fifth above what a nonlinear fit of eight neurons reaches, or 1e-4 if that is
   * more.
   */
  @ParameterizedTest
  @CsvSource({
    "mooney-rivlin, train, 1e-4, 1e-4",
    "carroll, train, 1e-4, 1e-4",
    "gent, train, 0.00672, 0.00252",
    "mooney-rivlin, train-noisy, 0.00972, 0.00132",
    "carroll, train-noisy, 0.00348, 0.0084",
    "gent, train-noisy, 0.0384, 0.0216"
  })
  void keepsItsErrorsOnThePapersSets(String law, String set, double rmse, double deviatoricRmse) {
    Score score =
        Score.of(
            TRAINER.train(Shared.paperSet(law + "-" + set), Progress.NONE), Shared.testSet(law));
    assertThat(score.rmse()).isLessThan(rmse);
    assertThat(score.deviatoricRmse()).isLessThan(deviatoricRmse);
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

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        OGDEN + "0.4 | 0.00288 | 0.00348 | CONSTANT_VOLUME",
        "hyperfoam:mu1=1,alpha1=-2,nu1=0.25 | 1e-4 | 1e-4 | ALL_STATES",
        "hyperfoam:mu1=0.8,alpha1=4.5,nu1=0.2,mu2=0.2,alpha2=-3,nu2=0.05 | 0.015 | 0.015 |"
            + " ALL_STATES",
        "hyperfoam:mu1=1,alpha1=10,mu2=0.05,alpha2=-5 | 0.015 | 0.015 | ALL_STATES"
      })
  void predictsOgdenBlatzKoAndFoamsFromCleanData(
      String name, double rmse, double deviatoricRmse, Guarantee guarantee) {
    Material law = Materials.load(name);
    Model model = TRAINER.train(sample(law), Progress.NONE);
    Score score = Score.of(model, new Sampler(1000, 0.3, 0, 1).sample(law, Progress.NONE));
    assertThat(score.rmse()).isLessThan(rmse);
    assertThat(score.deviatoricRmse()).isLessThan(deviatoricRmse);
    assertThat(model.guarantee()).isEqualTo(guarantee);
    assertThat(model.training()).doesNotContainKey("paths");
    assertThat(sample(law)).allMatch(point -> model.evaluate(point.deformation()).inDomain());
  }

  @Test
  void dataAtConstantVolumeGetTheDefaultBulkModulus() {
    Material law = Materials.load(OGDEN + "1");
    List<DataPoint> data =
        sample(law).stream()
            .map(
                point ->
                    Deformation.of(
                        Vectors.times(
                            1 / Math.cbrt(point.deformation().determinant()),
                            point.deformation().toArray())))
            .map(f -> DataPoint.ofSecondPiola(f, law.evaluate(f).secondPiolaStress()))
            .toList();
    Model model = TRAINER.train(data, Progress.NONE);
    assertThat(model.scores().get("validation_deviatoric_rmse")).isLessThan(1e-3);
    assertThat(model.moduli().bulk() / model.moduli().shear()).isCloseTo(5000, within(1e-6));
    assertThat(model.training()).doesNotContainKey("paths");
  }

  @ParameterizedTest
  @ValueSource(strings = {"hyperfoam", OGDEN + "0.002"})
  void dataAlongOnePathAreFittedAsACurveIs(String name) {
    Material law = Materials.load(name);
    List<DataPoint> data =
        new LoadPath(Load.UNIAXIAL, 0.4, 1.4, 60)
            .run(law).points().stream()
                .map(point -> DataPoint.ofSecondPiola(point.deformation(), point.stress()))
                .toList();
    Model model = TRAINER.train(data, Progress.NONE);
    assertThat(model.training()).containsEntry("paths", "2");
    assertThat(model.guarantee()).isEqualTo(Guarantee.ALL_STATES);
    assertThat(Score.ofCurves(model, List.of(Curves.of(law, Curve.Mode.UNIAXIAL, 0.4, 1.4))).rmse())
        .isLessThan(0.015);
    assertThat(Curves.covers(model, Load.UNIAXIAL, 0.5)).isTrue();
    assertThat(Curves.covers(model, Load.VOLUMETRIC, 0.7)).isFalse();
  }

  @Test
  void neitherTheUnitNorTheSeedChangesTheModel() {
    List<DataPoint> data = sample(Materials.load("gent"));
    List<DataPoint> pascals =
        data.stream()
            .map(p -> new DataPoint(p.rightCauchyGreen(), Vectors.times(1e6, p.stress())))
            .toList();
    Deformation f = Deformation.ofStretches(1.3, 0.8, 1.05);
    double stress = TRAINER.train(data, Progress.NONE).evaluate(f).stress(0);
    assertThat(TRAINER.train(pascals, Progress.NONE).evaluate(f).stress(0) / 1e6)
        .isCloseTo(stress, withinPercentage(1e-7));
    assertThat(TRAINER.withSeed(5).train(data, Progress.NONE).evaluate(f).stress(0))
        .isCloseTo(stress, withinPercentage(0.01));
  }
}
