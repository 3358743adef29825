package dev.tbnn.training.internal.directions;

import dev.tbnn.api.BadInputException;
import dev.tbnn.api.Material;
import dev.tbnn.api.Moduli;
import dev.tbnn.api.Result;
import dev.tbnn.api.Symmetry;
import dev.tbnn.model.Variant;
import dev.tbnn.model.definition.Definition;
import dev.tbnn.model.definition.Feature;
import dev.tbnn.model.definition.LearnedMaterial;
import dev.tbnn.model.definition.Provenance;
import dev.tbnn.model.definition.Region;
import dev.tbnn.model.definition.ShallowDefinition;
import dev.tbnn.model.definition.ShallowNetwork;
import dev.tbnn.training.Curve;
import dev.tbnn.training.DataPoint;
import dev.tbnn.training.Progress;
import dev.tbnn.training.Score;
import dev.tbnn.training.internal.Method;
import dev.tbnn.training.internal.Recipe;
import dev.tbnn.training.internal.fit.PrincipalData;
import dev.tbnn.training.internal.split.ShallowMethod;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Fits split-pot with features of a direction. Where the isotropic fit is about as close, that is
 * the result.
 */
public final class DirectionalMethod implements Method {
  /** The tensor data that each network sees. */
  private static final int MAX_POINTS = 240;

  private static final int NETWORKS = 2;

  /** Directions must lower the error by this factor, and explain this share of the stress. */
  private static final double GAIN = 1.2;

  private static final double EXPLAINED = 0.025;

  /** The same share for tests that all load one direction, where any gain may be chance. */
  private static final double EXPLAINED_ALONG_ONE_AXIS = 0.05;

  /** Tensor data with a mean {@link DataPoint#anisotropy} above this are not tried as isotropic. */
  private static final double SURELY_ANISOTROPIC = 0.02;

  /**
   * The default K is at least so many times the largest stress, since a tissue stiffens far beyond
   * its shear modulus.
   */
  private static final double BULK_OVER_STRESS = 1000;

  /** The share of the largest stress in a term that makes the energy strictly convex in F. */
  private static final double FLOOR = 1e-5;

  private final Method isotropic = new ShallowMethod();

  public DirectionalMethod() {}

  @Override
  public String optimizer(Recipe recipe) {
    return "bounded-lm";
  }

  @Override
  public Optional<String> unsupported(Recipe recipe) {
    return isotropic.unsupported(recipe);
  }

  @Override
  public Result fitCurves(Recipe recipe, List<Curve> curves, Progress progress) {
    recipe.poisson.ifPresent(DirectionalMethod::requireNearlyIncompressible);
    Result plain = isotropic.fitCurves(isotropic(recipe), curves, Progress.NONE);
    Moduli moduli = material(plain.definition()).moduli();
    boolean measuresVolume =
        curves.stream()
            .anyMatch(curve -> curve.hasLateralStretch() || curve.mode() == Curve.Mode.VOLUMETRIC);
    if (measuresVolume && recipe.poisson.isEmpty()) {
      requireNearlyIncompressible(moduli.poisson());
    }
    progress.update(1, 3);
    Recipe settled = recipe.copy();
    if (measuresVolume && !recipe.setsCompressibility()) {
      settled.bulkModulus = OptionalDouble.of(moduli.bulk());
    }
    CurveReadings data = new CurveReadings(curves);
    double peak = peak(data.atConstantVolume());
    Function<ShallowNetwork, Material> material =
        energy ->
            material(
                ShallowDefinition.of(
                    withBulkModulus(energy, settled, peak), Region.UNKNOWN, recipe.symmetry));
    ShallowNetwork energy = new CurveFit(data, recipe, material).run();
    progress.update(3, 3);
    Material fitted = material.apply(energy);
    Score score = Score.ofCurves(fitted, curves);
    boolean compares = Curve.compareDirections(curves);
    if (!gains(
        score.rmse(), plain.training().rmse(), compares ? EXPLAINED : EXPLAINED_ALONG_ONE_AXIS)) {
      return noted(
          plain,
          compares
              ? "The data show no anisotropy, so the model is isotropic."
              : "The tests all load one direction and show no anisotropy, so the model is"
                  + " isotropic. Add tests along other axes.");
    }
    return result(
        settled,
        withBulkModulus(energy, settled, peak),
        data.atStatesOf(fitted),
        false,
        score,
        Optional.empty());
  }

  /** The model takes in the validation points too. Their score is that of a fit without them. */
  @Override
  public Result fitShuffled(
      Recipe recipe, List<DataPoint> shuffled, Random random, Progress progress) {
    boolean compressible =
        ShallowMethod.isCompressible(recipe, PrincipalData.of(shuffled).strains());
    int split = Method.trainingPoints(shuffled.size());
    List<Reading> all =
        TensorReadings.of(
            shuffled.subList(0, Math.min(shuffled.size(), 100 * MAX_POINTS)), compressible);
    double peak = peak(all);
    AtomicInteger done = new AtomicInteger();
    List<List<ShallowNetwork>> fits =
        IntStream.range(0, NETWORKS)
            .parallel()
            .mapToObj(
                i -> {
                  GrowingFit fit =
                      GrowingFit.of(
                          TensorReadings.of(sample(shuffled.subList(0, split), i), compressible),
                          compressible,
                          recipe,
                          NETWORKS * recipe.seed + i);
                  List<ShallowNetwork> both =
                      List.of(
                          fit.energy(),
                          fit.refitted(TensorReadings.of(sample(shuffled, i), compressible)));
                  synchronized (progress) {
                    progress.update(done.incrementAndGet(), NETWORKS);
                  }
                  return both;
                })
            .toList();
    IntFunction<ShallowNetwork> mean =
        stage -> {
          ShallowNetwork energy =
              fits.stream()
                  .map(both -> both.get(stage))
                  .reduce(ShallowNetwork.ZERO, (sum, one) -> sum.plus(1.0 / NETWORKS, one));
          return compressible
              ? withoutPressureAtRest(energy, peak)
              : withBulkModulus(energy, recipe, peak);
        };
    ShallowNetwork whole = mean.apply(1);
    BiFunction<ShallowNetwork, List<DataPoint>, Score> score =
        (energy, points) ->
            ShallowMethod.score(
                material(ShallowDefinition.of(energy, Region.UNKNOWN, recipe.symmetry)),
                points,
                compressible);
    Result result =
        result(
            recipe,
            whole,
            all,
            compressible,
            score.apply(whole, shuffled),
            Optional.of(score.apply(mean.apply(0), shuffled.subList(split, shuffled.size()))));
    if (shuffled.stream().mapToDouble(DataPoint::anisotropy).average().orElse(0)
        > SURELY_ANISOTROPIC) {
      return result;
    }
    Result plain = isotropic.fitShuffled(isotropic(recipe), shuffled, random, Progress.NONE);
    return gains(
            result.training().deviatoricRmse(), plain.training().deviatoricRmse(), EXPLAINED / 5)
        ? result
        : noted(plain, "The data show no anisotropy, so the model is isotropic.");
  }

  /** Each network starts at another place in the points. */
  private static List<DataPoint> sample(List<DataPoint> points, int network) {
    return IntStream.range(0, Math.min(points.size(), MAX_POINTS))
        .mapToObj(p -> points.get((p + network * (points.size() / NETWORKS)) % points.size()))
        .toList();
  }

  private static boolean gains(double error, double isotropicError, double explained) {
    return isotropicError > GAIN * error && isotropicError > Math.hypot(error, explained);
  }

  private static Recipe isotropic(Recipe recipe) {
    Recipe copy = recipe.copy();
    copy.symmetry = Symmetry.ISOTROPIC;
    return copy;
  }

  private Result noted(Result plain, String note) {
    return new Result(
        plain.definition(),
        plain.iterations(),
        plain.training(),
        plain.validation(),
        Map.of(
            "undetermined", note, "optimizer", isotropic.optimizer(new Recipe(Variant.SPLIT_POT))));
  }

  private static Result result(
      Recipe recipe,
      ShallowNetwork energy,
      List<Reading> readings,
      boolean compressible,
      Score training,
      Optional<Score> validation) {
    Exploration explored = new Exploration(recipe.symmetry, readings);
    Map<String, String> notes = new HashMap<>();
    notes.put("undetermined", String.join(" ", explored.gaps()));
    notes.put(
        "fibres",
        recipe.symmetry == Symmetry.ORTHOTROPIC
            ? Fibres.describe(energy, readings, explored).orElse("")
            : "");
    notes.put(
        "assumed",
        compressible || recipe.setsCompressibility()
            ? ""
            : "The data hold no change of volume, so K is assumed: 5,000 mu or 1,000 times the"
                + " largest stress, whichever is greater.");
    notes.values().removeIf(String::isEmpty);
    return new Result(
        ShallowDefinition.of(energy, explored.region(compressible), recipe.symmetry),
        1,
        training,
        validation,
        notes);
  }

  private static Material material(Definition definition) {
    return new LearnedMaterial(definition, Provenance.NONE).withPlainKernel();
  }

  private static double peak(List<Reading> readings) {
    return readings.stream()
        .filter(reading -> reading.weight() > 0.1)
        .mapToDouble(reading -> Math.abs(reading.stress()))
        .max()
        .orElse(0);
  }

  private static ShallowNetwork strict(ShallowNetwork energy, double peak) {
    return energy
        .plus(FLOOR * peak, ShallowNetwork.of(Feature.stretchPower(2)))
        .plus(-FLOOR * peak, ShallowNetwork.of(Feature.logVolume()));
  }

  /** Adds K J. The kernel cancels that pressure at rest by a term in −ln J. */
  private static ShallowNetwork withBulkModulus(ShallowNetwork fitted, Recipe recipe, double peak) {
    ShallowNetwork energy = strict(fitted, peak);
    Moduli own = material(ShallowDefinition.of(energy, Region.UNKNOWN, recipe.symmetry)).moduli();
    double bulk =
        Math.max(
            recipe.bulkModulusFor(own.shear()),
            recipe.setsCompressibility() ? 0 : BULK_OVER_STRESS * peak);
    return energy.plus(
        Math.max(bulk - own.bulk(), FLOOR * peak), ShallowNetwork.of(Feature.volume()));
  }

  /** Cancels the pressure at rest by the term in J, which is convex with either sign. */
  private static ShallowNetwork withoutPressureAtRest(ShallowNetwork fitted, double peak) {
    ShallowNetwork energy = strict(fitted, peak);
    return energy.plus(-LearnedMaterial.tensionAtRest(energy), ShallowNetwork.of(Feature.volume()));
  }

  private static void requireNearlyIncompressible(double poisson) {
    if (poisson < Moduli.FOAM_BELOW) {
      throw new BadInputException(
          "With `withSymmetry`, curves must be of a nearly incompressible material, with a"
              + " Poisson's ratio of 0.45 or more. Give a compressible one as tensor data.");
    }
  }
}
