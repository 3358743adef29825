package dev.tbnn.training;

import dev.tbnn.api.BadInputException;
import dev.tbnn.api.Symmetry;
import dev.tbnn.api.io.Numbers;
import dev.tbnn.model.Model;
import dev.tbnn.model.Variant;
import dev.tbnn.model.definition.Form;
import dev.tbnn.model.definition.Layout;
import dev.tbnn.model.definition.LearnedMaterial;
import dev.tbnn.model.definition.Provenance;
import dev.tbnn.training.internal.Method;
import dev.tbnn.training.internal.Methods;
import dev.tbnn.training.internal.Recipe;
import dev.tbnn.training.internal.fit.PrincipalData;
import dev.tbnn.training.internal.region.Coverage;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * Fits a variant to data. A trainer is immutable: each {@code with} method gives a new one. On one
 * machine, the same data and seed give the same model.
 */
public final class Trainer {
  /** The fewest points that can be split into training and validation data. */
  public static final int MIN_POINTS = 5;

  /** The most weights and biases that can be trained. */
  public static final int MAX_PARAMETERS = 40_000;

  private final Recipe recipe;
  private final Optional<String> stressUnit;
  private final Map<String, Object> notes;

  private Trainer(Recipe recipe, Optional<String> stressUnit, Map<String, Object> notes) {
    this.recipe = recipe;
    this.stressUnit = stressUnit;
    this.notes = notes;
  }

  /** A trainer with the variant's default size, Levenberg-Marquardt, the stress loss and seed 0. */
  public static Trainer of(Variant variant) {
    return new Trainer(new Recipe(variant), Optional.empty(), Map.of());
  }

  /**
   * Sets the neurons in each hidden layer, and the number of those layers. split-pot has one layer,
   * and keeps at most so many neurons.
   */
  public Trainer withSize(int width, int depth) {
    requireRange("`width`", width, 1, Layout.MAX_WIDTH);
    requireRange("`depth`", depth, 1, Layout.MAX_DEPTH);
    int parameters = Layout.of(width, depth, Form.of(recipe.variant).outputs()).count();
    if (parameters > MAX_PARAMETERS) {
      throw new BadInputException(
          "That network has "
              + parameters
              + " weights, and the limit is "
              + MAX_PARAMETERS
              + ". Pass a smaller `width` or `depth`.");
    }
    return with(copy -> copy.width = width).with(copy -> copy.depth = depth);
  }

  /** The neurons in each hidden layer. */
  public int width() {
    return recipe.width;
  }

  /** The number of hidden layers. */
  public int depth() {
    return recipe.depth;
  }

  /** Sets the optimiser. */
  public Trainer withOptimizer(Optimizer optimizer) {
    return with(copy -> copy.optimizer = optimizer);
  }

  /** Sets Adam's learning rate. The default is the paper's, 0.001. */
  public Trainer withLearningRate(double rate) {
    requireRange("`withLearningRate`", rate, 1e-9, 1);
    return with(copy -> copy.learningRate = rate);
  }

  /** Sets what the network is calibrated to. */
  public Trainer withLoss(Loss loss) {
    return with(copy -> copy.loss = loss);
  }

  /**
   * Sets the weight of the coefficients in {@link Loss#MIXED}. At 1, the default, both parts have
   * one size.
   */
  public Trainer withCoefficientWeight(double weight) {
    requireRange("`withCoefficientWeight`", weight, 0, 1e6);
    return with(copy -> copy.coefficientWeight = weight);
  }

  /** Sets the most steps. The default is {@link Optimizer#defaultIterations}. */
  public Trainer withIterations(int iterations) {
    requireRange("`withIterations`", iterations, 1, 10_000_000);
    return with(copy -> copy.iterations = OptionalInt.of(iterations));
  }

  /** Sets the seed of the split and of the starting weights. */
  public Trainer withSeed(long seed) {
    return with(copy -> copy.seed = seed);
  }

  /**
   * Sets the material's symmetry, for split-pot. Tensor data are in the material's axes, and each
   * curve has its {@link Curve#axes}.
   */
  public Trainer withSymmetry(Symmetry symmetry) {
    return with(copy -> copy.symmetry = symmetry);
  }

  /** Sets K, for split-pot on data that hold no change of volume. The default is 5,000 μ. */
  public Trainer withBulkModulus(double modulus) {
    requireRange("`withBulkModulus`", modulus, 1e-30, 1e30);
    return with(copy -> copy.bulkModulus = OptionalDouble.of(modulus));
  }

  /**
   * Sets K by way of Poisson's ratio, in the same case. Below 0.45, curves without a lateral
   * stretch are those of a compressible material, such as a foam, with that ratio at every strain.
   */
  public Trainer withPoisson(double ratio) {
    requireRange("`withPoisson`", ratio, 0, 0.499999);
    return with(copy -> copy.poisson = OptionalDouble.of(ratio));
  }

  /** Names the unit of the data's stresses, for the model to record. */
  public Trainer withStressUnit(String unit) {
    return new Trainer(recipe, Optional.of(unit), notes);
  }

  /**
   * Adds an entry to {@link Model#training}, such as the data's SHA-256.
   *
   * @throws BadInputException if the key has over 1,000 characters, or all notes over 2,000,000
   */
  public Trainer withNote(String key, String text) {
    Map<String, Object> more = new HashMap<>(notes);
    more.put(key, text);
    if (key.length() > 1000 || more.toString().length() > 2_000_000) {
      throw new BadInputException(
          "A note's key has at most 1,000 characters, and all notes together 2,000,000.");
    }
    return new Trainer(recipe, stressUnit, more);
  }

  /**
   * Trains on a random 80 % of tensor data, and lets the rest choose among the results.
   *
   * @throws BadInputException if the data cannot determine a material
   */
  public Model train(List<DataPoint> data, Progress progress) {
    if (data.size() < MIN_POINTS) {
      throw new BadInputException(
          "Training needs at least " + MIN_POINTS + " points, not " + data.size() + ".");
    }
    requireSupported();
    Method.Result result = Methods.of(recipe).fitTensors(recipe, data, progress);
    OptionalInt paths = Coverage.pathCountIfFew(PrincipalData.of(data).strains());
    return (paths.isPresent() && recipe.symmetry == Symmetry.ISOTROPIC
            ? withNote("paths", Integer.toString(paths.getAsInt()))
            : this)
        .model(result, data.size());
  }

  /**
   * Trains split-pot on all points of lab curves.
   *
   * @throws BadInputException for another variant, or if the curves cannot determine a material
   */
  public Model trainOnCurves(List<Curve> curves, Progress progress) {
    requireSupported();
    return withNote(
            "curves",
            curves.stream()
                .map(curve -> curve.mode().id())
                .distinct()
                .collect(Collectors.joining(", ")))
        .model(
            Methods.of(recipe).fitCurves(recipe, curves, progress),
            curves.stream().mapToInt(curve -> curve.points().size()).sum());
  }

  /** The symmetry that it fits. */
  public Symmetry symmetry() {
    return recipe.symmetry;
  }

  /** Whether K or Poisson's ratio has been set. */
  public boolean setsCompressibility() {
    return recipe.setsCompressibility();
  }

  private void requireSupported() {
    Methods.of(recipe)
        .unsupported(recipe)
        .ifPresent(
            message -> {
              throw new BadInputException(message);
            });
    if (recipe.symmetry != Symmetry.ISOTROPIC && recipe.variant != Variant.SPLIT_POT) {
      throw new BadInputException(
          "The paper's variants are isotropic. For `withSymmetry`, leave out `variant`.");
    }
    if (recipe.bulkModulus.isPresent() && recipe.poisson.isPresent()) {
      throw new BadInputException("Pass `withBulkModulus` or `withPoisson`, not both.");
    }
  }

  private Model model(Method.Result result, int points) {
    Map<String, Object> training = new HashMap<>(notes);
    training.put("optimizer", Methods.of(recipe).optimizer(recipe));
    training.putAll(result.notes());
    training.put("loss", recipe.loss.id());
    training.put("seed", recipe.seed);
    training.put("iterations", (long) result.iterations());
    training.put("points", (long) points);
    Map<String, Double> scores = new HashMap<>();
    addScores("training", result.training(), scores);
    result.validation().ifPresent(score -> addScores("validation", score, scores));
    scores.values().removeIf(value -> !Double.isFinite(value));
    return new LearnedMaterial(result.definition(), new Provenance(stressUnit, training, scores));
  }

  private static void addScores(String part, Score score, Map<String, Double> scores) {
    scores.put(part + "_rmse", score.rmse());
    scores.put(part + "_deviatoric_rmse", score.deviatoricRmse());
    scores.put(part + "_lateral_error", score.lateralError());
  }

  private static void requireRange(String name, double value, double least, double most) {
    if (!(value >= least && value <= most)) {
      throw new BadInputException(
          name
              + " is "
              + Numbers.brief(value, 10)
              + ", but must be "
              + Numbers.brief(least)
              + " to "
              + Numbers.brief(most)
              + ".");
    }
  }

  private Trainer with(Consumer<Recipe> change) {
    Recipe copy = recipe.copy();
    change.accept(copy);
    return new Trainer(copy, stressUnit, notes);
  }
}
