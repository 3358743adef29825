package dev.tbnn.training.internal.split;

import dev.tbnn.api.math.Vectors;
import dev.tbnn.model.definition.Feature;
import dev.tbnn.model.definition.ShallowNetwork;
import dev.tbnn.training.internal.region.Coverage;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The fit for data along a few paths. No weight is negative, so the model is Drucker-stable, and a
 * ridge spreads the stress over the terms that the paths cannot tell apart. Further terms enter
 * only where they halve a poor fit's error.
 *
 * @param energy the terms with their weights
 * @param misfit the error, relative to the data
 */
record PathRegression(ShallowNetwork energy, double misfit) {
  /** So small that the misfit under it is the data's own noise. */
  private static final double TRIAL_RIDGE = 1e-3;

  private static final double RIDGE_PER_NOISE = 0.15;

  /** Smooth curves too say no more than this about the states between them. */
  private static final double LEAST_NOISE = 0.03;

  /** Dropping terms may change the stresses by this share. */
  private static final double THINNING = 1e-3;

  /** It also compares the stresses at this multiple of the data's strains, with this weight. */
  private static final double FAR = 1.5;

  private static final double FAR_WEIGHT = 0.3;

  /** Sharp neurons are tried above this error. */
  private static final double POOR = 0.05;

  /** Above this, Drucker stability may go. A foam with a long plateau does not have it. */
  private static final double UNFIT = 0.06;

  /** Terms that may join the earlier ones, if those leave an error above a bound. */
  private record Stage(double error, Function<Dictionary, List<Term>> terms) {}

  /** One mode cannot tell Ī₁ from the other features, so it gets Ī₁ alone. */
  static PathRegression ofShape(List<Observation> data, int mostNeurons) {
    List<Stage> stages =
        Coverage.hasOneMode(Observation.states(data))
            ? List.of(
                new Stage(0, Dictionary::firstInvariant),
                new Stage(POOR, Dictionary::finerFirstInvariant))
            : List.of(
                new Stage(0, Dictionary::shape),
                new Stage(POOR, all -> all.finer(Feature::shapeMean)));
    return of(stages, data, List.of(), mostNeurons);
  }

  static PathRegression ofVolume(List<Observation> data, int mostNeurons) {
    return of(
        List.of(new Stage(0, Dictionary::volume), new Stage(POOR, Dictionary::finerVolume)),
        data,
        List.of(),
        mostNeurons);
  }

  /**
   * For a compressible material.
   *
   * @param maySoften whether the pressure may level off at the cost of Drucker stability, if no
   *     stable model fits
   */
  static PathRegression ofShapeAndVolume(
      List<Observation> data, List<Observation> constraints, int mostNeurons, boolean maySoften) {
    return of(
        List.of(
            new Stage(0, all -> Term.join(List.of(all.shape(), all.volume(), all.coupled()))),
            new Stage(
                POOR,
                all -> Term.join(List.of(all.finer(Feature::stretchMean), all.finerVolume()))),
            new Stage(
                maySoften ? UNFIT : Double.POSITIVE_INFINITY,
                all -> all.finerVolume().stream().map(Term::negated).toList())),
        data,
        constraints,
        mostNeurons);
  }

  private static PathRegression of(
      List<Stage> stages, List<Observation> data, List<Observation> constraints, int mostNeurons) {
    List<Observation> all = Stream.concat(data.stream(), constraints.stream()).toList();
    Predictions predictions = new Predictions(all);
    Dictionary dictionary = new Dictionary(predictions);
    List<Term> terms = new ArrayList<>(stages.get(0).terms.apply(dictionary));
    Regression.Solution best =
        solve(new Regression(List.copyOf(terms), all, predictions, data.size()));
    for (Stage stage : stages.subList(1, stages.size())) {
      if (best.misfit() > stage.error) {
        terms.addAll(stage.terms.apply(dictionary));
        Regression.Solution richer =
            solve(new Regression(List.copyOf(terms), all, predictions, data.size()));
        best = richer.expectedError() < best.expectedError() / 2 ? richer : best;
      }
    }
    return new PathRegression(thinned(best, data, constraints, mostNeurons), best.misfit());
  }

  private static Regression.Solution solve(Regression regression) {
    Regression.Solution close = regression.solve(TRIAL_RIDGE);
    return close.withRidge(RIDGE_PER_NOISE * Math.max(close.misfit(), LEAST_NOISE));
  }

  /**
   * The ridge leaves many terms, and each costs every evaluation. This keeps as few as give the
   * same stresses, at the data and beyond them.
   */
  private static ShallowNetwork thinned(
      Regression.Solution fit,
      List<Observation> data,
      List<Observation> constraints,
      int mostNeurons) {
    List<Observation> near = predicted(fit.energy(), data, 1);
    List<Observation> far = predicted(fit.energy(), data, FAR);
    double weight =
        FAR_WEIGHT * Observation.norm(near) / Math.max(Observation.norm(far), Double.MIN_NORMAL);
    List<Observation> both =
        Stream.of(near.stream(), far.stream().map(o -> o.times(weight)), constraints.stream())
            .flatMap(part -> part)
            .toList();
    return new Regression(
            fit.terms(), both, new Predictions(both), both.size() - constraints.size())
        .solve(THINNING / 10)
        .pruned(THINNING * THINNING, mostNeurons)
        .energy();
  }

  /** What an energy gives for observations, at a multiple of their strains. */
  private static List<Observation> predicted(
      ShallowNetwork energy, List<Observation> data, double factor) {
    List<Observation> moved =
        data.stream()
            .map(o -> new Observation(Vectors.times(factor, o.strains()), o.weights(), 0))
            .toList();
    double[] targets = new Predictions(moved).of(energy);
    return IntStream.range(0, targets.length)
        .mapToObj(r -> new Observation(moved.get(r).strains(), moved.get(r).weights(), targets[r]))
        .toList();
  }
}
