package dev.tbnn.training.internal;

import dev.tbnn.api.Material;
import dev.tbnn.api.internal.Vectors;
import dev.tbnn.model.Variant;
import dev.tbnn.model.internal.Definition;
import dev.tbnn.model.internal.LearnedMaterial;
import dev.tbnn.model.internal.Provenance;
import dev.tbnn.model.internal.form.Form;
import dev.tbnn.model.internal.net.Layout;
import dev.tbnn.model.internal.net.Scaling;
import dev.tbnn.training.DataPoint;
import dev.tbnn.training.Loss;
import dev.tbnn.training.Progress;
import dev.tbnn.training.Score;
import dev.tbnn.training.coefficients.TensorBasis;
import dev.tbnn.training.internal.dl4j.Dl4jEngine;
import dev.tbnn.training.internal.fit.PrincipalData;
import dev.tbnn.training.internal.fit.Problem;
import dev.tbnn.training.internal.fit.Regions;
import dev.tbnn.training.internal.fit.Weighting;
import dev.tbnn.training.internal.optim.Adam;
import dev.tbnn.training.internal.optim.Descent;
import dev.tbnn.training.internal.optim.Fit;
import dev.tbnn.training.internal.optim.LevenbergMarquardt;
import dev.tbnn.training.internal.split.SplitTraining;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/**
 * A network fitted to tensor data.
 *
 * @param definition the network
 * @param iterations the optimiser's steps
 * @param training the score on the points that were fitted
 * @param validation the score on the random 20 % that were held out
 */
public record TensorTraining(
    Definition definition, int iterations, Score training, Score validation) {
  public static TensorTraining run(Recipe recipe, List<DataPoint> data, Progress progress) {
    Random random = new Random(recipe.seed);
    List<DataPoint> shuffled = new ArrayList<>(data);
    Collections.shuffle(shuffled, random);
    int split = data.size() - data.size() / 5;
    PrincipalData principal = PrincipalData.of(shuffled);
    if (recipe.variant == Variant.SPLIT_POT) {
      return SplitTraining.run(recipe, shuffled, principal, progress);
    }
    Problem problem = problem(recipe, principal, split);
    int steps = recipe.iterations.orElse(recipe.optimizer.defaultIterations());
    Fit fit =
        switch (recipe.optimizer) {
          case LM -> LevenbergMarquardt.minimise(problem, steps, random, progress);
          case ADAM ->
              Descent.run(
                  problem,
                  start -> new Adam(problem, start, recipe.learningRate),
                  steps,
                  random,
                  progress);
          case DL4J ->
              Descent.run(
                  problem,
                  start -> Dl4jEngine.of(problem, start, recipe.learningRate),
                  steps,
                  random,
                  progress);
        };
    Scaling unit = problem.scaling();
    Scaling scaling =
        new Scaling(
            unit.inputOffset(),
            unit.inputMatrix(),
            Vectors.times(principal.stressScale(), unit.outputScale()));
    Definition definition =
        new Definition(
            recipe.variant,
            problem.layout(),
            fit.weights(),
            scaling,
            Regions.around(principal.squares()),
            recipe.published);
    Material material = new LearnedMaterial(definition, Provenance.NONE);
    return new TensorTraining(
        definition,
        fit.iterations(),
        Score.of(material, shuffled.subList(0, split)),
        Score.of(material, shuffled.subList(split, data.size())));
  }

  /** What the recipe minimises, on the first {@code split} points. */
  public static Problem problem(Recipe recipe, PrincipalData data, int split) {
    Form form = recipe.published ? Form.published(recipe.variant) : Form.of(recipe.variant);
    Scaling scaling =
        recipe.published ? Scaling.identity(3, form.outputs()) : Problem.scaling(form, data);
    Weighting weighting = recipe.published ? Weighting.plain() : Weighting.balanced(data);
    if (recipe.loss != Loss.STRESS) {
      Weighting raw = Weighting.coefficients(TensorBasis.of(recipe.variant));
      Weighting coefficients = recipe.published ? raw : raw.normalised(data);
      weighting =
          recipe.loss == Loss.MIXED
              ? weighting.plus(coefficients.times(recipe.coefficientWeight))
              : coefficients;
    }
    return Problem.of(
        form,
        Layout.of(recipe.width, recipe.depth, form.outputs()),
        scaling,
        data,
        split,
        weighting);
  }
}
