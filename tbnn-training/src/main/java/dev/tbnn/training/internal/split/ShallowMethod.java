package dev.tbnn.training.internal.split;

import dev.tbnn.api.BadInputException;
import dev.tbnn.api.Material;
import dev.tbnn.api.Result;
import dev.tbnn.model.definition.Definition;
import dev.tbnn.model.definition.LearnedMaterial;
import dev.tbnn.model.definition.Provenance;
import dev.tbnn.model.definition.ShallowDefinition;
import dev.tbnn.model.definition.ShallowNetwork;
import dev.tbnn.training.Curve;
import dev.tbnn.training.DataPoint;
import dev.tbnn.training.Loss;
import dev.tbnn.training.Optimizer;
import dev.tbnn.training.Progress;
import dev.tbnn.training.Score;
import dev.tbnn.training.internal.Method;
import dev.tbnn.training.internal.Recipe;
import dev.tbnn.training.internal.fit.PrincipalData;
import dev.tbnn.training.internal.region.Coverage;
import dev.tbnn.training.internal.region.Regions;
import java.util.List;
import java.util.Optional;
import java.util.Random;

/** Fits split-pot, by the regression that suits the data. */
public final class ShallowMethod implements Method {
  private static final int MAX_WIDTH = 64;

  /** A larger set of tensor data is sampled. */
  private static final int MAX_POINTS = 3000;

  /**
   * Data whose volume changes by less than this were made incompressible, so their pressure is
   * arbitrary.
   */
  private static final double INCOMPRESSIBLE = 1e-6;

  public ShallowMethod() {}

  @Override
  public String optimizer(Recipe recipe) {
    return "ridge-regression";
  }

  @Override
  public Optional<String> unsupported(Recipe recipe) {
    return Optional.of(
            "split-pot has one layer of up to "
                + MAX_WIDTH
                + " neurons, and is fitted to the stress by regression. For other settings, pass"
                + " `variant` with one of the paper's, and tensor data.")
        .filter(
            message ->
                recipe.optimizer != Optimizer.LM
                    || recipe.loss != Loss.STRESS
                    || recipe.depth != 1
                    || recipe.width > MAX_WIDTH);
  }

  @Override
  public Result fitCurves(Recipe recipe, List<Curve> curves, Progress progress) {
    CurveTraining training = new CurveTraining(recipe, curves, progress);
    Definition definition = training.run();
    return new Result(
        definition,
        training.passes(),
        Score.ofCurves(new LearnedMaterial(definition, Provenance.NONE), curves),
        Optional.empty());
  }

  /** The model takes in the validation points too. Their score is that of a fit without them. */
  @Override
  public Result fitShuffled(
      Recipe recipe, List<DataPoint> shuffled, Random random, Progress progress) {
    PrincipalData data = PrincipalData.of(shuffled);
    List<double[]> strains = data.strains();
    boolean compressible = isCompressible(recipe, strains);
    int count = Math.min(data.size(), MAX_POINTS);
    int split = Method.trainingPoints(data.size());
    TensorFit fit =
        Coverage.pathCountIfFew(strains).isPresent()
            ? new PathFit(data, compressible, recipe.width)
            : new ScatterFit(
                new TensorObservations(data, count, compressible), recipe.width, progress);
    ShallowNetwork whole = finished(fit.onFirst(count), data, compressible, recipe);
    ShallowNetwork partial =
        count <= split ? whole : finished(fit.onFirst(split), data, compressible, recipe);
    return new Result(
        ShallowDefinition.of(
            whole,
            compressible ? Regions.around(strains) : Regions.aroundShapesAndVolumes(strains)),
        1,
        score(Energies.material(whole), shuffled, compressible),
        Optional.of(
            score(Energies.material(partial), shuffled.subList(split, data.size()), compressible)));
  }

  /** In the unit of the data, and with a bulk modulus where they give none. */
  private static ShallowNetwork finished(
      ShallowNetwork fitted, PrincipalData data, boolean compressible, Recipe recipe) {
    ShallowNetwork energy = Energies.strict(ShallowNetwork.ZERO.plus(data.stressScale(), fitted));
    return compressible
        ? energy
        : Energies.withBulkModulus(
            energy, recipe.bulkModulusFor(Math.abs(Energies.moduli(energy).shear())));
  }

  /** Without the pressure, where that is arbitrary. */
  public static Score score(Material material, List<DataPoint> points, boolean compressible) {
    Score score = Score.of(material, points);
    return compressible ? score : new Score(Double.NaN, score.deviatoricRmse());
  }

  /**
   * Whether states change the volume.
   *
   * @throws BadInputException if they determine no material, or contradict the recipe
   */
  public static boolean isCompressible(Recipe recipe, List<double[]> strains) {
    boolean compressible =
        strains.stream().anyMatch(e -> Math.abs(e[0] + e[1] + e[2]) > INCOMPRESSIBLE);
    if (compressible && recipe.setsCompressibility()) {
      throw new BadInputException(
          "The data change the volume, so they decide K. Leave out `withBulkModulus` and"
              + " `withPoisson`.");
    }
    if (strains.stream().allMatch(e -> Math.abs(e[0] - e[1]) + Math.abs(e[1] - e[2]) < 1e-9)) {
      throw new BadInputException(
          "No state changes the shape, so the data cannot determine a shear modulus.");
    }
    return compressible;
  }
}
