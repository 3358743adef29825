package dev.tbnn.training.internal;

import dev.tbnn.model.Variant;
import dev.tbnn.training.Loss;
import dev.tbnn.training.Optimizer;
import java.util.OptionalInt;

/** The settings of one training. Whoever shares a recipe changes only copies of it. */
public final class Recipe {
  public final Variant variant;
  public int width = 30;
  public int depth = 3;
  public Optimizer optimizer = Optimizer.LM;
  public Loss loss = Loss.STRESS;
  public double coefficientWeight = 1;
  public double learningRate = 0.001;
  public OptionalInt iterations = OptionalInt.empty();
  public long seed;

  /** The paper's forms, raw inputs and plain loss, instead of ours. */
  public boolean published;

  public Recipe(Variant variant) {
    this.variant = variant;
  }

  public Recipe copy() {
    Recipe copy = new Recipe(variant);
    copy.width = width;
    copy.depth = depth;
    copy.optimizer = optimizer;
    copy.loss = loss;
    copy.coefficientWeight = coefficientWeight;
    copy.learningRate = learningRate;
    copy.iterations = iterations;
    copy.seed = seed;
    copy.published = published;
    return copy;
  }
}
