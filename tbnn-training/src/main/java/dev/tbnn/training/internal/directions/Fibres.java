package dev.tbnn.training.internal.directions;

import dev.tbnn.api.math.Tensors;
import dev.tbnn.api.math.Vectors;
import dev.tbnn.model.definition.Neuron;
import dev.tbnn.model.definition.ShallowNetwork;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The fibre angle of an orthotropic energy. Many sets of neurons give one material, so the angle is
 * read from what they share: their stiffness over the tests. Two families at ±θ stiffen a plane
 * against shear and against a difference of its stretches as sin² 2θ and cos² 2θ.
 */
final class Fibres {
  /** Between planes without oblique fibres, this share of their stiffest axis decides. */
  private static final double TIE = 1e-2;

  private Fibres() {}

  /** In that plane, of those that a test shears, which the neurons stiffen most against shear. */
  static Optional<String> describe(
      ShallowNetwork energy, List<Reading> readings, Exploration explored) {
    double[][] stiffness = new double[6][6];
    for (Neuron neuron : energy.neurons()) {
      double[] weights = NeuronKind.onInputs(neuron.weights());
      double curvature =
          neuron.output()
              * readings.stream()
                  .mapToDouble(reading -> Vectors.dot(weights, reading.inputs()) + neuron.bias())
                  .map(z -> neuron.activation().curvature(z, neuron.activation().slope(z)))
                  .sum();
      for (int k = 0; k < 6; k++) {
        BoundedLeastSquares.addScaled(stiffness[k], curvature * weights[k], weights, 6);
      }
    }
    return IntStream.range(3, 6)
        .filter(
            k -> explored.shears(Tensors.row(k), Tensors.column(k)) && !energy.neurons().isEmpty())
        .boxed()
        .max(
            Comparator.comparingDouble(
                k ->
                    stiffness[k][k]
                        + TIE
                            * Math.max(
                                stiffness[Tensors.row(k)][Tensors.row(k)],
                                stiffness[Tensors.column(k)][Tensors.column(k)])))
        .map(shear -> describe(stiffness, shear));
  }

  private static String describe(double[][] stiffness, int shear) {
    int i = Tensors.row(shear);
    int j = Tensors.column(shear);
    double difference =
        Math.sqrt(Math.max(0, stiffness[i][i] + stiffness[j][j] - 2 * stiffness[i][j]));
    double twice =
        Math.atan2(
            2 * Math.sqrt(stiffness[shear][shear]),
            Math.copySign(difference, stiffness[i][i] - stiffness[j][j]));
    return "+/-"
        + Math.round(Math.toDegrees(twice) / 2)
        + " degrees from axis "
        + (i + 1)
        + " towards axis "
        + (j + 1);
  }
}
