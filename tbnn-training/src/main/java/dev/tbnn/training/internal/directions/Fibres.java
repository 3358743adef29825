package dev.tbnn.training.internal.directions;

import dev.tbnn.api.math.Spectrum;
import dev.tbnn.api.math.Vectors;
import dev.tbnn.model.definition.Activation;
import dev.tbnn.model.definition.Neuron;
import dev.tbnn.model.definition.ShallowNetwork;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The fibre directions of an orthotropic energy. A neuron's is the direction in which its input
 * rises fastest, and it counts by the work that the neuron does in the tests.
 */
final class Fibres {
  /** Directions within this angle of each other are one family, in degrees. */
  private static final double SAME_FAMILY = 15;

  /** A family is named if it does this share of all neurons' work. */
  private static final double SHARE = 0.2;

  private Fibres() {}

  /** Each family that the tests determine, the strongest first. */
  static List<String> describe(
      ShallowNetwork energy, List<Reading> readings, Exploration explored) {
    List<double[]> families = new ArrayList<>();
    double total = 0;
    for (Neuron neuron : energy.neurons()) {
      double[] weights = NeuronKind.onInputs(neuron.weights());
      Spectrum spectrum = new Spectrum().of(Arrays.copyOf(weights, 6));
      int[] order =
          IntStream.range(0, 3)
              .boxed()
              .sorted(Comparator.comparingDouble(spectrum::value))
              .mapToInt(a -> a)
              .toArray();
      double work =
          neuron.output()
              * readings.stream()
                  .mapToDouble(
                      reading ->
                          Activation.SOFTPLUS.slope(
                                  Vectors.dot(weights, reading.inputs()) + neuron.bias())
                              - Activation.SOFTPLUS.slope(neuron.bias()))
                  .map(rise -> Math.max(0, rise))
                  .sum();
      total += work * spectrum.value(order[2]);
      double[] direction =
          IntStream.range(0, 3).mapToDouble(i -> Math.abs(spectrum.vector(order[2], i))).toArray();
      double[] weighted =
          Vectors.times(work * (spectrum.value(order[2]) - spectrum.value(order[1])), direction);
      families.stream()
          .filter(
              sum ->
                  Vectors.dot(sum, direction)
                      > Math.cos(Math.toRadians(SAME_FAMILY)) * Math.sqrt(Vectors.squaredNorm(sum)))
          .findFirst()
          .ifPresentOrElse(
              sum -> BoundedLeastSquares.addScaled(sum, 1, weighted, 3),
              () -> families.add(weighted));
    }
    double enough = SHARE * total;
    return families.stream()
        .filter(sum -> Math.sqrt(Vectors.squaredNorm(sum)) > enough)
        .sorted(Comparator.comparingDouble(sum -> -Vectors.squaredNorm(sum)))
        .filter(sum -> explored.shears(0, 1) || (explored.shears(0, 2) && sum[2] > sum[1]))
        .map(sum -> describe(sum, explored))
        .toList();
  }

  private static String describe(double[] d, Exploration explored) {
    int towards = explored.shears(0, 1) && (d[1] >= d[2] || !explored.shears(0, 2)) ? 1 : 2;
    int out = 3 - towards;
    long tilt = Math.round(Math.toDegrees(Math.atan2(d[out], Math.hypot(d[0], d[towards]))));
    return "+/-"
        + Math.round(Math.toDegrees(Math.atan2(d[towards], d[0])))
        + " degrees from axis 1 towards axis "
        + (towards + 1)
        + (tilt > 0 && (explored.shears(0, out) || explored.shears(towards, out))
            ? ", and +/-" + tilt + " out of that plane"
            : "");
  }
}
