package dev.tbnn.training;

import dev.tbnn.api.BadInputException;
import dev.tbnn.api.Material;
import dev.tbnn.api.internal.Vectors;
import dev.tbnn.model.Model;
import dev.tbnn.model.Variant;
import dev.tbnn.model.internal.Definition;
import dev.tbnn.model.internal.LearnedMaterial;
import dev.tbnn.model.internal.Provenance;
import dev.tbnn.model.internal.form.Form;
import dev.tbnn.model.internal.net.Layout;
import dev.tbnn.model.internal.net.Scaling;
import dev.tbnn.training.internal.fit.PrincipalData;
import dev.tbnn.training.internal.fit.Problem;
import dev.tbnn.training.internal.fit.Regions;
import dev.tbnn.training.internal.fit.Weighting;
import dev.tbnn.training.internal.optim.Fit;
import dev.tbnn.training.internal.optim.LevenbergMarquardt;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;

/**
 * Fits a variant to tensor data. A trainer is immutable: each {@code with} method gives a new one.
 * On one machine, the same data and seed give the same model.
 */
public final class Trainer {
  /** The fewest points that can be split into training and validation data. */
  public static final int MIN_POINTS = 5;

  /** The most weights and biases that can be trained. */
  public static final int MAX_PARAMETERS = 40_000;

  /** The most iterations, unless told otherwise. */
  public static final int DEFAULT_ITERATIONS = 500;

  private final Variant variant;
  private int width = 30;
  private int depth = 3;
  private int iterations = DEFAULT_ITERATIONS;
  private long seed;
  private Optional<String> stressUnit = Optional.empty();
  private Map<String, Object> notes = Map.of();

  private Trainer(Variant variant) {
    this.variant = variant;
  }

  /** A trainer with the defaults: three hidden layers of 30 neurons, and seed 0. */
  public static Trainer of(Variant variant) {
    return new Trainer(variant);
  }

  /** Sets the neurons in each hidden layer, and the number of those layers. */
  public Trainer withSize(int width, int depth) {
    requireRange("--width", width, Layout.MAX_WIDTH);
    requireRange("--depth", depth, Layout.MAX_DEPTH);
    int parameters = Layout.of(width, depth, Form.of(variant).outputs()).count();
    if (parameters > MAX_PARAMETERS) {
      throw new BadInputException(
          "That network has "
              + parameters
              + " weights, and the limit is "
              + MAX_PARAMETERS
              + ". Pass a smaller --width or --depth.");
    }
    Trainer copy = copy();
    copy.width = width;
    copy.depth = depth;
    return copy;
  }

  /** Sets the most iterations. */
  public Trainer withIterations(int iterations) {
    requireRange("--iterations", iterations, 10_000_000);
    Trainer copy = copy();
    copy.iterations = iterations;
    return copy;
  }

  /** Sets the seed of the split and of the starting weights. */
  public Trainer withSeed(long seed) {
    Trainer copy = copy();
    copy.seed = seed;
    return copy;
  }

  /** Names the unit of the data's stresses, for the model to record. */
  public Trainer withStressUnit(String unit) {
    Trainer copy = copy();
    copy.stressUnit = Optional.of(unit);
    return copy;
  }

  /** Adds an entry to {@link Model#training}, such as the data's SHA-256. */
  public Trainer withNote(String key, String text) {
    Trainer copy = copy();
    copy.notes = new HashMap<>(notes);
    copy.notes.put(key, text);
    return copy;
  }

  /**
   * Trains on a random 80 % of the data, and keeps the iterate that does best on the rest.
   *
   * @throws BadInputException if the data cannot determine a material
   */
  public Model train(List<DataPoint> data, Progress progress) {
    if (data.size() < MIN_POINTS) {
      throw new BadInputException(
          "Training needs at least " + MIN_POINTS + " points, not " + data.size() + ".");
    }
    Random random = new Random(seed);
    List<DataPoint> shuffled = new ArrayList<>(data);
    Collections.shuffle(shuffled, random);
    int split = data.size() - data.size() / 5;
    PrincipalData principal = PrincipalData.of(shuffled);
    Form form = Form.of(variant);
    Layout layout = Layout.of(width, depth, form.outputs());
    Problem problem = Problem.of(form, layout, principal, split, Weighting.balanced(principal));
    Fit fit = LevenbergMarquardt.minimise(problem, iterations, random, progress);

    Scaling unit = problem.scaling();
    double[] outputScale = Vectors.times(principal.stressScale(), unit.outputScale());
    Scaling scaling = new Scaling(unit.inputOffset(), unit.inputMatrix(), outputScale);
    Definition definition =
        new Definition(variant, layout, fit.weights(), scaling, Regions.around(principal));
    Material material = new LearnedMaterial(definition, Provenance.NONE);
    Map<String, Double> scores = new HashMap<>();
    addScores("training", Score.of(material, shuffled.subList(0, split)), scores);
    addScores("validation", Score.of(material, shuffled.subList(split, data.size())), scores);
    Map<String, Object> training = new HashMap<>(notes);
    training.put("optimizer", "lm");
    training.put("seed", seed);
    training.put("iterations", (long) fit.iterations());
    training.put("points", (long) data.size());
    return new LearnedMaterial(definition, new Provenance(stressUnit, training, scores));
  }

  private static void addScores(String part, Score score, Map<String, Double> scores) {
    scores.put(part + "_rmse", score.rmse());
    scores.put(part + "_deviatoric_rmse", score.deviatoricRmse());
    scores.values().removeIf(value -> !Double.isFinite(value));
  }

  private static void requireRange(String name, int value, int most) {
    if (value < 1 || value > most) {
      throw new BadInputException(name + " is " + value + ", but must be 1 to " + most + ".");
    }
  }

  private Trainer copy() {
    Trainer copy = new Trainer(variant);
    copy.width = width;
    copy.depth = depth;
    copy.iterations = iterations;
    copy.seed = seed;
    copy.stressUnit = stressUnit;
    copy.notes = notes;
    return copy;
  }
}
