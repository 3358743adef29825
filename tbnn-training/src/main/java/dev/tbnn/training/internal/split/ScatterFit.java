package dev.tbnn.training.internal.split;

import dev.tbnn.model.definition.ShallowNetwork;
import dev.tbnn.training.Progress;
import java.util.List;

/**
 * Fits tensor data that spread over the states. It tries the {@link Structure}s in turn, and takes
 * a later one only if it fits clearly better. The ridge follows MacKay's evidence rule.
 */
final class ScatterFit implements TensorFit {
  /** The structure is chosen on so many points. */
  private static final int CHOICE_POINTS = 300;

  /**
   * The first fit's own error hides the combinations with the least noise, so the noise is
   * estimated twice.
   */
  private static final int NOISE_ESTIMATES = 2;

  private static final int RIDGE_UPDATES = 5;

  /** The gain in log-likelihood for which a later structure is taken. */
  private static final double EVIDENCE = 8;

  /** A relative error this small is as good as none. */
  private static final double NEGLIGIBLE = 1e-4;

  /**
   * Stability is given up only for an error above this, and only if that cuts it to {@link #SHARE}.
   */
  private static final double TOLERABLE = 3e-3;

  private static final double SHARE = 0.6;

  /**
   * The evidence rule suits states like the data's. Free signs diverge outside them, so their ridge
   * is this much larger.
   */
  private static final double CAUTION = 8;

  private final int rows;
  private final int mostNeurons;
  private final List<Observation> observations;
  private final Structure chosen;

  ScatterFit(TensorObservations source, int mostNeurons, Progress progress) {
    this.mostNeurons = mostNeurons;
    rows = source.rows();
    Dictionary dictionary = new Dictionary(new Predictions(source.measured()));
    List<Structure> structures =
        rows == 3 ? Structure.compressible(dictionary) : Structure.isochoric(dictionary);
    List<Observation> weighted = source.measured();
    for (int estimate = 1; estimate <= NOISE_ESTIMATES; estimate++) {
      List<Observation> sample = first(CHOICE_POINTS, weighted);
      weighted =
          source.whitened(
              solve(choose(structures, sample), sample, new Predictions(sample)).energy());
      progress.update(estimate, NOISE_ESTIMATES + 1);
    }
    observations = weighted;
    chosen = choose(structures, first(CHOICE_POINTS, observations));
  }

  @Override
  public ShallowNetwork onFirst(int points) {
    List<Observation> data = first(points, observations);
    Regression.Solution fit = solve(chosen, data, new Predictions(data));
    return (chosen.stable() ? fit : fit.withRidge(CAUTION * fit.likeliestRidge()))
        .pruned(Math.pow(NEGLIGIBLE / 10, 2), mostNeurons)
        .energy();
  }

  private List<Observation> first(int points, List<Observation> all) {
    return all.subList(0, Math.min(all.size(), rows * points));
  }

  private static Structure choose(List<Structure> structures, List<Observation> sample) {
    Predictions predictions = new Predictions(sample);
    Structure best = structures.get(0);
    double least = solve(best, sample, predictions).expectedError();
    for (Structure later : structures.subList(1, structures.size())) {
      boolean losesStability = best.stable() && !later.stable();
      if (least > (losesStability ? TOLERABLE : NEGLIGIBLE)) {
        double error = solve(later, sample, predictions).expectedError();
        if (error
            < least * Math.min(losesStability ? SHARE : 1, Math.exp(-EVIDENCE / sample.size()))) {
          best = later;
          least = error;
        }
      }
    }
    return best;
  }

  private static Regression.Solution solve(
      Structure structure, List<Observation> data, Predictions predictions) {
    Regression.Solution fit =
        new Regression(structure.terms(), data, predictions, data.size()).solve(1e-2);
    for (int update = 0; update < RIDGE_UPDATES; update++) {
      fit = fit.withRidge(fit.likeliestRidge());
    }
    return fit;
  }
}
