package dev.tbnn.training.internal;

import dev.tbnn.model.definition.Definition;
import dev.tbnn.training.Curve;
import dev.tbnn.training.DataPoint;
import dev.tbnn.training.Progress;
import dev.tbnn.training.Score;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;

/**
 * How a kind of model is fitted. Past {@code Methods.of}, training does not ask which variant it
 * holds.
 */
public interface Method {
  /**
   * A fitted model.
   *
   * @param definition the network
   * @param iterations the optimiser's steps, or the regressions solved
   * @param training the score on the points that were fitted
   * @param validation the score on points that were held out, if any were
   * @param notes for the model to record
   */
  record Result(
      Definition definition,
      int iterations,
      Score training,
      Optional<Score> validation,
      Map<String, String> notes) {
    /** With no notes. */
    public Result(
        Definition definition, int iterations, Score training, Optional<Score> validation) {
      this(definition, iterations, training, validation, Map.of());
    }
  }

  /** What a model records as its optimiser. */
  String optimizer(Recipe recipe);

  /** Why the settings are not supported, if they are not. */
  Optional<String> unsupported(Recipe recipe);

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
