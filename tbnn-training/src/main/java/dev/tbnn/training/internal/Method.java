package dev.tbnn.training.internal;

import dev.tbnn.model.Variant;
import dev.tbnn.model.internal.Definition;
import dev.tbnn.training.Curve;
import dev.tbnn.training.DataPoint;
import dev.tbnn.training.Progress;
import dev.tbnn.training.Score;
import dev.tbnn.training.internal.split.ShallowMethod;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;

/**
 * How a kind of model is fitted. Past {@link #of}, training does not ask which variant it holds.
 */
public interface Method {
  /**
   * A fitted model.
   *
   * @param definition the network
   * @param iterations the optimiser's steps, or the regressions solved
   * @param training the score on the points that were fitted
   * @param validation the score on points that were held out, if any were
   */
  record Result(
      Definition definition, int iterations, Score training, Optional<Score> validation) {}

  static Method of(Variant variant) {
    return variant == Variant.SPLIT_POT ? new ShallowMethod() : new DeepMethod();
  }

  int defaultWidth();

  int defaultDepth();

  /** What a model records as its optimiser. */
  String optimizer(Recipe recipe);

  /** Why it cannot follow a recipe, if it cannot. */
  Optional<String> objection(Recipe recipe);

  /** Fits tensor data, and validates on a random fifth of them. */
  default Result fitTensors(Recipe recipe, List<DataPoint> data, Progress progress) {
    Random random = new Random(recipe.seed);
    List<DataPoint> shuffled = new ArrayList<>(data);
    Collections.shuffle(shuffled, random);
    return fitShuffled(recipe, shuffled, random, progress);
  }

  /** Validates on the points after the {@link #trainingPoints}. */
  Result fitShuffled(Recipe recipe, List<DataPoint> shuffled, Random random, Progress progress);

  Result fitCurves(Recipe recipe, List<Curve> curves, Progress progress);

  /** How many of so many points are not held out. */
  static int trainingPoints(int points) {
    return points - points / 5;
  }
}
