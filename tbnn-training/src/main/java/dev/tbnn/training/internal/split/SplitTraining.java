package dev.tbnn.training.internal.split;

import dev.tbnn.api.BadInputException;
import dev.tbnn.api.internal.Vectors;
import dev.tbnn.model.Guarantee;
import dev.tbnn.model.internal.Definition;
import dev.tbnn.model.internal.LearnedMaterial;
import dev.tbnn.model.internal.Provenance;
import dev.tbnn.model.internal.Region;
import dev.tbnn.model.internal.split.SplitFeatures;
import dev.tbnn.training.DataPoint;
import dev.tbnn.training.Progress;
import dev.tbnn.training.Score;
import dev.tbnn.training.internal.Recipe;
import dev.tbnn.training.internal.TensorTraining;
import dev.tbnn.training.internal.fit.PrincipalData;
import dev.tbnn.training.internal.fit.Regions;
import dev.tbnn.training.internal.fit.Weighting;
import java.util.ArrayList;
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
    List<Observation> raw = observe(data, Math.min(data.size(), 10 * CHOICE_POINTS), compressible);
    int choice = rows * Math.min(split, CHOICE_POINTS);
    SplitFit pilot =
        SplitFit.rough(structures.get(structures.size() - 1), raw.subList(0, choice), recipe);
    List<Observation> observations = Noise.evenedOut(raw, rows, pilot.residuals(raw));
    SplitFit chosen =
        SplitFit.choose(
            structures,
            Math.exp(-EVIDENCE / choice),
            observations.subList(0, choice),
            recipe,
            progress);
    SplitFit whole = chosen.refit(observations, recipe.iterations.orElse(SplitFit.ITERATIONS));
    Region region =
        compressible ? Regions.around(data.squares()) : Regions.aroundShapes(data.squares(), 0);
    Function<SplitFit, Definition> define =
        fit ->
            compressible
                ? SplitFit.sum(List.of(fit), 0, data.stressScale(), region)
                : fit.withBulkModulus(recipe, data.stressScale(), region);
    BiFunction<SplitFit, List<DataPoint>, Score> score =
        (fit, part) -> {
          Score found = Score.of(new LearnedMaterial(define.apply(fit), Provenance.NONE), part);
          return compressible ? found : new Score(Double.NaN, found.deviatoricRmse());
        };
    return new TensorTraining(
        define.apply(whole),
        chosen.result().iterations() + whole.result().iterations(),
        score.apply(whole, points),
        score.apply(chosen, points.subList(split, points.size())));
  }

  private static List<Structure> structures(int width, boolean compressible) {
    if (!compressible) {
      return Stream.of(Guarantee.ALL_STATES, Guarantee.NONE)
          .map(guarantee -> new Structure(width, 0, Structure.SHAPE, Structure.SHAPE, guarantee))
          .toList();
    }
    int volume = Math.max(1, width / 4);
    int shape = Math.max(1, width - volume);
    List<Structure> full =
        List.of(
            new Structure(shape, volume, Structure.SHAPE, Structure.SEPARATE, Guarantee.ALL_STATES),
            new Structure(
                shape, volume, Structure.SHAPE, Structure.SEPARATE, Guarantee.CONSTANT_VOLUME),
            new Structure(shape, volume, Structure.ALL, Structure.ALL, Guarantee.ALL_STATES),
            new Structure(shape, volume, Structure.ALL, Structure.ALL, Guarantee.CONSTANT_VOLUME));
    Structure separate =
        new Structure(shape, volume, Structure.SHAPE, Structure.SEPARATE, Guarantee.NONE);
    Structure free = new Structure(shape, volume, Structure.ALL, Structure.ALL, Guarantee.NONE);
    return Stream.of(
            full.stream().map(Structure::withoutNeurons),
            full.stream(),
            Stream.of(separate, free.withoutNeurons(), free))
        .flatMap(part -> part)
        .toList();
  }

  private static List<Observation> observe(PrincipalData data, int count, boolean compressible) {
    Weighting weighting = Weighting.balanced(data);
    SplitFeatures features = new SplitFeatures();
    List<Observation> observations = new ArrayList<>();
    for (int p = 0; p < count; p++) {
      double[] c = data.squares().get(p);
      double[][] rows = weighting.rows(c);
      for (int r = 0; r < (compressible ? 3 : 2); r++) {
        double[] row = rows[r];
        observations.add(
            Observation.of(
                features,
                c,
                new double[] {row[0] / c[0], row[1] / c[1], row[2] / c[2]},
                Vectors.dot(row, data.stresses().get(p))));
      }
    }
    return observations;
  }
}
