package dev.tbnn.training.internal.split;

import dev.tbnn.api.BadInputException;
import dev.tbnn.model.Guarantee;
import dev.tbnn.model.Variant;
import dev.tbnn.model.internal.Definition;
import dev.tbnn.model.internal.LearnedMaterial;
import dev.tbnn.model.internal.Provenance;
import dev.tbnn.model.internal.Region;
import dev.tbnn.model.internal.net.Layout;
import dev.tbnn.model.internal.net.Scaling;
import dev.tbnn.model.internal.split.SplitFeatures;
import dev.tbnn.training.Progress;
import dev.tbnn.training.internal.Recipe;
import dev.tbnn.training.internal.optim.BoundedLeastSquares;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * split-pot fitted in one structure.
 *
 * @param structure what was let in
 * @param typical the observations that set the sizes of the unknowns
 * @param result the optimiser at its end
 */
record SplitFit(Structure structure, List<Observation> typical, BoundedLeastSquares result) {
  static final int ITERATIONS = 300;
  static final int ROUGH_ITERATIONS = 40;

  private static final int STARTS = 3;

  /** A relative error this small is as good as none. */
  private static final double NEGLIGIBLE = 1e-4;

  /**
   * Without signs a fit can go anywhere beyond its data, so it must cut the error to this share.
   */
  private static final double UNGUARDED = 0.6;

  /**
   * Tries structures from the most constrained to the freest, each from a few starts. A freer one
   * takes over only if it cuts the expected error to {@code share} of the last one's.
   *
   * @param typical the observations that set the sizes of the unknowns
   */
  static SplitFit choose(
      List<Structure> structures,
      double share,
      List<Observation> typical,
      List<Observation> observations,
      Recipe recipe,
      Progress progress) {
    double size =
        Math.sqrt(
            observations.stream().mapToDouble(o -> o.target() * o.target()).average().orElse(0));
    List<SplitFit> fits = new ArrayList<>(best(structures, 0, typical, observations, recipe));
    SplitFit chosen = fits.get(0);
    for (int i = 1; i < structures.size() && chosen.error() > NEGLIGIBLE * size; i++) {
      progress.update(i, structures.size());
      if (i == fits.size()) {
        fits.addAll(best(structures, i, typical, observations, recipe));
      }
      SplitFit freer = fits.get(i);
      double needed =
          freer.structure.guarantee() == Guarantee.NONE ? Math.min(share, UNGUARDED) : share;

      chosen = freer.error() < needed * chosen.error() ? freer : chosen;
    }
    return chosen;
  }

  /** The best of a few starts in one structure. */
  static SplitFit of(
      Structure structure,
      List<Observation> typical,
      List<Observation> observations,
      Recipe recipe) {
    return best(List.of(structure), 0, typical, observations, recipe).get(0);
  }

  /**
   * The best start of each of the next two structures. Together they share out evenly over the
   * cores.
   */
  private static List<SplitFit> best(
      List<Structure> structures,
      int from,
      List<Observation> typical,
      List<Observation> observations,
      Recipe recipe) {
    int count = Math.min(2, structures.size() - from);
    long[] seeds = new Random(recipe.seed).longs(STARTS).toArray();
    List<SplitFit> fits =
        IntStream.range(0, count * STARTS)
            .parallel()
            .mapToObj(
                k -> {
                  Structure structure = structures.get(from + k % count);
                  return new SplitFit(
                      structure,
                      typical,
                      new SplitProblem(structure, typical, observations)
                          .start(new Random(seeds[k / count]))
                          .minimise(recipe.iterations.orElse(ITERATIONS)));
                })
            .toList();
    return IntStream.range(0, count)
        .mapToObj(
            s ->
                IntStream.range(0, STARTS)
                    .mapToObj(start -> fits.get(start * count + s))
                    .min(Comparator.comparingDouble(SplitFit::error))
                    .orElseThrow())
        .toList();
  }

  /** A short fit from one start. */
  static SplitFit rough(Structure structure, List<Observation> observations, Recipe recipe) {
    return new SplitFit(
        structure,
        observations,
        new SplitProblem(structure, observations, observations)
            .start(new Random(recipe.seed))
            .minimise(ROUGH_ITERATIONS));
  }

  double[] residuals(List<Observation> observations) {
    return new SplitProblem(structure, typical, observations).at(result.unknowns(), null);
  }

  private double error() {
    return result.expectedError();
  }

  /** Goes on with other observations. */
  SplitFit refit(List<Observation> observations, int iterations) {
    return new SplitFit(
        structure,
        typical,
        new SplitProblem(structure, typical, observations)
            .start(result.unknowns(), result.decay())
            .minimise(iterations));
  }

  /** The sum of fits as one network, in which (J − 1 − ln J) has the weight {@code bulk} more. */
  static Definition sum(List<SplitFit> fits, double bulk, double stressScale, Region region) {
    int inputs = SplitFeatures.INPUTS;
    Layout layout =
        new Layout(
            List.of(
                inputs, Math.max(1, fits.stream().mapToInt(fit -> fit.structure.width()).sum()), 1),
            SplitFeatures.COUNT);
    double[] all = new double[layout.count()];
    int first = 0;
    for (SplitFit fit : fits) {
      SplitProblem problem = new SplitProblem(fit.structure, fit.typical, fit.typical);
      double[] own = problem.parameters(fit.result.unknowns());
      int width = fit.structure.width();
      System.arraycopy(own, 0, all, inputs * first, inputs * width);
      System.arraycopy(own, problem.layout().biases(0), all, layout.biases(0) + first, width);
      System.arraycopy(own, problem.layout().weights(1), all, layout.weights(1) + first, width);
      for (int i = 0; i < SplitFeatures.COUNT; i++) {
        all[layout.skipWeights() + i] += own[problem.layout().skipWeights() + i];
      }
      first += width;
    }
    all[layout.skipWeights() + SplitFeatures.VOLUME] += bulk / stressScale;
    Scaling raw = Scaling.identity(inputs, 1);
    return new Definition(
        Variant.SPLIT_POT,
        layout,
        all,
        new Scaling(raw.inputOffset(), raw.inputMatrix(), new double[] {stressScale}),
        region);
  }

  /** This fit of shape alone, with the bulk modulus that the recipe gives it. */
  Definition withBulkModulus(Recipe recipe, double stressScale, Region region) {
    double shear =
        new LearnedMaterial(sum(List.of(this), 0, stressScale, region), Provenance.NONE)
            .moduli()
            .shear();
    if (!(shear > 0)) {
      throw new BadInputException(
          "The stresses do not rise with the strain. In compression, both are negative.");
    }
    return sum(List.of(this), recipe.bulkModulusFor(shear), stressScale, region);
  }
}
