package dev.tbnn.training.internal.study;

import dev.tbnn.api.internal.Numbers;
import dev.tbnn.model.internal.Definition;
import dev.tbnn.model.internal.LearnedMaterial;
import dev.tbnn.model.internal.Provenance;
import dev.tbnn.training.Progress;
import dev.tbnn.training.internal.Recipe;

/**
 * One training of a study.
 *
 * @param data the data set
 * @param recipe the variant, the loss and the rest. Its seed numbers the repeat.
 */
public record Trial(Case data, Recipe recipe) {
  public int repeat() {
    return (int) recipe.seed;
  }

  /** What the repeats of one box in the box plot share. */
  public String group() {
    return data.title() + " " + recipe.variant.id() + " " + recipe.loss.id();
  }

  /** The name of its file. */
  String id() {
    return (data.name()
            + "_"
            + Numbers.brief(data.noise())
            + "_"
            + recipe.variant.id()
            + "_"
            + recipe.loss.id()
            + "_"
            + repeat())
        .replaceAll("[^\\w.-]", "_");
  }

  /** All else that decides its result. */
  String settings() {
    return (recipe.published ? "paper" : "own")
        + " protocol, "
        + recipe.optimizer.id()
        + ", "
        + recipe.iterations.orElse(recipe.optimizer.defaultIterations())
        + " iterations, data "
        + data.digest();
  }

  Outcome run() {
    Definition definition =
        recipe.method().fitTensors(recipe, data.training(repeat()), Progress.NONE).definition();
    return Outcome.measure(this, new LearnedMaterial(definition, Provenance.NONE));
  }
}
