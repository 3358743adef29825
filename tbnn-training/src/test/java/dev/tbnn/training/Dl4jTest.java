package dev.tbnn.training;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.tbnn.api.Deformation;
import dev.tbnn.api.Materials;
import dev.tbnn.api.math.Vectors;
import dev.tbnn.model.Model;
import dev.tbnn.model.Variant;
import dev.tbnn.model.definition.Derivatives;
import dev.tbnn.model.definition.Feature;
import dev.tbnn.model.definition.Kinematics;
import dev.tbnn.model.definition.LearnedMaterial;
import dev.tbnn.model.definition.ShallowDefinition;
import dev.tbnn.training.internal.DeepMethod;
import dev.tbnn.training.internal.Recipe;
import dev.tbnn.training.internal.dl4j.Dl4jEngine;
import dev.tbnn.training.internal.fit.Objective;
import dev.tbnn.training.internal.fit.PrincipalData;
import dev.tbnn.training.internal.fit.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.deeplearning4j.nn.multilayer.MultiLayerNetwork;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.nd4j.linalg.factory.Nd4j;

class Dl4jTest {
  private static final List<DataPoint> DATA =
      new Sampler(20, 0.2, 0, 1).sample(Materials.load("gent"), Progress.NONE);
  private static final Deformation STATE = Deformation.of(1.1, 0.1, 0, 0, 0.95, 0, 0.05, 0, 1.02);

  @TempDir Path folder;

  static Stream<Variant> variants() {
    return Stream.of(Variant.values()).filter(variant -> !variant.id().equals("split-pot"));
  }

  @ParameterizedTest
  @MethodSource("variants")
  void givesOurLossAndGradientAndKeepsTheSigns(Variant variant) {
    Recipe recipe = new Recipe(variant);
    recipe.loss = variant.ordinal() % 2 == 0 ? Loss.STRESS : Loss.MIXED;
    Problem problem = DeepMethod.problem(recipe, PrincipalData.of(DATA), 16);
    double[] weights = problem.initialWeights(new Random(1));
    Objective ours = new Objective(problem, problem.training());
    double[] residuals = ours.residuals(weights);
    double[] gradient = ours.pullBack(Vectors.times(2.0 / residuals.length, residuals));
    Dl4jEngine theirs = DeepMethod.dl4jEngine(problem, weights, 0.1);
    theirs.select(problem.training());
    assertThat(theirs.loss())
        .isCloseTo(Vectors.squaredNorm(residuals) / residuals.length, withinPercentage(1e-7));
    assertThat(theirs.gradient())
        .containsExactly(gradient, within(1e-9 * Vectors.maxAbs(gradient)));
    theirs.step();
    double[] moved = theirs.weights();
    boolean[] bound = problem.nonNegative();
    assertThat(moved).isNotEqualTo(weights);
    assertThat(IntStream.range(0, moved.length).filter(i -> bound[i] && moved[i] < 0)).isEmpty();
  }

  /** Their Adam and ours differ only in where the ε stands. */
  @ParameterizedTest
  @EnumSource(names = {"CONVEX_POT", "CRISC_COEFF"})
  void trainsAsOurAdamDoes(Variant variant) {
    Trainer trainer = Trainer.of(variant).withSize(8, 2).withLearningRate(0.02).withIterations(100);
    double ours =
        trainer
            .withOptimizer(Optimizer.ADAM)
            .train(DATA, Progress.NONE)
            .scores()
            .get("training_rmse");
    assertThat(
            trainer
                .withOptimizer(Optimizer.DL4J)
                .train(DATA, Progress.NONE)
                .scores()
                .get("training_rmse"))
        .isCloseTo(ours, withinPercentage(2))
        .isLessThan(0.9);
  }

  @ParameterizedTest
  @EnumSource(Variant.class)
  void aModelComesBackWithItsStresses(Variant variant) throws IOException {
    Model model =
        Trainer.of(variant).withIterations(3).withStressUnit("MPa").train(DATA, Progress.NONE);
    Path file = Files.write(folder.resolve("model.zip"), Dl4j.toFile(model));
    Model loaded = Dl4j.load(file, variant);
    for (Model back :
        List.of(loaded, Dl4j.toModel(MultiLayerNetwork.load(file.toFile(), false), variant))) {
      assertThat(back.evaluate(STATE).secondPiolaStress())
          .containsExactly(model.evaluate(STATE).secondPiolaStress(), within(1e-11));
    }
    assertThat(loaded.stressUnit()).contains("MPa");
    assertThat(loaded.evaluate(Deformation.ofStretches(3, 1, 1)).inDomain()).isFalse();
  }

  @Test
  void splitPotsNetworkGivesItsEnergy() {
    Model model =
        Trainer.of(Variant.SPLIT_POT)
            .trainOnCurves(
                List.of(
                    Curves.of(
                        Materials.load("arruda-boyce:mu=1,lambda_m=2,d=1e-4"),
                        Curve.Mode.UNIAXIAL,
                        0.5,
                        4)),
                Progress.NONE);
    List<Feature> features =
        ((ShallowDefinition) LearnedMaterial.of(model).definition()).features();
    double[][] inputs = new double[2][features.size()];
    for (int i = 0; i < features.size(); i++) {
      double[] out = new double[Derivatives.SIZE];
      features.get(i).evaluate(new Kinematics().at(new double[] {1, -0.3, -0.7}), out);
      inputs[1][i] = out[Derivatives.VALUE];
    }
    double[] energies = Dl4j.toNetwork(model).output(Nd4j.createFromArray(inputs)).toDoubleVector();
    assertThat(model.layers().get(1)).isPositive();
    assertThat(energies[1] - energies[0])
        .isCloseTo(
            model
                .evaluate(Deformation.ofStretches(Math.E, Math.exp(-0.3), Math.exp(-0.7)))
                .energy(),
            within(1e-9));
  }

  @Test
  void theWrongVariantAndDamageAreRefused() throws IOException {
    Model model = Trainer.of(Variant.RIVLIN_POT).withIterations(1).train(DATA, Progress.NONE);
    assertThatThrownBy(() -> Dl4j.toModel(Dl4j.toNetwork(model), Variant.CONVEX_POT))
        .hasMessageContaining("2.weight has a negative entry");
    assertThatThrownBy(() -> Dl4j.toModel(Dl4j.toNetwork(model), Variant.STV_COEFF))
        .hasMessageContaining("to 3 outputs");
    Path cut = Files.write(folder.resolve("cut.zip"), Arrays.copyOf(Dl4j.toFile(model), 3000));
    assertThatThrownBy(() -> Dl4j.load(cut, Variant.RIVLIN_POT))
        .hasMessageContainingAll("cut.zip", "truncated");
  }
}
