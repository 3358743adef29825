package dev.tbnn.training.internal.directions;

import dev.tbnn.api.Direction;
import dev.tbnn.api.math.Vectors;
import dev.tbnn.model.definition.Feature;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/**
 * The factors that bring a neuron's inputs to about 1 where the data end.
 *
 * @param fibre for |F d|² − 1
 * @param trace for I₁ − 3
 * @param volume for J − 1 and ln J; 0 if neurons do not see them
 */
record Scales(double fibre, double trace, double volume) {
  static Scales of(List<Reading> readings, boolean withVolume) {
    double fibre =
        most(
            readings,
            x ->
                Math.max(
                    Math.max(x[0], Math.max(x[1], x[2])),
                    0.2 * Vectors.maxAbs(Arrays.copyOf(x, 6))));
    double trace = most(readings, x -> Math.abs(x[0] + x[1] + x[2]));
    return new Scales(1 / fibre, 1 / trace, withVolume ? 0.3 / fibre : 0);
  }

  private static double most(List<Reading> readings, ToDoubleFunction<double[]> size) {
    return readings.stream().map(Reading::inputs).mapToDouble(size).reduce(1e-12, Math::max);
  }

  /** I₁, the sum of the fibres in each group, and perhaps J and −ln J. */
  List<Map<Feature, Double>> inputs(List<List<Direction>> groups) {
    List<Map<Feature, Double>> inputs = new ArrayList<>();
    inputs.add(
        sum(List.of(Direction.AXIS_1, Direction.AXIS_2, Direction.AXIS_3), Feature::fibre, trace));
    groups.forEach(group -> inputs.add(sum(group, Feature::fibre, fibre)));
    if (volume > 0) {
      inputs.addAll(
          List.of(Map.of(Feature.volume(), volume), Map.of(Feature.logVolume(), -volume)));
    }
    return inputs;
  }

  static Map<Feature, Double> sum(
      List<Direction> directions, Function<Direction, Feature> feature, double weight) {
    Map<Feature, Double> sum = new LinkedHashMap<>();
    directions.forEach(direction -> sum.put(feature.apply(direction), weight));
    return sum;
  }
}
