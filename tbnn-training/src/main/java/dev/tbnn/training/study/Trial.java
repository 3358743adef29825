package dev.tbnn.training.study;

import dev.tbnn.api.Material;
import dev.tbnn.api.io.Numbers;
import dev.tbnn.model.Variant;
import dev.tbnn.model.definition.Definition;
import dev.tbnn.model.definition.LearnedMaterial;
import dev.tbnn.model.definition.Provenance;
import dev.tbnn.training.Loss;
import dev.tbnn.training.Progress;
import dev.tbnn.training.internal.Methods;
import dev.tbnn.training.internal.Recipe;

/** One training of a study. */
public final class Trial {
  private final Case data;
  private final Recipe recipe;

  Trial(Case data, Recipe recipe) {
    this.data = data;
    this.recipe = recipe;
  }

  public Case data() {
    return data;
  }

  public Variant variant() {
    return recipe.variant;
  }

  public Loss loss() {
    return recipe.loss;
  }

  /** Its number among the repeats, which is also its seed. */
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

  Material train() {
    Definition definition =
        Methods.of(recipe).fitTensors(recipe, data.training(repeat()), Progress.NONE).definition();
    return new LearnedMaterial(definition, Provenance.NONE);
  }
}
