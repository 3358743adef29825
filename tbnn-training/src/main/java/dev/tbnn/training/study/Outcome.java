package dev.tbnn.training.study;

import dev.tbnn.api.Evaluator;
import dev.tbnn.api.Material;
import dev.tbnn.api.math.Tensors;
import dev.tbnn.api.math.Vectors;
import dev.tbnn.model.json.Json;
import dev.tbnn.model.json.JsonText;
import dev.tbnn.training.DataPoint;
import dev.tbnn.training.Score;
import dev.tbnn.training.coefficients.Extraction;
import dev.tbnn.training.coefficients.TensorBasis;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * What is kept of a trial.
 *
 * @param trial the trial
 * @param score on the test points
 * @param worst the indices of the 1 % of test points with the largest error
 * @param paths for each of {@link PathCurves#LOADS}, the learned curves; none for a user's data
 * @param bySpread pairs of numbers: a spread of the true coefficients, and the largest error near
 *     it
 */
public record Outcome(
    Trial trial, Score score, int[] worst, List<PathCurves> paths, double[] bySpread) {
  private static final int BINS = 20;

  static Outcome measure(Trial trial, Material model) {
    List<DataPoint> test = trial.data().test(trial.repeat());
    Evaluator evaluator = model.newEvaluator();
    double size =
        Math.sqrt(
            test.stream()
                .mapToDouble(p -> Tensors.contract(p.stress(), p.stress()))
                .average()
                .orElseThrow());
    double[] errors =
        test.stream()
            .mapToDouble(
                p -> {
                  double[] error =
                      Vectors.plus(
                          p.stress(), -1, evaluator.evaluate(p.deformation()).secondPiolaStress());
                  return Math.sqrt(Tensors.contract(error, error)) / size;
                })
            .toArray();
    int[] worst =
        IntStream.range(0, errors.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -errors[i]))
            .limit((errors.length + 99) / 100)
            .mapToInt(i -> i)
            .toArray();
    TensorBasis basis = TensorBasis.of(trial.variant());
    List<PathCurves> paths =
        trial.data().law().isEmpty()
            ? List.of()
            : PathCurves.LOADS.stream()
                .map(load -> PathCurves.learned(model, basis, load))
                .toList();
    return new Outcome(trial, Score.of(model, test), worst, paths, bySpread(test, errors));
  }

  /**
   * The spread is the largest less the smallest coefficient of I, C and C⁻¹. Bins hold equally many
   * points.
   */
  private static double[] bySpread(List<DataPoint> test, double[] errors) {
    Extraction extraction = Extraction.of(TensorBasis.FINGER).withThreshold(1e-4);
    double[] spreads =
        test.stream()
            .map(p -> Arrays.stream(extraction.coefficients(p)).summaryStatistics())
            .mapToDouble(c -> c.getMax() - c.getMin())
            .toArray();
    List<Integer> order =
        IntStream.range(0, spreads.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> spreads[i]))
            .toList();
    int bins = Math.min(BINS, order.size());
    DoubleStream.Builder pairs = DoubleStream.builder();
    for (int bin = 0; bin < bins; bin++) {
      List<Integer> members =
          order.subList(bin * order.size() / bins, (bin + 1) * order.size() / bins);
      pairs
          .add(spreads[members.get(members.size() / 2)])
          .add(members.stream().mapToDouble(i -> errors[i]).max().orElseThrow());
    }
    return pairs.build().toArray();
  }

  String toJson() {
    return JsonText.compact(
        JsonText.object(
            "settings",
            trial.settings(),
            "scores",
            list(score.rmse(), score.deviatoricRmse()),
            "worst",
            IntStream.of(worst).boxed().toList(),
            "by_spread",
            list(bySpread),
            "paths",
            paths.stream().map(path -> list(path.values())).toList()));
  }

  static Outcome fromJson(Trial trial, Json json) {
    if (!json.get("settings").text().equals(trial.settings())) {
      throw json.get("settings")
          .error(
              "are \""
                  + json.get("settings").text()
                  + "\", but this study has \""
                  + trial.settings()
                  + "\". Pass the same settings as then, or another `directory`");
    }
    double[] scores = json.get("scores").numbers(2);
    int points = trial.data().test(trial.repeat()).size();
    return new Outcome(
        trial,
        new Score(scores[0], scores[1]),
        json.get("worst").elements().stream().mapToInt(i -> i.integer(0, points - 1)).toArray(),
        json.get("paths").elements().stream()
            .map(path -> new PathCurves(path.numbers(PathCurves.SIZE)))
            .toList(),
        json.get("by_spread").numbers(2 * Math.min(BINS, points)));
  }

  /** JSON has no NaN. A ratio to a stress that the data lack is kept as 0. */
  private static List<Double> list(double... values) {
    return Arrays.stream(values).map(value -> Double.isFinite(value) ? value : 0).boxed().toList();
  }
}
