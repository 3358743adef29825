package dev.tbnn.training.internal.split;

import dev.tbnn.api.BadInputException;
import dev.tbnn.model.Guarantee;
import dev.tbnn.model.internal.Definition;
import dev.tbnn.model.internal.LearnedMaterial;
import dev.tbnn.model.internal.Provenance;
import dev.tbnn.model.internal.Region;
import dev.tbnn.training.DataPoint;
import dev.tbnn.training.Progress;
import dev.tbnn.training.Score;
import dev.tbnn.training.internal.Recipe;
import dev.tbnn.training.internal.TensorTraining;
import dev.tbnn.training.internal.fit.PrincipalData;
import dev.tbnn.training.internal.fit.Regions;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/** Fits split-pot to tensor data. */
public final class SplitTraining {
  /** The structure is chosen on so many points, and then fitted to up to ten times as many. */
  private static final int CHOICE_POINTS = 300;

  /**
   * Data whose volume changes by less than this were made incompressible, so their pressure is
   * arbitrary.
   */
  private static final double INCOMPRESSIBLE = 1e-6;

  /** The gain in log-likelihood for which a freer structure is taken. */
  private static final double EVIDENCE = 8;

  private SplitTraining() {}

  /** Validates on the last fifth of the points, and then takes them in too. */
  public static TensorTraining run(
      Recipe recipe, List<DataPoint> points, PrincipalData data, Progress progress) {
    boolean compressible =
        data.squares().stream()
            .anyMatch(c -> Math.abs(c[0] * c[1] * c[2] - 1) > 2 * INCOMPRESSIBLE);
    if (compressible && (recipe.bulkModulus.isPresent() || recipe.poisson.isPresent())) {
      throw new BadInputException(
          "The data change the volume, so they decide K. Leave out --bulk-modulus and --poisson.");
    }
    if (data.squares().stream()
        .allMatch(c -> Math.abs(c[0] - c[1]) + Math.abs(c[1] - c[2]) < 1e-9)) {
      throw new BadInputException(
          "No state changes the shape, so the data cannot determine a shear modulus.");
    }
    int split = points.size() - points.size() / 5;
    int rows = compressible ? 3 : 2;
    List<Structure> structures = structures(recipe.width, compressible);

    TensorObservations source =
        new TensorObservations(data, Math.min(data.size(), 10 * CHOICE_POINTS), rows);
    int choice = rows * Math.min(split, CHOICE_POINTS);
    List<Observation> typical = source.measured().subList(0, choice);
    // The first fit's own errors hide the quietest combinations, so the noise is estimated twice.
    SplitFit first = SplitFit.rough(structures.get(structures.size() - 1), typical, recipe);
    List<Observation> observations =
        source.whitened(
            first.refit(source.whitened(first).subList(0, choice), SplitFit.ROUGH_ITERATIONS));

    List<SplitFit> chosen =
        choose(structures, typical, observations.subList(0, choice), recipe, progress);
    List<SplitFit> whole =
        chosen.stream()
            .map(fit -> fit.refit(observations, recipe.iterations.orElse(SplitFit.ITERATIONS)))
            .toList();
    Region region =
        compressible ? Regions.around(data.squares()) : Regions.aroundShapes(data.squares(), 0);
    Function<List<SplitFit>, Definition> define =
        fits ->
            compressible
                ? SplitFit.sum(fits, 0, data.stressScale() / fits.size(), region)
                : fits.get(0).withBulkModulus(recipe, data.stressScale(), region);
    BiFunction<List<SplitFit>, List<DataPoint>, Score> score =
        (fits, part) -> {
          Score found = Score.of(new LearnedMaterial(define.apply(fits), Provenance.NONE), part);
          return compressible ? found : new Score(Double.NaN, found.deviatoricRmse());
        };
    return new TensorTraining(
        define.apply(whole),
        Stream.concat(chosen.stream(), whole.stream())
            .mapToInt(fit -> fit.result().iterations())
            .sum(),
        score.apply(whole, points),
        score.apply(chosen, points.subList(split, points.size())));
  }

  /**
   * The fits whose mean is the model. Where noise hides what neurons would add, linear terms of any
   * sign bend too little beyond the data, and neurons too readily. Their mean errs less than
   * either.
   */
  private static List<SplitFit> choose(
      List<Structure> structures,
      List<Observation> typical,
      List<Observation> observations,
      Recipe recipe,
      Progress progress) {
    SplitFit best =
        SplitFit.choose(
            structures,
            Math.exp(-EVIDENCE / observations.size()),
            typical,
            observations,
            recipe,
            progress);
    Structure additive = structures.get(structures.size() - 1).additive();
    return best.structure().isBare()
        ? List.of(best, SplitFit.of(additive, typical, observations, recipe))
        : List.of(best);
  }

  private static List<Structure> structures(int width, boolean compressible) {
    if (!compressible) {
      return Stream.of(Guarantee.ALL_STATES, Guarantee.NONE)
          .map(guarantee -> Structure.of(width, 0, Structure.SHAPE, Structure.SHAPE, guarantee))
          .toList();
    }
    int volume = Math.max(1, width / 4);
    int shape = Math.max(1, width - volume);
    List<Structure> full =
        List.of(
            Structure.of(shape, volume, Structure.SHAPE, Structure.SEPARATE, Guarantee.ALL_STATES),
            Structure.of(
                shape, volume, Structure.SHAPE, Structure.SEPARATE, Guarantee.CONSTANT_VOLUME),
            Structure.of(shape, volume, Structure.ALL, Structure.ALL, Guarantee.ALL_STATES),
            Structure.of(shape, volume, Structure.ALL, Structure.ALL, Guarantee.CONSTANT_VOLUME));
    Structure separate =
        Structure.of(shape, volume, Structure.SHAPE, Structure.SEPARATE, Guarantee.NONE);
    Structure free = Structure.of(shape, volume, Structure.ALL, Structure.ALL, Guarantee.NONE);
    return Stream.of(
            full.stream().map(Structure::withoutNeurons),
            full.stream(),
            Stream.of(separate, free.withoutNeurons(), free))
        .flatMap(part -> part)
        .toList();
  }
}
