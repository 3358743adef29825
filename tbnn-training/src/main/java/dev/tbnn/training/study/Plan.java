package dev.tbnn.training.study;

import dev.tbnn.api.BadInputException;
import dev.tbnn.model.Variant;
import dev.tbnn.training.Loss;
import dev.tbnn.training.Optimizer;
import dev.tbnn.training.internal.Methods;
import dev.tbnn.training.internal.Recipe;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/**
 * What a study trains on each data set: each variant with each loss that it can have.
 *
 * @param protocol how
 * @param variants the variants
 * @param losses the calibrations
 * @param seeds the number of repeats
 * @param iterations the steps of each training; empty for the optimiser's default
 */
public record Plan(
    Protocol protocol,
    List<Variant> variants,
    List<Loss> losses,
    int seeds,
    OptionalInt iterations) {
  private static final int MAX_SEEDS = 1000;

  /**
   * Copies the lists, without repeats.
   *
   * @throws BadInputException if a number is out of range
   */
  public Plan {
    variants = variants.stream().distinct().toList();
    losses = losses.stream().distinct().toList();
    if (seeds < 1 || seeds > MAX_SEEDS || iterations.orElse(1) < 1) {
      throw new BadInputException(
          "`seeds` must be 1 to " + MAX_SEEDS + ", and `iterations` at least 1.");
    }
  }

  List<Recipe> recipes() {
    List<Recipe> recipes = new ArrayList<>();
    for (Variant variant : variants) {
      for (Loss loss : losses) {
        Recipe recipe = new Recipe(variant);
        recipe.loss = loss;
        recipe.published = protocol == Protocol.PAPER;
        recipe.optimizer = recipe.published ? Optimizer.ADAM : Optimizer.LM;
        recipe.iterations = iterations;
        if (Methods.of(recipe).unsupported(recipe).isEmpty()) {
          recipes.add(recipe);
        }
      }
    }
    if (recipes.isEmpty()) {
      throw new BadInputException(
          "split-pot is not in the paper's protocol, and is fitted to the stress only.");
    }
    return recipes;
  }
}
