package dev.tbnn.training.internal.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.tbnn.api.Material;
import dev.tbnn.api.Materials;
import dev.tbnn.api.math.Vectors;
import dev.tbnn.model.Variant;
import dev.tbnn.model.definition.DeepDefinition;
import dev.tbnn.model.definition.Form;
import dev.tbnn.model.definition.Layout;
import dev.tbnn.model.definition.LearnedMaterial;
import dev.tbnn.model.definition.Provenance;
import dev.tbnn.model.definition.Region;
import dev.tbnn.training.Progress;
import dev.tbnn.training.Sampler;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ObjectiveTest {
  private static final PrincipalData DATA =
      PrincipalData.of(new Sampler(12, 0.2, 0, 1).sample(Materials.load("gent"), Progress.NONE));

  private static Problem problem(Variant variant) {
    Form form = Form.of(variant);
    return Problem.of(
        form,
        Layout.of(5, 3, form.outputs()),
        Problem.scaling(form, DATA),
        DATA,
        12,
        Weighting.balanced(DATA));
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "SPLIT_POT")
  void theResidualsAreThoseOfTheSavedMaterial(Variant variant) {
    Problem problem = problem(variant);
    double[] weights = problem.initialWeights(new Random(1));
    double[] residuals = new Objective(problem, problem.training()).residuals(weights);
    Material material =
        new LearnedMaterial(
            new DeepDefinition(
                variant, problem.layout(), weights, problem.scaling(), Region.UNKNOWN),
            Provenance.NONE);
    for (int p = 0; p < DATA.size(); p++) {
      double[] error =
          Vectors.plus(
              DATA.stresses().get(p), -1, material.evaluate(DATA.state(p)).secondPiolaStress());
      for (int r = 0; r < 3; r++) {
        assertThat(residuals[3 * p + r])
            .isCloseTo(
                -Vectors.dot(Weighting.balanced(DATA).rows(DATA.squares().get(p))[r], error),
                within(1e-11));
      }
    }
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "SPLIT_POT")
  void theDerivativesMatchDifferences(Variant variant) {
    Problem problem = problem(variant);
    Random random = new Random(2);
    double[] weights = problem.initialWeights(random);
    double[] direction = random.doubles(weights.length, -1, 1).toArray();
    Objective objective = new Objective(problem, problem.training());
    double[] slopes =
        Vectors.times(
            0.5e5,
            Vectors.plus(
                objective.residuals(Vectors.plus(weights, 1e-5, direction)),
                -1,
                objective.residuals(Vectors.plus(weights, -1e-5, direction))));
    double[] residuals = objective.residuals(weights);
    assertThat(Vectors.dot(objective.pullBack(residuals), direction))
        .isCloseTo(Vectors.dot(slopes, residuals), withinPercentage(1e-4));
    objective.residuals(weights);
    double[] jacobian = new double[objective.size() * weights.length];
    objective.jacobian(direction, jacobian);
    for (int r = 0; r < slopes.length; r++) {
      assertThat(Arrays.stream(jacobian, r * weights.length, (r + 1) * weights.length).sum())
          .isCloseTo(slopes[r], within(1e-7 * Vectors.maxAbs(slopes)));
    }
  }
}
