package dev.tbnn.training.internal;

import dev.tbnn.api.BadInputException;
import dev.tbnn.api.Material;
import dev.tbnn.api.Result;
import dev.tbnn.api.math.Vectors;
import dev.tbnn.model.definition.DeepDefinition;
import dev.tbnn.model.definition.Definition;
import dev.tbnn.model.definition.Form;
import dev.tbnn.model.definition.Layout;
import dev.tbnn.model.definition.LearnedMaterial;
import dev.tbnn.model.definition.Provenance;
import dev.tbnn.model.definition.Scaling;
import dev.tbnn.training.Curve;
import dev.tbnn.training.DataPoint;
import dev.tbnn.training.Loss;
import dev.tbnn.training.Progress;
import dev.tbnn.training.Score;
import dev.tbnn.training.coefficients.TensorBasis;
import dev.tbnn.training.internal.dl4j.CoefficientNetwork;
import dev.tbnn.training.internal.dl4j.Dl4jEngine;
import dev.tbnn.training.internal.dl4j.PotentialGraph;
import dev.tbnn.training.internal.fit.PrincipalData;
import dev.tbnn.training.internal.fit.Problem;
import dev.tbnn.training.internal.fit.Weighting;
import dev.tbnn.training.internal.optim.Adam;
import dev.tbnn.training.internal.optim.Descent;
import dev.tbnn.training.internal.optim.Fit;
import dev.tbnn.training.internal.optim.LevenbergMarquardt;
import dev.tbnn.training.internal.region.Regions;
import java.util.List;
import java.util.Optional;
import java.util.Random;

/** Trains the paper's variants, by an optimiser on the weights of a deep network. */
public final class DeepMethod implements Method {
  DeepMethod() {}

  @Override
  public String optimizer(Recipe recipe) {
    return recipe.optimizer.id();
  }

  @Override
  public Optional<String> unsupported(Recipe recipe) {
    return Optional.of("`withBulkModulus` and `withPoisson` are for split-pot.")
        .filter(message -> recipe.setsCompressibility());
  }

  @Override
  public Result fitCurves(Recipe recipe, List<Curve> curves, Progress progress) {
    throw new BadInputException(
        "Lab curves cannot determine "
            + recipe.variant.id()
            + ": it is a free function of three invariants, and they cover only a few lines in that"
            + " space. Use split-pot, or pass tensor data with `Trainer.train`.");
  }

  @Override
  public Result fitShuffled(
      Recipe recipe, List<DataPoint> shuffled, Random random, Progress progress) {
    int split = Method.trainingPoints(shuffled.size());
    PrincipalData principal = PrincipalData.of(shuffled);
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
                  start -> dl4jEngine(problem, start, recipe.learningRate),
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
        new DeepDefinition(
            recipe.variant,
            problem.layout(),
            fit.weights(),
            scaling,
            Regions.around(principal.strains()),
            recipe.published);
    Material material = new LearnedMaterial(definition, Provenance.NONE);
    return new Result(
        definition,
        fit.iterations(),
        Score.of(material, shuffled.subList(0, split)),
        Optional.of(Score.of(material, shuffled.subList(split, shuffled.size()))));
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

  /** A SameDiff graph for a potential, or else a MultiLayerNetwork. */
  public static Dl4jEngine dl4jEngine(Problem problem, double[] start, double rate) {
    return problem.form().isPotential()
        ? new PotentialGraph(problem, start, rate)
        : new CoefficientNetwork(problem, start, rate);
  }
}
