package dev.tbnn.training.internal.split;

import dev.tbnn.api.BadInputException;
import dev.tbnn.api.Material;
import dev.tbnn.api.Moduli;
import dev.tbnn.api.math.Vectors;
import dev.tbnn.model.definition.Definition;
import dev.tbnn.model.definition.ShallowDefinition;
import dev.tbnn.model.definition.ShallowNetwork;
import dev.tbnn.training.Curve;
import dev.tbnn.training.Progress;
import dev.tbnn.training.internal.Recipe;
import dev.tbnn.training.internal.region.Regions;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Fits split-pot to lab curves.
 *
 * <p>A regression needs each point's whole state. Where the lateral stretch is neither measured nor
 * given by Poisson's ratio, the first pass guesses it, and each later one takes the last model's.
 */
final class CurveTraining {
  private static final int MOST_PASSES = 12;

  /** The passes end when no logarithmic strain moves by more than this. */
  private static final double SETTLED = 1e-4;

  /** The strain at which Poisson's ratio at rest is imposed. */
  private static final double SMALL_STRAIN = 1e-5;

  private final Recipe recipe;
  private final Progress progress;
  private final List<Curve> shapes;
  private final List<Curve> volumes;
  private final List<Observation> pressures;
  private int passes;
  private boolean maySoften = true;

  CurveTraining(Recipe recipe, List<Curve> curves, Progress progress) {
    this.recipe = recipe;
    this.progress = progress;
    Map<Boolean, List<Curve>> kinds =
        curves.stream()
            .map(CurveObservations::thinned)
            .collect(Collectors.partitioningBy(curve -> curve.mode() == Curve.Mode.VOLUMETRIC));
    shapes = kinds.getOrDefault(false, List.of());
    volumes = kinds.getOrDefault(true, List.of());
    pressures = CurveObservations.pressures(volumes, CurveObservations.peak(shapes));
    if (shapes.stream()
            .flatMap(
                curve ->
                    curve.points().stream()
                        .filter(
                            point ->
                                point.stress() != 0 && point.load() != curve.mode().load().rest()))
            .count()
        < 3) {
      throw new BadInputException(
          "The shear response needs at least 3 loaded points of a test other than the volumetric.");
    }
    if (!volumes.isEmpty()
        && !(volumes.stream()
                .flatMap(curve -> curve.points().stream())
                .mapToDouble(point -> point.stress() * (1 - point.load()))
                .sum()
            > 0)) {
      throw new BadInputException(
          "In the volumetric curve the pressure must rise as the volume falls.");
    }
  }

  int passes() {
    return passes;
  }

  /**
   * A model without Drucker stability may be unable to follow the tests. A stable one then takes
   * its place.
   */
  Definition run() {
    try {
      return fit();
    } catch (BadInputException cannotFollowATest) {
      maySoften = false;
      passes = 0;
      return fit();
    }
  }

  private Definition fit() {
    OptionalDouble measured = Curve.measuredPoisson(shapes);
    double poisson = measured.orElse(recipe.poisson.orElse(0.5));
    if (poisson < Moduli.FOAM_BELOW) {
      if (recipe.bulkModulus.isPresent()) {
        throw new BadInputException("The lateral stretches decide K. Leave out `withBulkModulus`.");
      }
      return recipe.poisson.isPresent()
          ? coupledAt(recipe.poisson.getAsDouble(), measured.isEmpty() && volumes.isEmpty())
          : coupledFrom(poisson);
    }
    if (volumes.isEmpty()) {
      return separable(Optional.empty());
    }
    if (recipe.setsCompressibility()) {
      throw new BadInputException(
          "The volumetric curve decides K. Leave out `withBulkModulus` and `withPoisson`.");
    }
    ShallowNetwork volume = PathRegression.ofVolume(pressures, recipe.width / 4).energy();
    ShallowNetwork shape =
        PathRegression.ofShape(CurveObservations.differences(shapes), recipe.width).energy();
    // Taken as incompressible, the curves give a third of Young's modulus. And E = 3 K (1 − 2 ν).
    double implied = 0.5 - Energies.moduli(shape).shear() / (2 * Energies.moduli(volume).bulk());
    return measured.isEmpty() && implied < Moduli.FOAM_BELOW
        ? coupledFrom(closestPoisson())
        : separable(Optional.of(volume));
  }

  /**
   * Ψ̄ + U, where U is fitted to the volumetric curves, or else has the bulk modulus that is given
   * or measured.
   */
  private Definition separable(Optional<ShallowNetwork> volume) {
    int neurons = recipe.width - volume.map(fitted -> fitted.neurons().size()).orElse(0);
    // A nearly constant volume is known better than a lateral stretch measures it.
    List<Curve> axial =
        shapes.stream()
            .map(
                curve ->
                    curve.withPoints(
                        curve.points().stream()
                            .map(point -> point.withLateralStretch(Double.NaN))
                            .toList()))
            .toList();
    ShallowNetwork energy =
        settle(
            axial,
            axial,
            curves -> {
              ShallowNetwork shape =
                  PathRegression.ofShape(CurveObservations.differences(curves), neurons).energy();
              return volume
                  .map(fitted -> Energies.strict(shape.plus(1, fitted)))
                  .orElseGet(() -> withBulkModulus(Energies.strict(shape)));
            });
    return ShallowDefinition.of(energy, Regions.aroundShapesAndVolumes(states(axial, energy)));
  }

  private ShallowNetwork withBulkModulus(ShallowNetwork shape) {
    double shear = Energies.moduli(shape).shear();
    double bulk = recipe.bulkModulusFor(shear);
    for (int step = 0; step < 3 && !recipe.setsCompressibility(); step++) {
      double excess =
          LateralStretches.volumeChangeOver(
                  Energies.material(Energies.withBulkModulus(shape, bulk)), shapes)
              .orElse(1);
      bulk = Math.max(shear, Math.min(recipe.bulkModulusFor(shear), bulk / excess));
    }
    return Energies.withBulkModulus(shape, bulk);
  }

  /**
   * For a Poisson's ratio that the user knows.
   *
   * @param exactAtRest whether the model must have that ratio at rest, since no data speak of it
   */
  private Definition coupledAt(double poisson, boolean exactAtRest) {
    List<Curve> curves = withPoisson(poisson);
    double[] strains = {SMALL_STRAIN, -poisson * SMALL_STRAIN, -poisson * SMALL_STRAIN};
    double typical = Math.sqrt(states(curves).stream().mapToDouble(Vectors::squaredNorm).sum());
    List<Observation> freeAtRest =
        List.of(new Observation(strains, new double[] {0, 0, typical / SMALL_STRAIN}, 0));
    passes++;
    ShallowNetwork energy =
        Energies.strict(coupledFit(curves, exactAtRest ? freeAtRest : List.of()).energy());
    return coupled(exactAtRest ? Energies.withPoisson(energy, poisson) : energy);
  }

  /** For a Poisson's ratio that is only a first guess where no lateral stretch was measured. */
  private Definition coupledFrom(double poisson) {
    return coupled(
        settle(
            shapes,
            withPoisson(poisson),
            curves -> Energies.strict(coupledFit(curves, List.of()).energy())));
  }

  private Definition coupled(ShallowNetwork energy) {
    List<Curve> predicted =
        shapes.stream().map(curve -> curve.predictedBy(Energies.material(energy))).toList();
    return ShallowDefinition.of(
        energy,
        Regions.around(
            Stream.of(shapes, predicted)
                .flatMap(curves -> states(curves, energy).stream())
                .toList()));
  }

  private PathRegression coupledFit(List<Curve> curves, List<Observation> constraints) {
    return PathRegression.ofShapeAndVolume(
        Stream.concat(CurveObservations.stresses(curves).stream(), pressures.stream()).toList(),
        constraints,
        recipe.width,
        maySoften);
  }

  /** The ratio, in steps of 0.05, at which the volumetric curves and the others agree best. */
  private double closestPoisson() {
    double[] misfits =
        IntStream.range(0, 10)
            .parallel()
            .mapToDouble(step -> coupledFit(withPoisson(0.05 * step), List.of()).misfit())
            .toArray();
    return 0.05
        * IntStream.range(0, misfits.length)
            .boxed()
            .min(Comparator.comparingDouble(step -> misfits[step]))
            .orElseThrow();
  }

  /** Fits again and again, with the last model's lateral stretch wherever the curves have none. */
  private ShallowNetwork settle(
      List<Curve> curves, List<Curve> guess, Function<List<Curve>, ShallowNetwork> fit) {
    int most = Math.min(MOST_PASSES, recipe.iterations.orElse(MOST_PASSES));
    for (List<Curve> assumed = guess; ; ) {
      ShallowNetwork energy = fit.apply(assumed);
      progress.update(++passes, most);
      List<double[]> before = states(assumed);
      assumed = completed(curves, energy);
      List<double[]> after = states(assumed);
      if (passes >= most
          || IntStream.range(0, after.size())
              .allMatch(p -> Vectors.maxDifference(before.get(p), after.get(p)) < SETTLED)) {
        return energy;
      }
    }
  }

  private List<Curve> withPoisson(double poisson) {
    return shapes.stream().map(curve -> curve.withPoisson(poisson)).toList();
  }

  private static List<Curve> completed(List<Curve> curves, ShallowNetwork energy) {
    Material material = Energies.material(energy);
    return curves.stream().map(curve -> curve.withLateralStretchOf(material)).toList();
  }

  /** Those of the curves as a model completes them, and of the volumetric ones. */
  private List<double[]> states(List<Curve> curves, ShallowNetwork energy) {
    return states(Stream.concat(completed(curves, energy).stream(), volumes.stream()).toList());
  }

  private static List<double[]> states(List<Curve> curves) {
    return curves.stream().flatMap(curve -> curve.points().stream().map(curve::strains)).toList();
  }
}
