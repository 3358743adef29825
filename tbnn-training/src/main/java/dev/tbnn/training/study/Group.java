package dev.tbnn.training.study;

import dev.tbnn.model.Variant;
import dev.tbnn.training.Loss;
import dev.tbnn.training.Score;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/**
 * The repeats of one variant and calibration on one data set.
 *
 * @param outcomes by rising error
 */
public record Group(List<Outcome> outcomes) {
  /** The groups, in the order of their first trials. */
  public static List<Group> of(List<Outcome> outcomes) {
    return outcomes.stream()
        .collect(
            Collectors.groupingBy(
                outcome -> outcome.trial().group(), LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .map(
            members ->
                new Group(
                    members.stream()
                        .sorted(Comparator.comparingDouble(outcome -> outcome.score().rmse()))
                        .toList()))
        .toList();
  }

  /** The repeat in the middle. */
  public Outcome typical() {
    return outcomes.get((outcomes.size() - 1) / 2);
  }

  public Case data() {
    return typical().trial().data();
  }

  public Variant variant() {
    return typical().trial().variant();
  }

  public Loss loss() {
    return typical().trial().loss();
  }

  /** A quantile of rmse, from 0 to 1. */
  public double rmse(double quantile) {
    return quantile(Score::rmse, quantile);
  }

  public double medianDeviatoricRmse() {
    return quantile(Score::deviatoricRmse, 0.5);
  }

  private double quantile(ToDoubleFunction<Score> measure, double share) {
    double[] sorted = outcomes.stream().map(Outcome::score).mapToDouble(measure).sorted().toArray();
    double at = share * (sorted.length - 1);
    return sorted[(int) at] + (at - (int) at) * (sorted[(int) Math.ceil(at)] - sorted[(int) at]);
  }
}
