package dev.tbnn.training;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.tbnn.api.Deformation;
import dev.tbnn.api.Materials;
import dev.tbnn.api.math.Vectors;
import dev.tbnn.model.Model;
import dev.tbnn.model.Variant;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class TrainerTest {
  private static final List<DataPoint> DATA =
      new Sampler(40, 0.2, 0, 1).sample(Materials.load("gent"), Progress.NONE);
  private static final Deformation STATE = Deformation.ofStretches(1.1, 0.95, 1.02);

  private static Trainer small(Variant variant) {
    return Trainer.of(variant).withSize(8, variant == Variant.SPLIT_POT ? 1 : 2).withIterations(40);
  }

  /** The limits are the rows of pytorch-baseline.csv. */
  @ParameterizedTest
  @CsvSource({"mooney-rivlin, 0.137, 0.0357", "gent, 0.0641, 0.0192", "carroll, 0.0351, 0.1"})
  void beatsThePapersProtocol(String law, double rmse, double deviatoricRmse) {
    Model model =
        Trainer.of(Variant.RIVLIN_POT).train(Shared.paperSet(law + "-train"), Progress.NONE);
    Score score = Score.of(model, Shared.testSet(law));
    assertThat(score.rmse()).isLessThan(rmse);
    assertThat(score.deviatoricRmse()).isLessThan(deviatoricRmse);
  }

  @Test
  void theUnitOfStressChangesNoScore() {
    List<DataPoint> pascals =
        DATA.stream()
            .map(p -> new DataPoint(p.rightCauchyGreen(), Vectors.times(1e6, p.stress())))
            .toList();
    Trainer trainer = Trainer.of(Variant.RIVLIN_POT).withIterations(60);
    assertThat(Score.of(trainer.train(pascals, Progress.NONE), pascals).rmse())
        .isCloseTo(
            Score.of(trainer.train(DATA, Progress.NONE), DATA).rmse(), withinPercentage(1e-6));
  }

  @Test
  void theSeedDecidesTheModel() {
    DoubleStream stresses =
        LongStream.of(1, 1, 2)
            .mapToDouble(
                seed ->
                    small(Variant.RIVLIN_POT)
                        .withSeed(seed)
                        .train(DATA, Progress.NONE)
                        .evaluate(STATE)
                        .stress(0));
    assertThat(stresses.distinct()).hasSize(2);
  }

  /** Loading refuses a weight of the wrong sign. */
  @ParameterizedTest
  @EnumSource(Variant.class)
  void everyVariantLearnsAndKeepsItsSigns(Variant variant, @TempDir Path folder) {
    Model model = small(variant).train(DATA, Progress.NONE);
    model.save(folder, false);
    assertThat(Model.load(folder).evaluate(STATE).stress(0))
        .isEqualTo(model.evaluate(STATE).stress(0));
    assertThat(model.scores().get("training_rmse"))
        .isLessThan(variant == Variant.STV_E_COEFF ? 1 : 0.3);
  }

  @Test
  void dataThatCannotDetermineAMaterialAreRefused() {
    Trainer trainer = small(Variant.RIVLIN_POT);
    assertThatThrownBy(() -> trainer.train(DATA.subList(0, 4), Progress.NONE))
        .hasMessageContaining("at least 5 points");
    List<DataPoint> zeros =
        DATA.stream().map(p -> new DataPoint(p.rightCauchyGreen(), new double[6])).toList();
    assertThatThrownBy(() -> trainer.train(zeros, Progress.NONE)).hasMessageContaining("all zero");
  }
}
